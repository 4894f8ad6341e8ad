/* The hand-over. In a process that also has ncurses, the current entry has one owner, and the calls go to that owner.
 *
 * This library owns the entry from a tgetent of its own, until ncurses' cur_term changes. At all other times ncurses
 * does. Nothing is kept in step, and no library is pinned. */
#ifndef HANDOVER_H
#define HANDOVER_H

#include "shim.h"

/* Where the public function that uses this was called from. */
#define CALLER __builtin_return_address(0)

/* A call of any public function but tgetent, with room for its result. */
struct call {
    enum { TGETFLAG, TGETNUM, TGETSTR, TGOTO, TPARM, TPUTS } function;
    const void *caller;
    const char *text; /* This is the id, the format or the string. */
    char **area;
    const long *numbers;
    int (*put)(int);

    int number;
    char *string;
    bool is_answered;
};

/* A call of tgetent, after this library's own search. */
struct load {
    const void *caller;
    char *bp; /* This becomes NULL if the buffer must be left alone. */
    const char *name;
    struct finding finding;
    int result;   /* This becomes ncurses' result if ncurses takes the entry. */
    bool is_ours; /* This becomes false then. */

    bool is_bound_elsewhere; /* The call was for a second ncurses, and changes nothing here. */
};

#ifdef STATIC_LIBRARY

/* A link has room for only one tgetent, so nothing can be handed over. cmd/libtermcap/in_step.c keeps
 * the two libraries in step instead, and never answers a call. */
extern char ttytype[] __attribute__((weak));

static inline bool may_hand_over(void) { return __builtin_expect(ttytype != NULL, 0); }
static inline enum ancestor built_on(void) { return NO_ANCESTOR; }

#else

/* Each call must first decide whether to go to ncurses. To keep that cheap, it reads the word that
 * this points to, which is NULL when the answer is no. */
extern INTERNAL void *const volatile *_Atomic watched;

static inline bool may_hand_over(void) { return __builtin_expect(*watched != NULL, 0); }

/* Returns the old library that the process was built on, if there is evidence of one. */
INTERNAL enum ancestor built_on(void);

#endif

/* Makes the call in ncurses and reports true, if ncurses owns the entry. */
INTERNAL bool hand_over(struct call *call);

/* Gives the name to ncurses too, and decides which library is to own the entry. */
INTERNAL void choose_owner(struct load *load);

#endif
