/* The last step of the build: one call through the bridge to each part of the core. It needs no database. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <termcap.h>

static int written;

static int count(int c) {
    written++;
    return c;
}

static void require(int holds, const char *what) {
    if (holds) return;
    fprintf(stderr, "smoke test: %s is wrong; try make BRIDGE=runtime\n", what);
    exit(1);
}

int main(void) {
    setenv("TERMCAP_SOURCES", "env,builtin", 1);
    setenv("TERMCAP", "smoke:it#5:pc=~:tc=xterm:", 1);
    require(tgetent(NULL, "smoke") == 1, "tgetent");
    require(tgetnum("it") == 5 && tgetflag("am") == 1 && tgetstr("cm", NULL), "a lookup");
    require(PC == '~', "PC");
    require(strcmp(tgoto(tgetstr("cm", NULL), 9, 4), "\033[5;10H") == 0, "tgoto");
    ospeed = 0;
    tputs_baud_rate = 9600;
    require(tputs("2x", 1, count) == 0 && written == 3, "tputs");
    return 0;
}
