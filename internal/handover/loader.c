//go:build !static

#include "loader.h"
#include "objects.h"

#include <sched.h>
#include <signal.h>
#include <stdatomic.h>

static const struct r_debug *_Atomic loader;

/* A fork copies the loader's lock as it is. If another thread held the lock then, nothing will ever release it. */
static atomic_bool lock_may_be_stuck;

#ifdef __GLIBC__
static void note_fork(void) {
    if (!is_single_threaded()) lock_may_be_stuck = true;
}

/* glibc's pthread_atfork is a static wrapper for this, which needs the start files and may lack hardening marks. */
int __register_atfork(void (*prepare)(void), void (*parent)(void), void (*child)(void), void *library);

static void watch_for_forks(void) { __register_atfork(NULL, NULL, note_fork, NULL); }
#else
static void watch_for_forks(void) {} /* musl frees its lock in the child. */
#endif

/* The loader leaves the address of its list in the program's dynamic section, for debuggers. */
static int find_loader(struct dl_phdr_info *program, size_t size, void *unused) {
    (void)size, (void)unused;
    for (int i = 0; i < program->dlpi_phnum; i++) {
        if (program->dlpi_phdr[i].p_type != PT_DYNAMIC) continue;
        const ElfW(Dyn) *entry = (const ElfW(Dyn) *)(program->dlpi_addr + program->dlpi_phdr[i].p_vaddr);
        for (; entry->d_tag != DT_NULL; entry++)
            if (entry->d_tag == DT_DEBUG) loader = (const struct r_debug *)entry->d_un.d_ptr;
    }
    return 1; /* The program comes first, so the walk can stop. */
}

/* The lock is safe to take while the library is being loaded, since the loader has just used it. */
static __attribute__((constructor)) void meet_loader(void) {
    static atomic_bool has_run;
    if (has_run) return;
    dl_iterate_phdr(find_loader, NULL);
    watch_for_forks();
    has_run = true;
}

const struct link_map *first_object(void) {
    meet_loader(); /* Another library's constructor may call this library before its own constructor has run. */
    return loader ? loader->r_map : NULL;
}

bool is_loader(const struct link_map *object) { return object->l_prev && object->l_addr == loader->r_ldbase; }

bool is_loader_idle(void) { return loader->r_state == RT_CONSISTENT; }

enum access choose_access(enum effort effort) {
    if (is_single_threaded()) return is_loader_idle() ? UNLOCKED : UP_TO_LOADER;
    if (effort == LOCK_FREE) return UP_TO_LOADER;
    if (!lock_may_be_stuck) return LOCKED;
    return is_loader_idle() && core_is_only_thread() ? UNLOCKED : UP_TO_LOADER;
}

/* Signals wait meanwhile, because a handler that asked for the lock while this thread was taking it would hang. */
static void iterate_under_lock(int (*callback)(struct dl_phdr_info *, size_t, void *), void *context) {
    sigset_t all, saved;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &saved);
    dl_iterate_phdr(callback, context);
    sigprocmask(SIG_SETMASK, &saved, NULL);
}

struct locked_walk {
    enum effort effort;
    visitor *visit;
    void *context;
    const struct link_map *object; /* This is NULL until the walk has started. */
};

/* dl_iterate_phdr calls this once for each entry of the list, so the walk follows one link in each call. */
static int visit_next(struct dl_phdr_info *info, size_t size, void *context) {
    struct locked_walk *walk = context;
    (void)info, (void)size;
    /* The lock is recursive, so it does not keep out a handler that has interrupted dlclose on its own thread. */
    if (!walk->object && walk->effort != FOR_TGETENT && loader->r_state == RT_DELETE) return 1;
    walk->object = walk->object ? walk->object->l_next : loader->r_map;
    walk->visit(walk->object, walk->context);
    return walk->object->l_next == NULL;
}

static bool visit_under_lock(struct locked_walk *walk) {
    /* A dlclose on another thread soon ends. One that this call has interrupted never does. */
    enum { MOST_TRIES = 100 };
    for (int tries = 0; tries < MOST_TRIES; tries++) {
        iterate_under_lock(visit_next, walk);
        if (walk->object) return true;
        sched_yield();
    }
    return false;
}

bool visit_objects(enum access access, enum effort effort, visitor *visit, void *context) {
    if (access == LOCKED) return visit_under_lock(&(struct locked_walk){effort, visit, context, NULL});
    for (const struct link_map *object = loader->r_map; object; object = object->l_next) {
        visit(object, context);
        if (access == UP_TO_LOADER && is_loader(object)) return object->l_next == NULL;
    }
    return true;
}

static int count_additions(struct dl_phdr_info *info, size_t size, void *count) {
    (void)size;
    *(uintptr_t *)count = (uintptr_t)info->dlpi_adds + 1;
    return 1;
}

uintptr_t list_version(enum access access, const struct link_map *after) {
    uintptr_t version = 0;
    if (access == LOCKED) {
        iterate_under_lock(count_additions, &version);
        return version;
    }
    /* The loader's count is not to be had without its lock, so a checksum of the entries takes its place. */
    for (const struct link_map *object = after->l_next; object; object = object->l_next)
        version = version * 5 + ((uintptr_t)object ^ (uintptr_t)object->l_ld);
    return version;
}
