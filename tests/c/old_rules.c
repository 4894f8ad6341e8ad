/* A program that relies on what termcap's manuals promise. Usage: old_rules NAME ID... It prints
 * the buffer, whether a result was the area itself, and each string. */
#define _GNU_SOURCE
#include "common.h"

int tgetent(char *, const char *);
char *tgetstr(const char *, char **);

/* These are the program's own, and have nothing to do with termcap. */
int PC = 1000;
const int UP = 7;

int main(int argc, char **argv) {
    char bp[1024], strings[4096], *area = strings;
    require_library("libtermcap.so.2");
    memset(bp, 'x', sizeof bp);
    CHECK(tgetent(bp, "no-such-terminal") == 0 && tgetent(bp, argv[1]) == 1);
    CHECK(*(volatile int *)&PC == 1000 && memchr(bp, '\0', sizeof bp));
    puts(bp);

    char *clear = tgetstr("cl", &area);
    CHECK(strcmp(clear, strings) == 0 && area == strings + strlen(strings) + 1);
    puts(clear == strings ? "area" : "copy");
    if (clear != strings) free(clear);
    for (int i = 2; i < argc; i++) {
        char *string = tgetstr(argv[i], NULL);
        print_string(string);
        putchar('\n');
        free(string);
    }
    return 0;
}
