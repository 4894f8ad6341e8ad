/* What the search for ncurses asks of objects.go. An object is a program or library in memory. */
#ifndef OBJECTS_H
#define OBJECTS_H

#include "shim.h"

#include <link.h>

/* cgo has no other way to spell these. */
typedef const struct link_map loaded_object;
typedef ElfW(Sym) elf_symbol;

/* The dynamic section of this library. */
extern INTERNAL ElfW(Dyn) _DYNAMIC[];

/* Returns the address of a function that the object defines, or 0. */
INTERNAL uintptr_t core_find_function(loaded_object *object, const_char *name);
INTERNAL bool core_defines(loaded_object *object, const_char *name);

/* Returns the address of the variable cur_term that an ncurses uses, or 0. That may be the
 * program's copy. */
INTERNAL uintptr_t core_find_cur_term(loaded_object *ncurses, loaded_object *program);

/* These report whether the object names a library as a dependency, and whether it needs a version
 * of its symbols. */
INTERNAL bool core_needs_named(loaded_object *object, const_char *soname);
INTERNAL bool core_needs(loaded_object *object, loaded_object *library);
INTERNAL bool core_needs_version_of(loaded_object *object, loaded_object *library);

/* Reports whether the object uses any symbol that one library defines and another does not. */
INTERNAL bool core_imports_beyond(loaded_object *object, loaded_object *library, loaded_object *other);

/* Reports whether a format gives the same result whichever entry is current, in this library and in
 * ncurses. */
INTERNAL bool core_expands_alike(const_char *format);

/* Reports whether the object was loaded because an earlier one names it as a dependency. */
INTERNAL bool core_is_dependency(loaded_object *object);

/* Reports whether the loader has finished filling in the object's addresses, so that its code can
 * run. */
INTERNAL bool core_is_relocated(loaded_object *object);

/* Reports whether a segment of notes shows that the program is older than this library. */
INTERNAL bool core_is_old(uintptr_t notes, size_t size);

/* Reports whether the kernel lists just one thread for the process. */
INTERNAL bool core_is_only_thread(void);

#endif
