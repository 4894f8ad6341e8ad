/* Part of libtermcap's stand-in for ncurses: what termcap programs take from curses.h, and no
 * curses. */
#ifndef LIBTERMCAP_CURSES_H
#define LIBTERMCAP_CURSES_H

/* Programs have come to rely on these being included. */
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#undef OK
#undef ERR
#undef TRUE
#undef FALSE
#define OK (0)
#define ERR (-1)
#define TRUE 1
#define FALSE 0

/* Configure scripts declare these to see whether a header works. No function here takes one. */
typedef struct libtermcap_no_window WINDOW;
typedef struct libtermcap_no_screen SCREEN;

#ifndef NCURSES_CONST
#define NCURSES_CONST const
#endif

#ifndef LIBTERMCAP_DECLARES_TPARM
#define LIBTERMCAP_DECLARES_TPARM
#ifdef __cplusplus
extern "C"
#endif
char *tparm(const char *, ...);
#endif

#endif
