/* Ways of mixing termcap with ncurses' terminfo, one for each macro. Linked with ncurses, run with
 * ours preloaded. */
#define _GNU_SOURCE
#include "common.h"

#ifdef PLUGIN_HOST
int main(int argc, char **argv) {
    void *plugin = dlopen(argv[argc - 1], RTLD_NOW);
    CHECK(plugin);
    return ((int (*)(void))dlsym(plugin, "main"))();
}
#else
#include <curses.h>
#include <term.h>
#include <termcap.h>
#include <termios.h>

int main(void) {
    require_library("libtermcap.so.2");
#ifdef TERMINFO_ONLY
    /* Only ncurses holds an entry, so only its tputs pads, and only its tgoto reads %i%d as
     * terminfo. */
    CHECK(setupterm("vt100", 1, NULL) == OK);
    ospeed = B9600;
    tputs("a$<3>", 1, print_byte);
    printf(" %s", tgoto("%i%d,%d", 1, 5));
    printf(" %s\n", tparm("%p1%d", 7L));
#else
    /* The two libraries disagree on this one, since only ours reads $TERMCAP. */
    CHECK(tgetent(NULL, "vt100") == 1);
    printf("%d ", tgetnum("it"));
#if defined FUNCTION
    printf("%d\n", tigetnum("it"));
#elif defined OTHER_FUNCTION
    CHECK(tgetent(NULL, "vt220") == 1);
    printf("%d\n", has_il());
#elif defined VARIABLE
    printf("%d\n", init_tabs);
#else
    puts(*(void **)dlsym(RTLD_DEFAULT, "cur_term") ? "loaded" : "not loaded");
#endif
#endif
    return 0;
}
#endif
