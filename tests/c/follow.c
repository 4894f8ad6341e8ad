/* Loads entries through both libraries in turn, and prints what the termcap calls then say. It is
 * linked with ncurses and run with ours preloaded, or with -DLATE linked with ours, opening ncurses
 * itself. */
#define _GNU_SOURCE
#include "common.h"

#include <termcap.h>

#ifdef LATE
static int (*setupterm)(const char *, int, int *), (*del_curterm)(void *);
static void **current;

static void open_ncurses(void) {
    void *other = dlopen("libm.so.6", RTLD_NOW), *ncurses;
    CHECK(other && tgetnum("zz") == -1 && dlclose(other) == 0); /* ncurses may take its place in the loader's list */
    CHECK(ncurses = dlopen("libtinfo.so.6", RTLD_NOW));
    CHECK((setupterm = dlsym(ncurses, "setupterm")) && (del_curterm = dlsym(ncurses, "del_curterm")));
    current = dlsym(ncurses, "cur_term");
}
#else
int setupterm(const char *, int, int *), del_curterm(void *);
extern void *cur_term;
static void **current = &cur_term;

static void open_ncurses(void) {}
#endif

static void show(void) {
    /* Only ncurses reads this format as terminfo. */
    printf("%d %d %d %d %s|", tgetnum("Co"), tgetnum("it"), tgetflag("am"), tgetstr("cl", NULL) != NULL, tgoto("%i%d,%d", 1, 5));
}

int main(int argc, char **argv) {
    require_library("libtermcap.so.2");
    for (int i = 1, error; i < argc; i++) {
        if (argv[i][0] == '+' || argv[i][0] == '-') {
            if (!current) open_ncurses();
            if (argv[i][0] == '-') del_curterm(*current);
            CHECK(setupterm(argv[i] + 1, 1, &error) == 0);
        } else {
            tgetent(NULL, argv[i]);
        }
        show();
    }
    return 0;
}
