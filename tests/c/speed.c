/* Sets ospeed to its argument, loads an entry, and prints ospeed. $PRETEND_GLIBC is the C library's
 * version. */
#include <stdio.h>
#include <stdlib.h>
#include <termcap.h>

const char *gnu_get_libc_version(void) { return getenv("PRETEND_GLIBC"); }

int main(int argc, char **argv) {
    ospeed = (short)atoi(argv[argc - 1]);
    if (tgetent(NULL, "vt100") != 1) return 1;
    printf("%d", (unsigned short)ospeed);
    return 0;
}
