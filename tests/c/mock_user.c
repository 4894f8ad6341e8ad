/* Is linked with c/mock_terminfo.c. An argument is a name for tgetent, or +name for setupterm.
 * After each, it prints the result and the number of colours. With -DIMPORTS it also reads the
 * entry that the mock library holds. */
#define _GNU_SOURCE
#include "common.h"

#include <termcap.h>

int mock_colours(void);

int main(int argc, char **argv) {
    require_library("libtermcap.so.2");
    int (*setupterm)(const char *, int, int *) = dlsym(RTLD_DEFAULT, "setupterm");
    for (int i = 1; i < argc; i++) {
        printf("%d ", argv[i][0] == '+' ? setupterm(argv[i] + 1, 1, NULL) : tgetent(NULL, argv[i]));
#ifdef IMPORTS
        printf("%d ", mock_colours());
#endif
        printf("%d|", tgetnum("Co"));
    }
    return 0;
}
