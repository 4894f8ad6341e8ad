/* Part of libtermcap: the terminfo functions, which both term.h and curses.h declare. See termcap-tinfo(3termcap). */
#ifndef LIBTERMCAP_TINFO_FUNCTIONS_H
#define LIBTERMCAP_TINFO_FUNCTIONS_H

#include <stdbool.h>

#ifndef OK
#define OK (0)
#endif
#ifndef ERR
#define ERR (-1)
#endif

#ifdef __cplusplus
extern "C" {
#endif

extern char ttytype[]; /* the names of the current terminal */

/* setupterm(name, descriptor, &status), restartterm(name, descriptor, &status) */
int setupterm(const char *, int, int *);
int restartterm(const char *, int, int *);
void use_env(bool);
void use_tioctl(bool);
char *termname(void);
char *longname(void);
int baudrate(void);

/* For a name of no such capability these give -1, -2 and (char *)-1. For one that is absent they give 0, -1 and NULL. */
int tigetflag(const char *);
int tigetnum(const char *);
char *tigetstr(const char *);

/* tiparm(format, ...), tiparm_s(count of parameters, a bit for each that is a string, format, ...) */
char *tiparm(const char *, ...);
char *tiparm_s(int, int, const char *, ...);
int putp(const char *);

#ifdef __cplusplus
}
#endif

#endif
