/* What preload.c asks of objects.go. */
#ifndef OBJECTS_H
#define OBJECTS_H

#include "core.h"

#include <link.h>

typedef ElfW(Phdr) elf_segment;
typedef ElfW(Sym) elf_symbol;

extern INTERNAL ElfW(Dyn) _DYNAMIC[];

/* Facts about loaded objects. The last is about this library, and not from core_inspect. */
enum { IMPORTS_TERMINFO = 1, DEFINES_TERMINFO = 2, NEEDS_LIBTERMCAP = 4, CAME_LATE = 8 };

/* Returns the facts about an object. For the program, it also gives the loader's list. */
INTERNAL unsigned core_inspect(struct dl_phdr_info *object, struct r_debug **loader);

#endif
