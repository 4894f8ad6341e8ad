/* Locks all its memory, as programs that hold secrets do. */
#include <stdio.h>
#include <sys/mman.h>
#include <termcap.h>

int main(void) {
    if (mlockall(MCL_CURRENT | MCL_FUTURE) != 0) return perror("mlockall"), 1;
    return tgetent(NULL, "xterm") != 1 || printf("%s", tgoto("%d", 0, 0)) < 0;
}
