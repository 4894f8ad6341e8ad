//go:build !static

#include "loader.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/auxv.h>
#include <unistd.h>

static const volatile struct r_debug *loader;
static loaded_object *_Atomic last_settled; /* This is the last object that is known to stay. */

/* A fork copies the loader's lock as it is. If another thread held the lock then, nothing will ever
 * release it. */
static atomic_bool lock_may_be_stuck;

static void note_fork(void) {
    if (!is_single_threaded()) lock_may_be_stuck = true;
}

/* glibc's pthread_atfork is a static wrapper for this, which needs the start files and may lack
 * hardening marks. */
int __register_atfork(void (*prepare)(void), void (*parent)(void), void (*child)(void), void *library)
    __attribute__((weak));

/* These are glibc's and musl's own names for the list. */
extern struct r_debug _r_debug __attribute__((weak));
extern struct r_debug *_dl_debug_addr __attribute__((weak));

/* The loader leaves the address of its list in the program's dynamic section, for debuggers, unless
 * that section is read-only. Its own symbol comes second, since a program may hold a stale copy. */
static const struct r_debug *loader_of(const struct dl_phdr_info *program) {
    for (int i = 0; i < program->dlpi_phnum; i++) {
        if (program->dlpi_phdr[i].p_type != PT_DYNAMIC) continue;
        const ElfW(Dyn) *entry = (const ElfW(Dyn) *)(program->dlpi_addr + program->dlpi_phdr[i].p_vaddr);
        for (; entry->d_tag != DT_NULL; entry++)
            if (entry->d_tag == DT_DEBUG && entry->d_un.d_ptr) return (const struct r_debug *)entry->d_un.d_ptr;
    }
    return &_dl_debug_addr ? _dl_debug_addr : &_r_debug;
}

bool is_program_old;

static void read_notes(const struct dl_phdr_info *program) {
    for (int i = 0; i < program->dlpi_phnum; i++) {
        const ElfW(Phdr) *segment = &program->dlpi_phdr[i];
        if (segment->p_type == PT_NOTE &&
            core_is_old(program->dlpi_addr + segment->p_vaddr, segment->p_memsz))
            is_program_old = true;
    }
}

static bool is_loader(loaded_object *object) { return object->l_prev && object->l_addr == loader->r_ldbase; }

/* A dependency of a dependency may come after the loader, and on musl so does the kernel's own
 * library. */
static bool came_at_start(loaded_object *object) {
    return object->l_addr == getauxval(AT_SYSINFO_EHDR) || core_is_dependency(object);
}

/* dl_iterate_phdr calls this for the program, which is all that it is needed for besides its
 * lock. */
static int measure_permanent(struct dl_phdr_info *program, size_t size, void *result) {
    (void)size;
    read_notes(program);
    loader = loader_of(program);
    if (!loader || !loader->r_map) return 1;
    loaded_object *last = loader->r_map;
    while (last->l_next && !is_loader(last)) last = last->l_next;
    while (last->l_next && came_at_start(last->l_next)) last = last->l_next;
    last_settled = last;
    *(struct list *)result = (struct list){loader->r_map, last, false};
    return 1;
}

struct list find_permanent_objects(void) {
    struct list permanent = {0};
    dl_iterate_phdr(measure_permanent, &permanent);
    if (__register_atfork) __register_atfork(NULL, NULL, note_fork, NULL);
    return permanent;
}

static bool is_loader_idle(void) { return loader->r_state == RT_CONSISTENT; }

/* The kernel reports a bad address where reading it would crash. */
bool is_mapped(loaded_object *object) {
    int saved_errno = errno;
    bool is_bad = access((const char *)object->l_ld, F_OK) != 0 && errno == EFAULT;
    errno = saved_errno;
    return !is_bad;
}

/* The list must be locked, or this must be the only thread. Its links are then sound even while it
 * is changing. */
static struct list whole_list(void) {
    loaded_object *last = loader->r_map;
    while (last->l_next) last = last->l_next;
    return (struct list){loader->r_map, last, !is_loader_idle()};
}

/* musl's lock would hang a handler that has interrupted dlopen. But musl unloads an object only
 * when its dlopen fails. So a link that is there both before and after a moment when the loader is
 * idle leads to an object that stays. */
static struct list settled_list(void) {
    for (;;) {
        loaded_object *last = last_settled, *next = __atomic_load_n(&last->l_next, __ATOMIC_SEQ_CST);
        if (!next || !is_loader_idle() || next != __atomic_load_n(&last->l_next, __ATOMIC_SEQ_CST))
            return (struct list){loader->r_map, last, false};
        atomic_compare_exchange_strong(&last_settled, &last, next);
    }
}

struct locked_work {
    void (*work)(struct list, void *);
    void *context;
};

static int run_locked(struct dl_phdr_info *info, size_t size, void *context) {
    struct locked_work *locked = context;
    (void)info, (void)size;
    locked->work(whole_list(), locked->context);
    return 1;
}

/* glibc unmaps an object only while it holds the lock of dl_iterate_phdr. Unlike the lock of
 * dlopen, that one is never held while a constructor or a destructor runs. Signals wait meanwhile,
 * because a handler could hang on the lock, or jump out and leave it held. */
static void with_lock(struct locked_work *locked) {
    sigset_t all, saved;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &saved);
    dl_iterate_phdr(run_locked, locked);
    sigprocmask(SIG_SETMASK, &saved, NULL);
}

bool is_list_guarded(void) { return !is_single_threaded() && glibc_version(); }

bool with_all_objects(void (*work)(struct list, void *), void *context) {
    if (!is_list_guarded()) {
        work(is_single_threaded() ? whole_list() : settled_list(), context);
    } else if (!lock_may_be_stuck) {
        with_lock(&(struct locked_work){work, context});
    } else if (core_is_only_thread()) {
        work(whole_list(), context);
    } else {
        return false;
    }
    return true;
}
