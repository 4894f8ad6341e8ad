/* Part of libtermcap's stand-in for ncurses: what termcap programs take from term.h.
 * PC, UP and BC are left to termcap.h, since some programs have static variables of those names. */
#ifndef LIBTERMCAP_TERM_H
#define LIBTERMCAP_TERM_H

/* Programs have come to rely on these being included. */
#include <sys/ioctl.h>
#include <termios.h>

#ifndef NCURSES_CONST
#define NCURSES_CONST const
#endif

#ifdef __cplusplus
extern "C" {
#endif

#ifndef LIBTERMCAP_DECLARES_TERMCAP
#define LIBTERMCAP_DECLARES_TERMCAP
int tgetent(char *, const char *);
int tgetflag(const char *);
int tgetnum(const char *);
char *tgetstr(const char *, char **);
char *tgoto(const char *, int, int);
int tputs(const char *, int, int (*)(int));
#endif

#ifndef LIBTERMCAP_DECLARES_TPARM
#define LIBTERMCAP_DECLARES_TPARM
char *tparm(const char *, ...);
#endif

#ifdef __cplusplus
}
#endif

#endif
