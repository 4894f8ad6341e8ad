/* A program that defines some of the library's symbols itself. */
#include <stdio.h>

char PC, *UP, *BC;
short ospeed;

int tgetent(char *, const char *);
char *tgetstr(const char *, char **), *tgoto(const char *, int, int);

const char *tparm(void) { return "own tparm"; }
const char *tparam(void) { return "own tparam"; }

int main(void) {
    if (tgetent(NULL, "xterm-ghostty") != 1) return 1;
    printf("%s, %s, %s, %s\n", tparm(), tparam(), UP, tgoto(tgetstr("cm", NULL), 1, 1));
    return 0;
}
