/* The process that bench.c starts: it calls tgetent, unless built with -DEMPTY. With an argument it
 * also prints its private memory in KiB. */
#include <stdio.h>

int tgetent(char *, const char *);

int main(int argc, char **argv) {
    (void)argv;
#ifndef EMPTY
    if (tgetent(NULL, "xterm-256color") != 1) return 1;
#endif
    if (argc < 2) return 0;
    char line[256];
    long anonymous = -1;
    FILE *maps = fopen("/proc/self/smaps_rollup", "r");
    while (maps && fgets(line, sizeof line, maps)) sscanf(line, "Anonymous: %ld", &anonymous);
    printf("%ld\n", anonymous);
    return anonymous < 0;
}
