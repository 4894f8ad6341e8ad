/* Finds ncurses' definitions, for a process that has both libraries. */
#ifndef PRELOAD_H
#define PRELOAD_H

#include "core.h"

typedef __typeof__(tgetent) tgetent_function;

#ifdef STATIC_LIBRARY
#define terminfo_is_linked() false
#define tgetent_for_terminfo_users(caller) NULL
#define next_tgoto() ((__typeof__(tgoto) *)0)
#define next_tparm() ((__typeof__(tparm) *)0)
#define next_tputs() ((__typeof__(tputs) *)0)
#else
/* Weak, so that a process without ncurses learns as much from one load, with no lock and no malloc. */
extern int setupterm(const char *, int, int *) __attribute__((weak));

static inline bool terminfo_is_linked(void) { return setupterm != NULL; }

/* The definitions that ours hide, or NULL. */
INTERNAL __typeof__(tgoto) *next_tgoto(void);
INTERNAL __typeof__(tparm) *next_tparm(void);
INTERNAL __typeof__(tputs) *next_tputs(void);

/* The tgetent that ours hides, if something in the process will read terminfo and expects it loaded; or NULL. */
INTERNAL tgetent_function *tgetent_for_terminfo_users(const void *caller);
#endif

#endif
