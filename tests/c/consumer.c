/* A user of the installed library, valid as C89 to C23 and as C++. */
#include <stdio.h>

#ifdef TERM_H_BEFORE
#include <term.h>
#endif
#include <termcap.h>
#ifdef TERM_H_AFTER
#include <term.h>
#endif

int main(void) {
    char buffer[16];
    if (tgetent(NULL, "xterm-ghostty") != 1 || tgetent_bufsize % 1024 != 0) return 1;
    printf("%d %s ", tgetnum("Co"), tparam("%d-%d", buffer, (int)sizeof buffer, 1, 2));
    return tputs(tgoto(tgetstr("cm", NULL), 9, 4), 1, putchar);
}
