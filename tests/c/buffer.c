/* Prints what tgetent leaves in its buffer. With -DOPEN it opens the library that its argument
 * names. */
#define _GNU_SOURCE
#include "common.h"

#include <termcap.h>

int main(int argc, char **argv) {
    char bp[1024] = "untouched";
#ifdef OPEN
    __typeof__(tgetent) *load = dlsym(dlopen(argv[argc - 1], RTLD_NOW), "tgetent");
#else
    __typeof__(tgetent) *load = (CHECK(argc && argv), tgetent);
#endif
    CHECK(load(bp, "t") == 1);
    return puts(bp) < 0;
}
