/* The public symbols besides tgetent, and the little that the core cannot do without a runtime: anything that calls C. */
#include "shim.h"
#include "handover.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio_ext.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

char PC, *UP, *BC;
speed_code ospeed;
int tputs_baud_rate, tgetent_bufsize = 1024;
bool copies_strings;

/* Defines a public function that may be handed to the process's terminfo library. The rare path is a function of its
 * own, so that the usual path needs no stack frame. */
#define OURS_OR_THEIRS(type, name, params, args, ours)                 \
    static __attribute__((cold, noinline)) type either_##name params { \
        const struct terminfo *theirs = terminfo_if_newer();           \
        return theirs ? theirs->name args : ours args;                 \
    }                                                                  \
    type name params { return may_hand_over() ? either_##name args : ours args; }

static inline char *find_string(const char *id, char **area) { return (char *)core_string(id, area ? *area : NULL, area); }

static char *move(const char *format, int column, int row) {
    return format ? (char *)core_goto(format, strlen(format), column, row) : NULL;
}

OURS_OR_THEIRS(int, tgetflag, (const char *id), (id), core_flag)
OURS_OR_THEIRS(int, tgetnum, (const char *id), (id), core_number)
OURS_OR_THEIRS(char *, tgoto, (const char *format, int column, int row), (format, column, row), move)

/* Red Hat's libtermcap returned a copy from malloc and ignored the area. Its programs may rely on either. */
static char *copy_of(const char *string) {
    int saved_errno = errno;
    char *copy = string ? strdup(string) : NULL;
    errno = saved_errno;
    return copy;
}

static __attribute__((cold, noinline)) char *either_tgetstr(const char *id, char **area) {
    const struct terminfo *theirs = terminfo_if_newer();
    char *(*find)(const char *, char **) = theirs ? theirs->tgetstr : find_string;
    return copies_strings ? copy_of(find(id, NULL)) : find(id, area);
}

char *tgetstr(const char *id, char **area) {
    return may_hand_over() || __builtin_expect(copies_strings, 0) ? either_tgetstr(id, area) : find_string(id, area);
}

/* This is not in line, so that its ten arguments take no room on the stack while the core expands a format. */
static __attribute__((cold, noinline)) char *their_tparm(const struct terminfo *theirs, const char *format, const long *p) {
    return theirs->tparm(format, p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7], p[8]);
}

/* Both variadic functions fetch every argument that a format could use. The spare ones are stale registers and words
 * of the caller's frame, which are safe to copy. */

char *tparm(const char *format, ...) {
    long p[TPARM_PARAMS];
    va_list args;
    va_start(args, format);
#pragma GCC unroll 9
    for (int i = 0; i < TPARM_PARAMS; i++) p[i] = va_arg(args, long);
    va_end(args);

    const struct terminfo *theirs = may_hand_over() ? terminfo_if_newer() : NULL;
    if (theirs) return their_tparm(theirs, format, p);
    return format ? (char *)core_parm(format, strlen(format), p) : NULL;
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
    if (length == TOO_LONG) return expand_on_heap(format, params);
    return length >= 0 ? buffer : NULL;
}

static void pause_for(int milliseconds) {
    int saved_errno = errno;
    struct timespec left = {milliseconds / 1000, milliseconds % 1000 * 1000000L};
    while (nanosleep(&left, &left) != 0 && errno == EINTR) continue;
    errno = saved_errno;
}

/* Writes the rest of a string whose first bytes are already out. The callback runs with no Go frame on the stack, so
 * the callback may longjmp. */
static __attribute__((noinline)) void write_with_delays(const char *text, size_t written, int lines, int (*put)(int)) {
    size_t length = strlen(text);
    for (struct step step = {0}; !step.last;) {
        core_step(text, length, lines, &step);
        size_t buffered = step.milliseconds > 0 ? __fpending(stdout) : 0;
        for (size_t i = step.from > written ? step.from : written; i < step.to; i++) put((unsigned char)text[i]);
        for (int i = 0; i < step.pads; i++) put((unsigned char)PC);
        if (step.milliseconds == 0) continue;
        /* A pause is no use before its text is out. Flushing is safe where the callback has just used the stream. */
        if (__fpending(stdout) != buffered) fflush(stdout);
        pause_for(step.milliseconds);
    }
}

/* tigetstr gives -1 for a name that is not a string, and ncurses' tputs refuses that value too. */
static inline bool is_string(const char *text) { return text && text != (const char *)-1; }

static inline bool may_start_with_delay(const char *text) { return (*text >= '.' && *text <= '9') || *text == '$'; }

static inline __attribute__((always_inline)) int write_string(const char *text, int lines, int (*put)(int)) {
    if (!is_string(text) || !put) return -1;
    /* Most strings have no byte that could start a delay. The core takes over one byte before the first such byte. */
    const char *next = text;
    if (!may_start_with_delay(text))
        for (; *next && __builtin_expect(next[1] != '$', 1); next++) put((unsigned char)*next);
    if (__builtin_expect(*next, 0)) write_with_delays(text, (size_t)(next - text), lines, put);
    return 0;
}

/* Every library sends a string that has no delay in the same way. So such a string needs no search for the terminfo
 * library, which keeps the commonest call in a signal handler away from the loader altogether. */
static __attribute__((cold, noinline)) int either_tputs(const char *text, int lines, int (*put)(int)) {
    bool is_plain = is_string(text) && !may_start_with_delay(text) && !strchr(text, '$');
    const struct terminfo *theirs = is_plain ? NULL : terminfo_if_newer();
    return theirs ? theirs->tputs(text, lines, put) : write_string(text, lines, put);
}

int tputs(const char *text, int lines, int (*put)(int)) {
    return may_hand_over() ? either_tputs(text, lines, put) : write_string(text, lines, put);
}
