/* Loads terminals by termcap, by terminfo and by curses, and asks both libraries after each. */
#define _GNU_SOURCE
#include "common.h"

#include <curses.h>
#include <term.h>
#include <termios.h>

extern short ospeed;

static int put_visibly(int c) { return putchar(c ? c : '_'); }

static void send_move_and_clear(void) {
    tputs(tgoto(tgetstr("cm", NULL), 4, 1), 1, put_visibly);
    tputs(tgetstr("cl", NULL), 1, put_visibly);
}

int main(void) {
    CHECK(tgetent(NULL, "xterm-256color") == 1);
    printf("%d %d, ", tgetnum("Co"), tigetnum("colors"));
    CHECK(newterm("linux", fopen("/dev/null", "w"), stdin));
    printf("%d %d, ", tgetnum("Co"), tigetnum("colors"));
    CHECK(tgetent(NULL, "vt100") == 1 && setupterm("xterm", 1, NULL) == OK);
    printf("%d %d, ", tgetnum("Co"), tigetnum("colors"));
    CHECK(tgetent(NULL, "own") == 1);
    printf("%d, ", tgetnum("Co"));
    send_move_and_clear();
    CHECK(tgetent(NULL, "ansi") == 1); /* Both libraries know this name. */
    printf(", %d, ", tgetnum("Co"));
    ospeed = B300;
    send_move_and_clear();
    return 0;
}
