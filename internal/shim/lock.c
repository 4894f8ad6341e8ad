#include "lock.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <time.h>
#include <unistd.h>

/* A turn may never end, because its thread may be cancelled or may jump out of a signal handler. So another thread
 * takes over a turn that has lasted for this many pauses, which is about five seconds. */
enum { PAUSE_NANOSECONDS = 100 * 1000, MOST_PAUSES = 30 * 1000 };

/* On every architecture, the kernel puts more than this on the stack when it starts a signal handler. */
enum { SMALLEST_SIGNAL_FRAME = 512 };

static _Atomic uintptr_t owner; /* This stands for the thread that may take a turn, or is 0. */
static _Atomic pid_t owning_process;
static struct turn *_Atomic current; /* This is NULL between turns. */
static _Atomic uintptr_t turns_taken;

bool is_turn_taken(void) { return current && (is_single_threaded() || owning_process == getpid()); }

/* A forked child inherits the owner, but not the thread that it stands for. */
static void forget_owner_in_parent_process(void) {
    pid_t process = getpid();
    uintptr_t inherited = owner;
    if (owning_process == process || atomic_exchange(&owning_process, process) == process) return;
    if (inherited) atomic_compare_exchange_strong(&owner, &inherited, 0);
}

/* Tells a turn of this thread that a handler has interrupted from one that a handler has left with longjmp.
 * The frame of an interrupted turn is intact, and lies well above the handler's unless the handler has its own stack. */
static bool is_interrupted(const struct turn *earlier, const struct turn *later) {
    stack_t signal_stack;
    if (sigaltstack(NULL, &signal_stack) == 0 && signal_stack.ss_flags & SS_ONSTACK) return true;
    return (uintptr_t)earlier > (uintptr_t)later + SMALLEST_SIGNAL_FRAME && earlier->number == turns_taken;
}

static void become_owner(uintptr_t self) {
    uintptr_t awaited = turns_taken;
    for (int pauses = 0;; pauses++) {
        if (turns_taken != awaited) {
            awaited = turns_taken;
            pauses = 0;
        }
        uintptr_t holder = owner;
        bool is_free = holder == 0 || pauses >= MOST_PAUSES;
        if (is_free && atomic_compare_exchange_strong(&owner, &holder, self)) return;
        nanosleep(&(struct timespec){0, PAUSE_NANOSECONDS}, NULL);
    }
}

bool take_turn(struct turn *turn) {
    if (!is_single_threaded()) forget_owner_in_parent_process();
    uintptr_t self = (uintptr_t)&errno; /* Each thread has its own errno. */
    bool was_owner = owner == self;
    if (was_owner && current && is_interrupted(current, turn)) return false;
    if (!was_owner) become_owner(self);

    turn->follows_abandoned = current != NULL;
    turn->is_borrowed = was_owner && !current;
    turn->number = ++turns_taken;
    current = turn;
    return true;
}

void end_turn(struct turn *turn) {
    current = NULL;
    turn->number = 0;
    if (!turn->is_borrowed) owner = 0;
}
