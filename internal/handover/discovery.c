//go:build !static

/* A survey reads the loader's list of objects, and is repeated only when that list has grown. A survey never waits for
 * another one: threads and handlers that survey at the same time come to the same result, and each stores it. */
#include "discovery.h"
#include "objects.h"

#include <dlfcn.h>
#include <errno.h>
#include <limits.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/auxv.h>
#include <unistd.h>

static _Atomic enum {
    ABSENT,
    CLOSABLE,  /* dlopen brought the library. Each call must see that it is still there, which only a lone thread can. */
    PERMANENT, /* The process started with the library, or this file holds a handle to it. */
} presence;

static struct terminfo library;
static const struct link_map *library_object;
static const void *library_dynamic; /* A freed entry of the list may be reused, so its dynamic section is kept too. */

/* The last object in the list that can never be unloaded. New objects always come after it. */
static const struct link_map *_Atomic anchor;
static _Atomic uintptr_t surveyed_version;

/* The last object that the process started with, once a survey has been through the whole list. */
static const struct link_map *_Atomic last_at_start;

static atomic_bool was_loaded_at_start, is_linked, is_imported, imports_are_checked;

enum role own_role(void) { return is_linked ? LINKED : was_loaded_at_start ? PRELOADED : OPENED; }

static bool is_this_library(const struct link_map *object) { return object->l_ld == _DYNAMIC; }

