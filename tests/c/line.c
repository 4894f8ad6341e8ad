/* Shows what outlasts a second setupterm, and which tabs a terminal has on this line. */
#include <curses.h>
#include <stdio.h>
#include <term.h>

static int show(int c) { return putchar(c == '\033' ? 'E' : c); }

int main(void) {
    if (setupterm("xterm", 1, NULL) != OK) return 1;
    vidputs(A_BOLD, show);
    if (setupterm("xterm", 1, NULL) != OK) return 1;
    vidputs(A_NORMAL, show);
    printf(" %d%d", !!tigetstr("ht"), !!tigetstr("cbt"));
    if (tgetent(NULL, "linux") != 1) return 1;
    return printf(" %d\n", !!tgetstr("ta", NULL)) < 0;
}
