/* Safe ways to read the dynamic loader's list of objects (the program and its libraries).
 *
 * The objects that a process starts with come first, and are permanent. A late object is one that dlopen added. It can
 * be unmapped and freed at any moment: by another thread, or by the very code that a signal handler has interrupted. */
#ifndef LOADER_H
#define LOADER_H

#include "objects.h"

/* A stretch of the list from its start, which is safe to read. */
struct list {
    loaded_object *first, *last;
    bool is_changing; /* A handler may have interrupted dlclose, which unmaps an object before it unlinks it. */
};

INTERNAL bool is_mapped(loaded_object *object);

#define FOR_EACH_OBJECT(object, list)                                                                        \
    for (loaded_object *object = (list).first; object; object = object == (list).last ? NULL : object->l_next) \
        if (!(list).is_changing || is_mapped(object))

/* Returns the permanent objects, which are none if the loader does not show its list. Call it once,
 * as the library is being loaded. */
INTERNAL struct list find_permanent_objects(void);

/* Whether the program was linked before this library could have been. The call above sets it. */
extern INTERNAL bool is_program_old;

/* Reports whether with_all_objects would take the loader's lock, or make system calls to do without
 * it. */
INTERNAL bool is_list_guarded(void);

/* Calls work with the whole list, none of which can be unloaded meanwhile. It reports false if that
 * is not safe. */
INTERNAL bool with_all_objects(void (*work)(struct list, void *context), void *context);

#endif