/* Fills in a description, and reports whether the object is a terminfo library with all the termcap functions. */
static bool describe(const struct link_map *object, struct terminfo *found) {
    if (!object->l_prev || !core_find_function(object, "setupterm")) return false;
#define FIND(name)                                                      \
    found->name = (__typeof__(name) *)core_find_function(object, #name); \
    if (!found->name) return false;
    HANDED_OVER(FIND)

    found->is_ncurses = core_is_ncurses(object);
    found->get_cur_term = (void *(*)(void))core_find_function(object, "_nc_cur_term");
    /* A program that uses the variable may have its own copy, which the library then uses too. */
    uintptr_t variable = core_find_pointer(first_object(), "cur_term");
    found->cur_term = (void *const *)(variable ? variable : core_find_pointer(object, "cur_term"));
    return true;
}

static void adopt_for_good(const struct link_map *object) {
    static const struct link_map *_Atomic chosen;
    const struct link_map *none = NULL;
    atomic_compare_exchange_strong(&chosen, &none, object); /* Threads that race must all describe the same object. */
    library_object = chosen;
    describe(library_object, &library);
    library.is_permanent = true;
    presence = PERMANENT;
}

static void adopt_while_it_lasts(const struct link_map *object) {
    library_object = object;
    library_dynamic = object->l_ld;
    describe(object, &library);
    presence = CLOSABLE;
}

static void forget_closable_library(void) {
    __typeof__(+presence) expected = CLOSABLE;
    surveyed_version = 0; /* The library may come back at the very same addresses. */
    atomic_compare_exchange_strong(&presence, &expected, ABSENT);
}

static void copy_library_path(const struct link_map *object, void *path) {
    struct terminfo unused;
    bool is_first = *(char *)path == '\0';
    if (is_first && describe(object, &unused) && strlen(object->l_name) < PATH_MAX) strcpy(path, object->l_name);
}

/* Takes a handle to the library, so that no other thread can unload it. This is the one use of dlopen, which would
 * be unsafe in a signal handler and clears dlerror. It is not in line, because its frame is large. */
static __attribute__((noinline)) bool pin_library(enum access access, enum effort effort) {
    char path[PATH_MAX] = "";
    visit_objects(access, effort, copy_library_path, path);
    void *handle = path[0] ? dlopen(path, RTLD_LAZY | RTLD_NOLOAD) : NULL;
    const struct link_map *object;
    if (!handle || dlinfo(handle, RTLD_DI_LINKMAP, &object) != 0) return false;
    adopt_for_good(object);
    return true;
}

struct survey {
    bool is_past_loader;
    bool is_past_start; /* The objects that the process started with all come first. */
    const struct link_map *last_at_start, *anchor;
    const struct link_map *library;
    bool library_is_permanent, library_is_reentrant;
};

/* A dependency of a dependency may come after the loader, and on musl so does the kernel's own library. */
static bool came_at_start(const struct link_map *object) {
    if (last_at_start) return object->l_prev != last_at_start;
    return object->l_addr == getauxval(AT_SYSINFO_EHDR) || core_is_dependency(object);
}

static void inspect(const struct link_map *object, void *context) {
    struct survey *survey = context;
    if (survey->is_past_loader && !survey->is_past_start) survey->is_past_start = !came_at_start(object);
    if (!survey->is_past_start) survey->last_at_start = object;
    if (is_loader(object)) survey->is_past_loader = true;

    if (is_this_library(object) && !survey->is_past_start) was_loaded_at_start = true;
    if (is_this_library(object) || !survey->is_past_start) survey->anchor = object; /* This library is never unloaded. */
    if (core_needs_libtermcap(object)) is_linked = true;

    struct terminfo found;
    if (!survey->library && describe(object, &found)) {
        survey->library = object;
        survey->library_is_permanent = !survey->is_past_start;
        survey->library_is_reentrant = found.get_cur_term != NULL;
    }
}

/* Reports whether the survey's library, if it has one, is now in use. */
static bool adopt(const struct survey *survey, enum access access, enum effort effort) {
    if (!survey->library || presence == PERMANENT) return true;
    if (survey->library_is_permanent) {
        adopt_for_good(survey->library);
        return true;
    }
    if (!is_single_threaded()) return pin_library(access, effort);

    /* A handler may have interrupted the dlopen that brings the library. Its code cannot run yet, and only in a
     * re-entrant ncurses must code run to tell whether there is an entry. */
    if (survey->library_is_reentrant && effort != FOR_TGETENT && !core_is_relocated(survey->library)) return false;
    adopt_while_it_lasts(survey->library);
    return true;
}

/* Reports whether the survey saw every object and acted on what it saw. */
static __attribute__((noinline)) bool run_survey(enum access access, enum effort effort) {
    int saved_errno = errno;
    struct survey survey = {0};
    bool is_complete = visit_objects(access, effort, inspect, &survey);
    bool is_adopted = adopt(&survey, access, effort);
    imports_are_checked = false;
    if (is_complete) last_at_start = survey.last_at_start;
    /* The anchor moves last, so that nobody skips a library that is before the anchor and not yet adopted. */
    if (access == UP_TO_LOADER) {
        const struct link_map *none = NULL;
        atomic_compare_exchange_strong(&anchor, &none, survey.anchor);
    } else if (is_complete && is_adopted) {
        anchor = survey.anchor;
    }
    errno = saved_errno;
    return is_complete && is_adopted;
}

static void survey_new_objects(enum effort effort) {
    if (!anchor->l_next) return;
    enum access access = choose_access(effort);
    if (access == UP_TO_LOADER) return;
    uintptr_t version = list_version(access, anchor);
    if (version != surveyed_version && run_survey(access, effort)) surveyed_version = version;
}

/* The kernel reports a bad address where reading it would crash. */
static bool is_mapped(const void *address) {
    int saved_errno = errno;
    bool is_bad = access(address, F_OK) != 0 && errno == EFAULT;
    errno = saved_errno;
    return !is_bad;
}

/* Only a lone thread may ask. The links are sound even in the middle of a dlclose, but an object may be unmapped. */
static bool closable_library_remains(void) {
    const struct link_map *object = first_object();
    while (object && object != library_object) object = object->l_next;
    if (!object || object->l_ld != library_dynamic) return false;
    if (!is_loader_idle() && !is_mapped(library_dynamic)) return false;
    return core_find_function(object, "tgetent") == (uintptr_t)library.tgetent;
}

/* A process that has gained a thread since the library was found must pin the library, or stop using it. */
static void check_closable_library(void) {
    if (is_single_threaded()) {
        if (!closable_library_remains()) forget_closable_library();
        return;
    }
    enum access access = choose_access(LOCK_IF_NEEDED);
    if (access != UP_TO_LOADER) run_survey(access, LOCK_IF_NEEDED);
    forget_closable_library();
}

const struct terminfo *find_terminfo(enum effort effort) {
    if (!anchor) {
        if (!first_object()) return NULL;
        run_survey(UP_TO_LOADER, effort);
    }
    if (presence == CLOSABLE) check_closable_library();
    /* Once the library and this one's role are known, a new object matters only for what it imports. */
    if (presence == ABSENT || own_role() == OPENED || effort == FOR_TGETENT) survey_new_objects(effort);
    bool is_usable = presence == PERMANENT || (presence == CLOSABLE && is_single_threaded());
    return is_usable ? &library : NULL;
}

static void check_imports(const struct link_map *object, void *unused) {
    (void)unused;
    if (is_imported || object == library_object || is_this_library(object)) return;
    is_imported = core_imports_terminfo(object, library_object);
}

bool is_terminfo_imported(void) {
    if (!is_imported && !imports_are_checked)
        imports_are_checked = visit_objects(choose_access(FOR_TGETENT), FOR_TGETENT, check_imports, NULL);
    return is_imported;
}

void *const *word_that_shows_arrivals(void) {
    static void *const never = NULL;
    const struct link_map *last = anchor;
    if (!last) return &never;
    return presence == ABSENT ? (void *const *)&last->l_next : NULL;
}
