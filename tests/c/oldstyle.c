/* A caller of the 1980s: no prototypes, its own variables, and a callback that returns nothing. */
#include <stdio.h>

char PC, *BC, *UP;
short ospeed;

extern int tgetent(), tgetnum(), tputs();
extern char *tgetstr(), *tgoto();

static void outc(c) char c;
{
    putchar(c);
}

int main() {
    char entry[1024], strings[64], *area = strings, *cm;
    if (tgetent(entry, "old") != 1) return 1;
    cm = tgetstr("cm", &area);
    PC = '~';
    UP = "^";
    BC = "<";
    ospeed = 13; /* 9600 baud */
    printf("%s %d ", entry, tgetnum("co"));
    tputs(tgoto(cm, 0, 0), 1, outc);
    return 0;
}
