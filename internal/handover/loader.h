/* Safe ways to read the dynamic loader's list of objects (the program and its libraries).
 *
 * The objects that a process starts with stay for ever. An object that dlopen added can be unmapped and freed at any
 * moment: by another thread, or by the very code that a signal handler has interrupted. */
#ifndef LOADER_H
#define LOADER_H

#include "shim.h"

#include <link.h>

/* How the list may be read at this moment. */
enum access {
    UP_TO_LOADER, /* Only as far as the loader's own entry. Every object up to there stays for ever. */
    UNLOCKED,     /* All of it, with no lock, because no other thread exists and the loader is idle. */
    LOCKED,       /* All of it, under the loader's lock. */
};

/* What a call may do in order to read the whole list. */
enum effort {
    LOCK_FREE,      /* It may take no lock. */
    LOCK_IF_NEEDED, /* It may take the lock, but it could be running in a signal handler. */
    FOR_TGETENT,    /* It may take the lock, and it is not meant for signal handlers. */
};

typedef void visitor(const struct link_map *object, void *context);

/* Returns the program's entry, or NULL if the loader does not show its list. */
INTERNAL const struct link_map *first_object(void);

INTERNAL bool is_loader(const struct link_map *object);

/* Reports whether the loader is not in the middle of adding or removing an object. */
INTERNAL bool is_loader_idle(void);

INTERNAL enum access choose_access(enum effort effort);

/* Calls visit for each object in order, and reports whether that reached the end of the list. */
INTERNAL bool visit_objects(enum access access, enum effort effort, visitor *visit, void *context);

/* Returns a number that changes when an object is added after the given one, which must be one that stays for ever. */
INTERNAL uintptr_t list_version(enum access access, const struct link_map *after);

#endif
