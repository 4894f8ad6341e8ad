/* The public symbols that are the same in both C libraries, and the little that the core cannot do
 * without a runtime: anything that calls C. */
#include "calls.h"

#include <errno.h>
#include <stdio_ext.h>
#include <stdlib.h>
#include <time.h>

char PC, *UP, *BC;
speed_code ospeed;
int tputs_baud_rate;
enum copying copies_strings;
bool is_tracing;

char *copy_of(const char *string) {
    int saved_errno = errno;
    char *copy = string ? strdup(string) : NULL;
    errno = saved_errno;
    return copy;
}

static char *expand_on_heap(const char *format, long *params) {
    int saved_errno = errno;
    char *fitted = NULL, *roomy = malloc(MAX_EXPANSION + 1);
    int length = core_param(format, roomy, MAX_EXPANSION + 1, params);
    if (length >= 0) fitted = realloc(roomy, (size_t)length + 1);
    if (!fitted) free(roomy);
    errno = saved_errno;
    return fitted;
}

char *tparam(const char *format, char *buffer, int size, ...) {
    long params[TPARM_PARAMS] = {0};
    va_list args;
    va_start(args, size);
    for (int i = 0; i < TPARAM_PARAMS; i++) params[i] = va_arg(args, int);
    va_end(args);

    if (!format) return NULL;
    int length = core_param(format, buffer, size, params);
    char *result = length == TOO_LONG ? expand_on_heap(format, params) : length >= 0 ? buffer : NULL;
    return traced_expansion("tparam", format, params, TPARAM_PARAMS, result);
}

void pause_for(int milliseconds) {
    int saved_errno = errno;
    struct timespec left = {milliseconds / 1000, milliseconds % 1000 * 1000000L};
    while (nanosleep(&left, &left) != 0 && errno == EINTR) continue;
    errno = saved_errno;
}

/* The callback runs with no Go frame on the stack, so it may longjmp. */
void write_with_delays(const char *text, size_t written, int lines, int (*put)(int), bool is_putp) {
    size_t length = strlen(text);
    for (struct step step = {.is_putp = is_putp}; !step.last;) {
        core_step(text, length, lines, &step);
        size_t buffered = step.milliseconds > 0 ? __fpending(stdout) : 0;
        for (size_t i = step.from > written ? step.from : written; i < step.to; i++)
            put((unsigned char)text[i]);
        for (int i = 0; i < step.pads; i++) put((unsigned char)PC);
        if (step.milliseconds == 0) continue;
        /* A pause is no use before its text is out. Flushing is safe where the callback has just
         * used the stream. */
        if (__fpending(stdout) != buffered) fflush(stdout);
        pause_for(step.milliseconds);
    }
}
