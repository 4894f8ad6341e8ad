/* What a search needs from the C library. */
#include "shim.h"

#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>

/* This uses getenv rather than environ, because a shell may define its own getenv. Such a function
 * may reuse the memory of its last result, so each value is copied. */
static struct span variable(const char *name, size_t *used) {
    static char copies[8192];
    const char *value = getenv(name);
    size_t length = value ? strlen(value) : 0;
    if (length > 0 && length <= sizeof copies - *used) {
        memccpy(copies + *used, value, '\0',
                length); /* A fortified memcpy is one of the symbols that musl lacks. */
        value = copies + *used;
        *used += length;
    }
    return (struct span){value, length};
}

/* From glibc 2.42 on, B38400 is 38400 rather than a code. The C library may be newer than at the
 * time of the build. */
static bool speeds_are_rates(void) {
    static enum { UNKNOWN, CODES, RATES } form;
    if (form == UNKNOWN)
        form = glibc_version() && strverscmp(glibc_version(), "2.42") >= 0 ? RATES : CODES;
    return form == RATES;
}

void read_environment(struct request *request) {
    size_t used = 0;
    request->term = variable("TERM", &used);
    request->lines = variable("LINES", &used);
    request->columns = variable("COLUMNS", &used);
    request->sources = variable("TERMCAP_SOURCES", &used);
    request->debug = variable("TERMCAP_DEBUG", &used);
    request->fallback = variable("TERMCAP_FALLBACK", &used);
    request->home = variable("HOME", &used);
    request->termpath = variable("TERMPATH", &used);
    request->terminfo_dirs = variable("TERMINFO_DIRS", &used);
    request->terminfo = variable("TERMINFO", &used);
    request->termcap = variable("TERMCAP", &used);
    request->is_secure = getauxval(AT_SECURE) != 0;
    request->trace = request->is_secure ? (struct span){0} : variable("TERMCAP_TRACE", &used);
    request->speeds_are_rates = speeds_are_rates();

    const char *strings = getenv("TERMCAP_STRINGS");
    static const enum copying usual[] = {[GNU_TERMCAP] = WITHOUT_AREA, [LINUX_TERMCAP] = BESIDE_AREA};
    bool is_asked = strings && !request->is_secure && strcmp(strings, "malloc") == 0;
    copies_strings = is_asked ? IN_PLACE_OF_AREA : usual[request->built_on];
}
