/* A holder may never release the lock: its thread may be cancelled, may jump out of a signal
 * handler, or may be missing from a forked child. Another call takes the lock over only on evidence
 * of that, since a holder may also just be slow. */
#include "lock.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

/* A pause lasts longer than is asked, so a second has fewer than 10,000. */
enum { PAUSE_NANOSECONDS = 100 * 1000, PAUSES_PER_SECOND = 6000, MOST_PAUSES = 60 * PAUSES_PER_SECOND };

/* On every architecture, the kernel puts more than this on the stack when it starts a signal
 * handler. */
enum { SMALLEST_SIGNAL_FRAME = 512 };

/* A process with one thread need not ask for its id. */
enum { NOBODY = 0, FIRST_THREAD = -1 };

static _Atomic pid_t owner;
static struct lock *_Atomic current; /* This is NULL for a moment at each end of the owner's call. */
static _Atomic uintptr_t tickets;

uintptr_t last_ticket(void) { return tickets; }

static pid_t own_thread(void) { return is_single_threaded() ? FIRST_THREAD : (pid_t)syscall(SYS_gettid); }

static pid_t id_of(pid_t thread) { return thread == FIRST_THREAD ? getpid() : thread; }

static bool is_same_thread(pid_t a, pid_t b) { return a == b || (a != NOBODY && id_of(a) == id_of(b)); }

/* Tells a call of this thread that a handler has interrupted from one that a handler has left with
 * longjmp. The frame of an interrupted call is intact, and lies well above the handler's unless the
 * handler has its own stack. */
static bool is_interrupted(const struct lock *earlier, const void *later_frame) {
    stack_t signal_stack;
    if (sigaltstack(NULL, &signal_stack) == 0 && signal_stack.ss_flags & SS_ONSTACK) return true;
    if ((uintptr_t)earlier <= (uintptr_t)later_frame + SMALLEST_SIGNAL_FRAME) return false;
    for (int i = 0; i < LOCK_WORDS; i++)
        if (earlier->words[i] != tickets) return false;
    return true;
}

static bool has_ended(pid_t thread) { return syscall(SYS_tgkill, getpid(), id_of(thread), 0) != 0 && errno == ESRCH; }

/* The holder may release the lock and return while it is being examined, which is no sign that it
 * has abandoned it. */
static bool has_left_its_call(pid_t thread) {
    uintptr_t ticket = tickets;
    const struct lock *frame = current;
    return frame && core_has_left_frame(id_of(thread), (uintptr_t)frame, ticket) && current == frame && tickets == ticket;
}

static bool become_owner(pid_t self) {
    uintptr_t awaited = tickets;
    for (int pauses = 0; pauses < MOST_PAUSES; pauses++) {
        if (tickets != awaited) {
            awaited = tickets;
            pauses = 0;
        }
        pid_t holder = owner;
        bool is_due = pauses > 0 && pauses % (PAUSES_PER_SECOND / 4) == 0;
        bool is_free = holder == NOBODY || has_ended(holder) || (is_due && has_left_its_call(holder));
        if (is_free && atomic_compare_exchange_strong(&owner, &holder, self)) return true;
        nanosleep(&(struct timespec){0, PAUSE_NANOSECONDS}, NULL);
    }
    return false;
}

bool acquire(struct lock *lock) {
    pid_t self = own_thread();
    bool was_owner = is_same_thread(owner, self);
    if (was_owner && current && is_interrupted(current, lock)) return false;
    if (!was_owner && !become_owner(self)) return false;

    bool follows_abandoned = current != NULL;
    lock->is_borrowed = was_owner && !follows_abandoned;
    uintptr_t ticket = tickets + 1;
    for (int i = 0; i < LOCK_WORDS; i++) lock->words[i] = ticket;
    tickets = ticket;
    current = lock;
    if (follows_abandoned) core_recover();
    return true;
}

void release(struct lock *lock) {
    current = NULL;
    lock->words[0] = 0;
    if (!lock->is_borrowed) owner = NOBODY;
}

bool is_lock_in_use(void) {
    const struct lock *frame = current;
    pid_t holder = owner;
    if (!frame || holder == NOBODY) return false;
    int saved_errno = errno;
    bool is_own = is_same_thread(holder, own_thread());
    bool is_in_use = is_own ? is_interrupted(frame, &saved_errno) : !has_ended(holder) && !has_left_its_call(holder);
    errno = saved_errno;
    return is_in_use;
}
