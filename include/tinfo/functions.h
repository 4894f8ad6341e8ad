/* Part of libtermcap: the terminfo functions, which both term.h and curses.h declare. See
 * termcap-tinfo(3termcap). */
#ifndef LIBTERMCAP_TINFO_FUNCTIONS_H
#define LIBTERMCAP_TINFO_FUNCTIONS_H

/* A program that includes only term.h may have a bool of its own. */
#ifdef __cplusplus
typedef bool libtermcap_bool;
#else
__extension__ typedef _Bool libtermcap_bool;
#endif

#ifdef __cplusplus
extern "C" {
#endif

extern char ttytype[]; /* the names of the current terminal */

/* setupterm(name, descriptor, &status), restartterm(name, descriptor, &status) */
int setupterm(const char *, int, int *);
int restartterm(const char *, int, int *);
void use_env(libtermcap_bool);
void use_tioctl(libtermcap_bool);

/* For a name of no such capability these give -1, -2 and (char *)-1. For one that is absent they
 * give 0, -1 and NULL. */
int tigetflag(const char *);
int tigetnum(const char *);
char *tigetstr(const char *);

/* tiparm(format, ...), tiparm_s(count of parameters, a bit for each that is a string, format,
 * ...) */
char *tiparm(const char *, ...);
char *tiparm_s(int, int, const char *, ...);
/* tiscan_s(&count, &bits, format) gives those two for a format. */
int tiscan_s(int *, int *, const char *);
int putp(const char *);

#ifdef __cplusplus
}
#endif

#endif
