/* Prints what tputs and putp make of each kind of delay. */
#include <stdio.h>
#include <termios.h>

extern short ospeed;
int setupterm(const char *, int, int *), tputs(const char *, int, int (*)(int)), putp(const char *);

int main(void) {
    setupterm("vt100", 1, NULL);
    ospeed = B9600;
    return tputs("a$<3>b$<4/>c", 1, putchar) || putp("a$<3>b$<4/>c");
}
