/* What this library knows about a terminfo library in the same process. */
#ifndef TERMINFO_H
#define TERMINFO_H

#include "shim.h"

#define HANDED_OVER(X) X(tgetent) X(tgetflag) X(tgetnum) X(tgetstr) X(tgoto) X(tparm) X(tputs)
#define POINTER_TO(name) __typeof__(name) *name;

struct terminfo {
    HANDED_OVER(POINTER_TO)

    /* The library's current entry is in a variable or, in a re-entrant ncurses, comes from a function. */
    void *const volatile *cur_term;
    void *(*get_cur_term)(void);

    /* Only in ncurses is an entry known to start with its names. Another library's entry is never read. */
    bool is_ncurses;

    /* The library cannot be unloaded, so the pointers above stay valid between calls. */
    bool is_permanent;
};

#endif
