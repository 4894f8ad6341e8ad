/* The public symbols, and the little that the core cannot do without a runtime: anything that calls C. */
#include "core.h"
#include "preload.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio_ext.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <time.h>

char PC, *UP, *BC;
speed_code ospeed;
int tputs_baud_rate, tgetent_bufsize = 1024;

/* Uses getenv, not environ, because a shell may define its own. That one may reuse its result, so keep a copy. */
static struct span variable(const char *name, size_t *used) {
    static char copies[8192];
    const char *value = getenv(name);
    size_t length = value ? strlen(value) : 0;
    if (length > 0 && length <= sizeof copies - *used) {
        value = memcpy(copies + *used, value, length);
        *used += length;
    }
    return (struct span){value, length};
}

static void read_environment(struct environment *env) {
    size_t used = 0;
    env->term = variable("TERM", &used);
    env->lines = variable("LINES", &used);
    env->columns = variable("COLUMNS", &used);
    env->sources = variable("TERMCAP_SOURCES", &used);
    env->debug = variable("TERMCAP_DEBUG", &used);
    env->home = variable("HOME", &used);
    env->termpath = variable("TERMPATH", &used);
    env->terminfo_dirs = variable("TERMINFO_DIRS", &used);
    env->terminfo = variable("TERMINFO", &used);
    env->termcap = variable("TERMCAP", &used);
    env->secure = getauxval(AT_SECURE) != 0;
}

int tgetent(char *bp, const char *name) {
    int saved_errno = errno;
    bool over_ncurses = before_loading(bp, name);
    struct environment env;
    read_environment(&env);
    /* ncurses ignores bp, so its programs may pass a tiny one. Those that read it are told to name their sources. */
    if (over_ncurses && env.sources.length == 0) bp = NULL;
    int result = core_load(bp, name, name ? strlen(name) : 0, &env);
    after_loading(result == 1);
    errno = saved_errno;
    return result;
}

/* Defines a public function that may be handed to ncurses. The rare path is apart, so that the usual one needs no frame. */
#define OURS_OR_NCURSES(type, name, params, args, ours)                  \
    static __attribute__((cold, noinline)) type either_##name params {   \
        const struct ncurses *ncurses = ncurses_if_last();               \
        return ncurses ? ncurses->name args : ours args;                 \
    }                                                                    \
    type name params { return may_hand_over() ? either_##name args : ours args; }

static char *find_string(const char *id, char **area) { return (char *)core_string(id, area ? *area : NULL, area); }

static char *move(const char *format, int column, int row) {
    return format ? (char *)core_goto(format, strlen(format), column, row) : NULL;
}

OURS_OR_NCURSES(int, tgetflag, (const char *id), (id), core_flag)
OURS_OR_NCURSES(int, tgetnum, (const char *id), (id), core_number)
OURS_OR_NCURSES(char *, tgetstr, (const char *id, char **area), (id, area), find_string)
OURS_OR_NCURSES(char *, tgoto, (const char *format, int column, int row), (format, column, row), move)

/* Both variadic functions fetch every argument that a format could use. The spare ones are stale registers and words
 * of the caller's frame, which are safe to copy. */

char *tparm(const char *format, ...) {
    long p[TPARM_PARAMS];
    va_list args;
    va_start(args, format);
#pragma GCC unroll 9
    for (int i = 0; i < TPARM_PARAMS; i++) p[i] = va_arg(args, long);
    va_end(args);

    const struct ncurses *ncurses = may_hand_over() ? ncurses_if_last() : NULL;
    if (ncurses) return ncurses->tparm(format, p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7], p[8]);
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

/* Writes a string but for its first bytes, which are already out. The callback runs with no Go frame on the stack, so it
 * may longjmp. */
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

static inline __attribute__((always_inline)) int write_string(const char *text, int lines, int (*put)(int)) {
    /* -1 is tigetstr's answer for a name that is not a string, and ncurses' tputs refuses it too. */
    if (!text || text == (const char *)-1 || !put) return -1;
    /* Most strings have no byte that could start a delay. The core takes over one byte before the first. */
    const char *next = text;
    if ((*text < '.' || *text > '9') && *text != '$')
        for (; *next && __builtin_expect(next[1] != '$', 1); next++) put((unsigned char)*next);
    if (__builtin_expect(*next, 0)) write_with_delays(text, (size_t)(next - text), lines, put);
    return 0;
}

OURS_OR_NCURSES(int, tputs, (const char *text, int lines, int (*put)(int)), (text, lines, put), write_string)
