/* Reads one line with readline, or with libedit's imitation of it. */
#define _GNU_SOURCE
#include "common.h"

char *readline(const char *prompt);

int main(void) {
#if !defined STATIC && !defined OVER_NCURSES
    require_library("libtermcap.so.2");
    CHECK(!dlsym(RTLD_DEFAULT, "setupterm"));
#endif
    printf("got <%s>\n", readline("line? "));
    return 0;
}
