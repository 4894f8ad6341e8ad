/* A termcap program as configure scripts build them: it takes what it needs from curses' headers,
 * and has variables of termcap's names for itself. With NEEDS_TERMINFO it is one that must not
 * build. */
#include <curses.h>
#include <term.h>

static const char *UP = "up", *BC = "bc";
static char PC = 'p';

int main(void) {
#ifdef NEEDS_TERMINFO
    setupterm("vt100", 1, NULL);
#endif
    bool found = tgetent(NULL, "only-ours") == TRUE;
    printf("%d %d %s %s %c ", found, tgetnum("it"), UP, BC, PC);
    return tputs(tgoto("<%p1%d,%p2%d\n", 1, 2), 1, putchar) == OK ? 0 : ERR;
}
