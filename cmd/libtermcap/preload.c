//go:build !static

#include "preload.h"
#include "objects.h"

#include <dlfcn.h>
#include <errno.h>
#include <stdatomic.h>
#include <string.h>

static void *const nothing = NULL, *const something = (void *)1;
void *const volatile *_Atomic watched = &something;

static const struct ncurses *_Atomic ncurses;
static _Atomic unsigned facts; /* all that surveys have found */

/* The loader's list, from the last object that can never be closed, as the last survey saw it. */
static const struct link_map *_Atomic anchor;
static struct { const void *map, *dynamic; } seen[256];

/* What ncurses held when tgetent last succeeded. */
static _Atomic bool holds_entry;
static const char **_Atomic superseded;
static char superseded_names[128];

/* Takes no lock, which a fork may have left held. It follows no link that a survey has not seen under the lock. */
static inline bool objects_changed(void) {
    const struct link_map *map = anchor;
    for (size_t i = 0; map && i < sizeof seen / sizeof *seen && (map = map->l_next) == seen[i].map; i++) {
        if (!map) return false;
        if (map->l_ld != seen[i].dynamic) break;
    }
    return true;
}

static void remember_objects(const struct r_debug *loader) {
    const struct link_map *map, *last = NULL;
    for (map = loader->r_map; map; map = map->l_next) {
        /* What the program starts with or preloads comes before the loader. */
        if (map->l_ld == _DYNAMIC && last) facts |= CAME_LATE;
        if (map->l_ld == _DYNAMIC || map->l_addr == loader->r_ldbase) last = map;
    }
    anchor = map = last;
    for (size_t i = 0; map && i < sizeof seen / sizeof *seen; i++) {
        seen[i].map = map = map->l_next;
        seen[i].dynamic = map ? map->l_ld : NULL;
    }
}

static int inspect(struct dl_phdr_info *object, size_t size, void *ncurses_path) {
    struct r_debug *loader = NULL;
    unsigned found = core_inspect(object, &loader);
    (void)size;
    if (loader) remember_objects(loader);
    if (found & DEFINES_TERMINFO && !(facts & DEFINES_TERMINFO)) *(const char **)ncurses_path = object->dlpi_name;
    facts |= found;
    return 0;
}

/* The handle is kept, so that ncurses outlasts the plug-in that brought it. A program may have a copy of cur_term. */
static const struct ncurses *open_ncurses(const char *path) {
    static struct ncurses found;
    void *handle = dlopen(path, RTLD_LAZY | RTLD_NOLOAD);
#define FIND(name) if (!handle || !(found.name = dlsym(handle, #name)) || found.name == name) return NULL;
    HANDED_OVER(FIND)
    if (!(found.cur_term = dlsym(RTLD_DEFAULT, "cur_term"))) found.cur_term = dlsym(handle, "cur_term");
    if (!found.cur_term) found.cur_term = (void *)&nothing;
    return &found;
}

/* Whoever opened the library by name wants its answers. */
static bool is_opened(void) { return (facts & (CAME_LATE | NEEDS_LIBTERMCAP)) == CAME_LATE; }

static void watch(void) {
    if (is_opened() || (!ncurses && !anchor))
        watched = &nothing;
    else if (ncurses)
        watched = holds_entry ? (void *const *)ncurses->cur_term : &something;
    else
        watched = (void *const *)&anchor->l_next;
}

static __attribute__((noinline)) void survey(void) {
    static atomic_flag busy = ATOMIC_FLAG_INIT;
    const char *path = NULL;
    if (atomic_flag_test_and_set(&busy)) return;
    int saved_errno = errno;
    dl_iterate_phdr(inspect, &path);
    if (path) ncurses = open_ncurses(path);
    watch();
    errno = saved_errno;
    atomic_flag_clear(&busy);
}

const struct ncurses *ncurses_if_last(void) {
    if (!ncurses && objects_changed()) survey();
    if (!ncurses || is_opened()) return NULL;
    if (!holds_entry) return ncurses;
    /* A new entry may be at the address of one that was freed, so the names count too. */
    const char **entry = *ncurses->cur_term;
    if (!entry || (entry == superseded && strncmp(*entry, superseded_names, sizeof superseded_names) == 0)) return NULL;
    if (superseded) superseded = NULL; /* whatever has that address from now on is newer too */
    return ncurses;
}

bool before_loading(char *bp, const char *name) {
    if (objects_changed()) survey();
    if (!ncurses) return false;
    watched = &nothing;
    if (facts & IMPORTS_TERMINFO) ncurses->tgetent(bp, name);
    return !(facts & (CAME_LATE | NEEDS_LIBTERMCAP));
}

void after_loading(bool loaded) {
    if (loaded && ncurses && (superseded = *ncurses->cur_term))
        memccpy(superseded_names, *superseded, 0, sizeof superseded_names);
    if (loaded) holds_entry = true;
    if (ncurses) watch();
}
