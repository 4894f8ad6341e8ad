/* What the search for a terminfo library asks of objects.go. An object is a program or library in memory. */
#ifndef OBJECTS_H
#define OBJECTS_H

#include "shim.h"

#include <link.h>

/* cgo has no other way to spell these. */
typedef const struct link_map loaded_object;
typedef ElfW(Sym) elf_symbol;

/* The dynamic section of this library. */
extern INTERNAL ElfW(Dyn) _DYNAMIC[];

/* These return the address of a function, or of a variable that holds a pointer, or 0 if the object defines none. */
INTERNAL uintptr_t core_find_function(loaded_object *object, const_char *name);
INTERNAL uintptr_t core_find_pointer(loaded_object *object, const_char *name);

INTERNAL bool core_is_ncurses(loaded_object *object);
INTERNAL bool core_needs_libtermcap(loaded_object *object);

/* Reports whether the object uses any symbol of a terminfo library that libtermcap does not define too. */
INTERNAL bool core_imports_terminfo(loaded_object *object, loaded_object *library);

/* Reports whether the object was loaded because an earlier one names it as a dependency. */
INTERNAL bool core_is_dependency(loaded_object *object);

/* Reports whether the loader has finished filling in the object's addresses, so that its code can run. */
INTERNAL bool core_is_relocated(loaded_object *object);

/* Reports whether the kernel lists just one thread for the process. */
INTERNAL bool core_is_only_thread(void);

#endif
