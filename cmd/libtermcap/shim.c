/* The public symbols, and the little that the core cannot do without a runtime: anything that calls C. */
#include "core.h"
#include "preload.h"

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <time.h>

char PC, *UP, *BC;
speed_code ospeed;
int tputs_baud_rate, tgetent_bufsize = 1024;

/* Until this is set, a process that uses ncurses gets ncurses' tputs, tgoto and tparm. */
static _Atomic bool holds_entry;

static bool hands_on(void) { return __builtin_expect(!holds_entry, 0) && terminfo_is_linked(); }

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
    tgetent_function *next = tgetent_for_terminfo_users(__builtin_return_address(0));
    if (next) next(bp, name);

    struct environment env;
    read_environment(&env);
    int result = core_load(bp, name, name ? strlen(name) : 0, &env);
    if (result == 1) holds_entry = true;
    errno = saved_errno;
    return result;
}

char *tgetstr(const char *id, char **area) { return (char *)core_string(id, area ? *area : NULL, area); }

char *tgoto(const char *format, int column, int row) {
    if (hands_on() && next_tgoto()) return next_tgoto()(format, column, row);
    return format ? (char *)core_goto(format, column, row) : NULL;
}

/* Both variadic functions fetch every argument that a format could use. The spare ones are stale registers and words
 * of the caller's frame, which are safe to copy. */

char *tparm(const char *format, ...) {
    long p[TPARM_PARAMS];
    va_list args;
    va_start(args, format);
    for (int i = 0; i < TPARM_PARAMS; i++) p[i] = va_arg(args, long);
    va_end(args);

    if (hands_on() && next_tparm()) return next_tparm()(format, p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7], p[8]);
    return format ? (char *)core_parm(format, strlen(format), p) : NULL;
}

static char *expand_on_heap(const char *format, int *params) {
    int saved_errno = errno;
    char *fitted = NULL, *roomy = malloc(MAX_EXPANSION + 1);
    int length = core_param(format, roomy, MAX_EXPANSION + 1, params);
    if (length >= 0) fitted = realloc(roomy, (size_t)length + 1);
    if (!fitted) free(roomy);
    errno = saved_errno;
    return fitted;
}

char *tparam(const char *format, char *buffer, int size, ...) {
    int params[TPARAM_PARAMS];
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

/* The callback runs with no Go frame on the stack, so it may longjmp. */
static void write_text(const char *from, const char *to, int (*put)(int)) {
    for (; from < to; from++) put((unsigned char)*from);
}

static void write_with_delays(const char *text, int lines, int (*put)(int)) {
    size_t length = strlen(text);
    for (struct step step = {0}; !step.last;) {
        core_step(text, length, lines, &step);
        write_text(text + step.from, text + step.to, put);
        for (int i = 0; i < step.pads; i++) put((unsigned char)PC);
        if (step.milliseconds > 0) pause_for(step.milliseconds);
    }
}

int tputs(const char *text, int lines, int (*put)(int)) {
    if (hands_on() && next_tputs()) return next_tputs()(text, lines, put);
    /* -1 is tigetstr's answer for a name that is not a string, and ncurses' tputs refuses it too. */
    if (!text || text == (const char *)-1 || !put) return -1;
    intptr_t length = core_plain_length(text);
    if (length >= 0)
        write_text(text, text + length, put);
    else
        write_with_delays(text, lines, put);
    return 0;
}
