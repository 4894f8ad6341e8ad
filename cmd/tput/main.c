/* The start and the end of the program. All that it does is in Go. */
#include "tput.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/auxv.h>

static size_t count(char **strings) {
    size_t n = 0;
    while (strings[n]) n++;
    return n;
}

static void measure(struct span *spans, char **strings) {
    for (; *strings; strings++) *spans++ = (struct span){*strings, strlen(*strings)};
}

/* It is weak because cgo, as it builds this package, links it with a main of its own. */
__attribute__((weak)) int main(int argc, char **argv, char **envp) {
    size_t variables = count(envp);
    struct span words[argc + variables + 1];
    struct run run = {words, argc, variables, .is_secure = getauxval(AT_SECURE) != 0};
    measure(words, argv);
    measure(words + argc, envp);

    int status = core_run(&run);
    errno = run.error_number;
    if (errno != 0) {
        perror(run.message);
    } else if (run.message[0]) {
        fputs(run.message, stderr);
        fputc('\n', stderr);
    }
    return status;
}
