/* One lock lets a single search run at a time, because all searches use the same memory. No lookup
 * ever takes it. */
#ifndef LOCK_H
#define LOCK_H

#include "shim.h"

/* This lives in the frame of the call that holds the lock. While the call runs, each word is its
 * ticket. */
struct lock {
    volatile uintptr_t words[LOCK_WORDS];
    bool is_borrowed; /* A handler took the lock just before or after a call of its thread, which stays the owner. */
};

/* Waits for other threads. It fails in a signal handler that has interrupted the holder, which
 * could never finish, and after a minute's wait for one holder. */
INTERNAL bool acquire(struct lock *lock);
INTERNAL void release(struct lock *lock);

/* Reports whether a call that is still running holds the lock. */
INTERNAL bool is_lock_in_use(void);

/* Returns a number that changes each time that the lock is acquired. */
INTERNAL uintptr_t last_ticket(void);

#endif
