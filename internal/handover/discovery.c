//go:build !static

#include "discovery.h"

#include <stdatomic.h>

struct start start;

static loaded_object *this_library; /* It is never unloaded. */

static bool is_permanent(loaded_object *wanted) {
    FOR_EACH_OBJECT(object, start.objects) {
        if (object == wanted) return true;
    }
    return false;
}

static struct list late_objects(struct list all) {
    return (struct list){all.last == start.objects.last ? NULL : start.objects.last->l_next, all.last, all.is_changing};
}

static bool is_ncurses(loaded_object *object) { return object->l_prev && core_find_function(object, "setupterm"); }

bool describe(loaded_object *object, struct ncurses *ncurses) {
    if (!is_ncurses(object) || (!is_permanent(object) && !core_is_relocated(object))) return false;
#define FIND(name)                                                         \
    ncurses->name = (__typeof__(name) *)core_find_function(object, #name); \
    if (!ncurses->name) return false;
    HANDED_OVER(FIND)

    ncurses->get_cur_term = (void *(*)(void))core_find_function(object, "_nc_cur_term");
    ncurses->cur_term = (void *const *)core_find_cur_term(object, start.objects.first);
    ncurses->shows_names = core_defines(object, "_nc_tracing"); /* Only ncurses itself has that symbol. */
    ncurses->object = object;
    return true;
}

static const char soname[] = "libtermcap.so.2", gnu_soname[] = "libtermcap.so.1";

bool is_linked(loaded_object *object) {
    return core_needs_named(object, soname) || core_needs_named(object, gnu_soname);
}

static bool any_needs(struct list objects, const char *library) {
    FOR_EACH_OBJECT(object, objects) {
        if (core_needs_named(object, library)) return true;
    }
    return false;
}

static void find_this_library(struct list objects, void *unused) {
    (void)unused;
    FOR_EACH_OBJECT(object, objects) {
        if (object->l_ld == _DYNAMIC) this_library = object;
    }
    if (!this_library) return;
    if (any_needs(objects, gnu_soname)) {
        start.built_on = GNU_TERMCAP;
    } else if (is_program_old && any_needs(objects, soname)) {
        start.built_on = LINUX_TERMCAP;
    }
    start.is_wanted = is_permanent(this_library) || start.built_on || any_needs(objects, soname);
}

void survey_start(void) {
    start.objects = find_permanent_objects();
    find_this_library(start.objects, NULL);
    if (start.objects.first && !this_library) with_all_objects(find_this_library, NULL);
    FOR_EACH_OBJECT(object, start.objects) {
        if (!start.ncurses.object) {
            describe(object, &start.ncurses);
        } else if (is_ncurses(object)) {
            start.has_several = true;
        }
    }
}

bool has_late_ncurses(struct list all) {
    /* Looking into each object would slow down every call, so a checksum stands for a list that had
     * none. */
    static _Atomic uintptr_t without_ncurses;
    struct list late = late_objects(all);
    uintptr_t checksum = 0;
    FOR_EACH_OBJECT(object, late) {
        checksum = checksum * 5 + ((uintptr_t)object ^ (uintptr_t)object->l_ld);
    }
    if (checksum == without_ncurses) return false;
    FOR_EACH_OBJECT(object, late) {
        if (is_ncurses(object)) return true;
    }
    without_ncurses = checksum;
    return false;
}

/* Every linker puts an object's code before its dynamic section. */
loaded_object *object_at(struct list objects, const void *address) {
    loaded_object *found = NULL;
    FOR_EACH_OBJECT(object, objects) {
        bool holds = object->l_addr <= (uintptr_t)address && (uintptr_t)address < (uintptr_t)object->l_ld;
        if (holds && (!found || object->l_addr > found->l_addr)) found = object;
    }
    return found;
}

/* A reference with a version goes to the library of that version. One without goes to the first
 * library in scope, and a late library is seldom in the scope of any object but those that need
 * it. */
bool find_other_binding(struct list objects, loaded_object *caller, const struct ncurses *first, struct ncurses *bound) {
    if (!caller || caller == first->object || core_needs_version_of(caller, first->object)) return false;
    bool first_is_in_scope = first->object == start.ncurses.object || core_needs(caller, first->object);
    FOR_EACH_OBJECT(object, objects) {
        if (object == first->object || !describe(object, bound)) continue;
        if (object == caller || core_needs_version_of(caller, object)) return true;
        if (!first_is_in_scope && core_needs(caller, object)) return true;
    }
    return false;
}

static bool any_imports(struct list objects, const struct ncurses *ncurses) {
    FOR_EACH_OBJECT(object, objects) {
        if (object != ncurses->object && core_imports_beyond(object, ncurses->object, this_library)) return true;
    }
    return false;
}

bool is_terminfo_imported(struct list objects, const struct ncurses *ncurses) {
    /* A large program has thousands of symbols, so the permanent objects are read only once. */
    static enum { UNKNOWN, NO, YES } at_start;
    if (at_start == UNKNOWN && ncurses == &start.ncurses) at_start = any_imports(start.objects, ncurses) ? YES : NO;
    return at_start == YES || any_imports(late_objects(objects), ncurses);
}
