/* What a search needs from the C library. */
#include "shim.h"

#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>

/* This uses getenv rather than environ, because a shell may define its own getenv. Such a function may reuse the
 * memory of its last result, so each value is copied. */
static struct span variable(const char *name, size_t *used) {
    static char copies[8192];
    const char *value = getenv(name);
    size_t length = value ? strlen(value) : 0;
    if (length > 0 && length <= sizeof copies - *used) {
        memccpy(copies + *used, value, '\0', length); /* A fortified memcpy is one of the symbols that musl lacks. */
        value = copies + *used;
        *used += length;
    }
    return (struct span){value, length};
}

/* From glibc 2.42 on, B38400 is 38400 rather than a code. The C library may be newer than at the time of the build. */
static bool speeds_are_rates(void) {
    static enum { UNKNOWN, CODES, RATES } form;
    if (form == UNKNOWN) form = glibc_version() && strverscmp(glibc_version(), "2.42") >= 0 ? RATES : CODES;
    return form == RATES;
}

void read_environment(struct environment *env) {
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
    env->skips_view = false;
    env->is_secure = getauxval(AT_SECURE) != 0;
    env->trace = env->is_secure ? (struct span){0} : variable("TERMCAP_TRACE", &used);
    env->speeds_are_rates = speeds_are_rates();

    const char *strings = getenv("TERMCAP_STRINGS");
    env->wants_copies = strings && !env->is_secure && strcmp(strings, "malloc") == 0;
}
