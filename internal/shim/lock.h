/* Calls of tgetent take turns, because they all search in the same memory. No other call ever waits for a turn. */
#ifndef TURNS_H
#define TURNS_H

#include "shim.h"

/* A turn lives in the frame of the call that takes it. */
struct turn {
    volatile uintptr_t number;
    bool follows_abandoned; /* The call before this one never finished, and may have left its memory in any state. */
    bool is_borrowed;       /* A handler took it just before or after a turn of its thread, which stays the owner. */
};

/* Waits for other threads. It fails only in a signal handler that has interrupted a turn, which could never end. */
INTERNAL bool take_turn(struct turn *turn);
INTERNAL void end_turn(struct turn *turn);

INTERNAL bool is_turn_taken(void);

#endif
