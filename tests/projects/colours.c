/* Prints how many colours the user's terminal has. */
#include <stdio.h>
#include <stdlib.h>
#include <termcap.h>

int main(void) { return tgetent(NULL, getenv("TERM")) != 1 || printf("%d\n", tgetnum("Co")) < 0; }
