/* Prints what the calls that need no screen give for each terminal that is named, for comparison
 * with ncurses. */
#define _GNU_SOURCE
#include "common.h"

#include <curses.h>
#include <term.h>

static void print_size(const char *name, bool uses_env, bool uses_window) {
    use_env(uses_env);
    use_tioctl(uses_window);
    setenv("LINES", "77", 1);
    unsetenv("COLUMNS");
    CHECK(setupterm(name, 1, NULL) == OK);
    printf("%d %d %d %s %d\n", LINES, COLS, tigetnum("lines"), getenv("LINES"), !getenv("COLUMNS"));
    del_curterm(cur_term);
}

static void print_attributes(void) {
    static const chtype sets[] = {
        A_BOLD,
        A_BOLD,
        A_BOLD | A_UNDERLINE,
        A_UNDERLINE | A_ITALIC,
        A_STANDOUT,
        0,
        A_ALTCHARSET,
        0,
        A_ALTCHARSET | A_DIM,
        A_BLINK | A_REVERSE,
        A_INVIS | A_PROTECT,
        A_ITALIC,
        A_BOLD,
        A_ALTCHARSET | A_BOLD,
        0,
    };
    for (size_t i = 0; i < COUNT(sets); i++)
        printf(" %d\n", i % 2 ? vidattr(sets[i]) : vidputs(sets[i], putchar));
}

int main(int argc, char **argv) {
    printf("%d %.8s\n", napms(1), curses_version());
    for (int n = 1; n < argc; n++) {
        printf("== %s\n", argv[n]);
        for (int rule = 3; rule >= 0; rule--) print_size(argv[n], rule & 1, rule & 2);
        for (int is_on = 0; is_on <= 1; is_on++) {
            printf("%d ", use_extended_names(is_on));
            CHECK(setupterm(argv[n], 1, NULL) == OK);
            printf("%d\n", tigetflag("AX"));
            if (is_on) print_attributes();
            del_curterm(cur_term);
        }
    }
    return 0;
}
