/* Loads terminals by termcap, by terminfo and by curses, and asks both libraries after each. */
#define _GNU_SOURCE
#include "common.h"

#include <curses.h>
#include <term.h>

int main(void) {
    CHECK(tgetent(NULL, "xterm-256color") == 1);
    printf("%d %d, ", tgetnum("Co"), tigetnum("colors"));
    CHECK(newterm("linux", fopen("/dev/null", "w"), stdin));
    printf("%d %d, ", tgetnum("Co"), tigetnum("colors"));
    CHECK(tgetent(NULL, "vt100") == 1 && setupterm("xterm", 1, NULL) == OK);
    printf("%d %d, ", tgetnum("Co"), tigetnum("colors"));
    CHECK(tgetent(NULL, "own") == 1);
    printf("%d\n", tgetnum("Co"));
    return 0;
}
