/* The hand-over to ncurses, in a process that has both libraries: calls follow whichever loaded an entry last. */
#ifndef PRELOAD_H
#define PRELOAD_H

#include "core.h"

#define HANDED_OVER(X) X(tgetent) X(tgetflag) X(tgetnum) X(tgetstr) X(tgoto) X(tparm) X(tputs)
#define POINTER_TO(name) __typeof__(name) *name;

/* ncurses' definitions. */
struct ncurses {
    HANDED_OVER(POINTER_TO)
    const char **const volatile *cur_term; /* a TERMINAL starts with its names */
};

#ifdef STATIC_LIBRARY
static inline bool may_hand_over(void) { return false; }
static inline const struct ncurses *ncurses_if_last(void) { return NULL; }
static inline bool before_loading(char *bp, const char *name) { return (void)bp, (void)name, false; }
static inline void after_loading(bool loaded) { (void)loaded; }
#else
/* A word that is NULL only while ncurses cannot have the last entry. */
extern INTERNAL void *const volatile *_Atomic watched;

static inline bool may_hand_over(void) { return __builtin_expect(*watched != NULL, 0); }

/* Returns ncurses if calls are to go to it, and otherwise NULL. */
INTERNAL const struct ncurses *ncurses_if_last(void);

/* These go around tgetent's own work. The first has ncurses load the entry too, if anything will read terminfo. It
 * returns whether this library is merely preloaded over ncurses. */
INTERNAL bool before_loading(char *bp, const char *name);
INTERNAL void after_loading(bool loaded);
#endif

#endif
