/* The termcap interface. See termcap(3). */
#ifndef LIBTERMCAP_TERMCAP_H
#define LIBTERMCAP_TERMCAP_H

#include <sys/types.h> /* size_t, which programs get from the headers of ncurses and of Linux */

#ifdef __cplusplus
extern "C" {
#endif

/* Parameters are unnamed because term.h defines words such as "lines" as macros. */

extern char PC;  /* the pad character */
extern char *UP; /* moves the cursor up */
extern char *BC; /* moves it left, where a backspace does not */
extern short ospeed;
extern int tputs_baud_rate; /* the line's rate while ospeed is 0 */
extern int tgetent_bufsize; /* the size of the buffer given to tgetent */

/* The guards let this header stand beside this project's term.h and curses.h, with nothing declared
 * twice. */
#ifndef LIBTERMCAP_DECLARES_TERMCAP
#define LIBTERMCAP_DECLARES_TERMCAP

/* tgetent(buffer, name): 1 if loaded, 0 if there is no such entry, -1 if there is no database */
int tgetent(char *, const char *);

/* tgetflag(id), tgetnum(id), tgetstr(id, &area): 0, -1 and NULL for a capability that is absent */
int tgetflag(const char *);
int tgetnum(const char *);
char *tgetstr(const char *, char **);

/* tgoto(format, column, row): the result lasts for 8 more expansions */
char *tgoto(const char *, int, int);

/* tputs(string, lines affected, put one character) */
int tputs(const char *, int, int (*)(int));

#endif

#ifndef LIBTERMCAP_DECLARES_TPARM
#define LIBTERMCAP_DECLARES_TPARM

/* tparm(format, ...): the result lasts as that of tgoto does */
char *tparm(const char *, ...);

#endif

/* tparam(format, buffer, size, ...): the result is buffer, or else must be freed */
char *tparam(const char *, char *, int, ...);

#ifdef __cplusplus
}
#endif

#endif
