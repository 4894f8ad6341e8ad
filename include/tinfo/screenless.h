/* Part of libtermcap: what ncurses declares in curses.h alone, and works with no screen. */
#ifndef LIBTERMCAP_TINFO_SCREENLESS_H
#define LIBTERMCAP_TINFO_SCREENLESS_H

#include <stdbool.h>

#ifndef OK
#define OK (0)
#endif
#ifndef ERR
#define ERR (-1)
#endif

typedef unsigned chtype;
typedef chtype attr_t;

#define A_NORMAL 0U
#define A_STANDOUT (1U << 16)
#define A_UNDERLINE (1U << 17)
#define A_REVERSE (1U << 18)
#define A_BLINK (1U << 19)
#define A_DIM (1U << 20)
#define A_BOLD (1U << 21)
#define A_ALTCHARSET (1U << 22)
#define A_INVIS (1U << 23)
#define A_PROTECT (1U << 24)
#define A_ITALIC (1U << 31)

#ifdef __cplusplus
extern "C" {
#endif

extern int LINES, COLS; /* the size of the terminal that was loaded last */

char *termname(void);
char *longname(void);
int baudrate(void);
const char *curses_version(void);
int use_extended_names(bool);
int napms(int);

int def_shell_mode(void);
int reset_shell_mode(void);
int def_prog_mode(void);
int reset_prog_mode(void);
int savetty(void);
int resetty(void);

int vidattr(chtype);
int vidputs(chtype, int (*)(int));

#ifdef __cplusplus
}
#endif

#endif
