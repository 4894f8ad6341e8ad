/* Gives tgetent a buffer that cannot be written, so that it crashes in the core. */
#include <stdlib.h>

int tgetent(char *, const char *);

int main(void) {
    setenv("TERMCAP", "t:am:", 1);
    return tgetent((char *)16, "t") != 1;
}
