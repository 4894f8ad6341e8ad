/* tgetent, and what it needs from the C library: the environment, and calls to the process's terminfo library. */
#include "shim.h"
#include "handover.h"
#include "lock.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#ifdef __GLIBC__
#include <gnu/libc-version.h>
#endif

/* This uses getenv rather than environ, because a shell may define its own getenv. Such a function may reuse the
 * memory of its last result, so each value is copied. */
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

/* From glibc 2.42 on, B38400 is 38400 rather than a code. The C library may be newer than at the time of the build. */
static bool speeds_are_rates(void) {
#ifdef __GLIBC__
    static enum { UNKNOWN, CODES, RATES } form;
    if (form == UNKNOWN) form = strverscmp(gnu_get_libc_version(), "2.42") >= 0 ? RATES : CODES;
    return form == RATES;
#else
    return false;
#endif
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
    env->is_secure = getauxval(AT_SECURE) != 0;
    env->speeds_are_rates = speeds_are_rates();
}

static bool wants_copies(const struct environment *env) {
    const char *strings = getenv("TERMCAP_STRINGS");
    return strings && !env->is_secure && strcmp(strings, "malloc") == 0;
}

static int load(char *bp, const char *name) {
    struct neighbour neighbour = before_loading();
    bool theirs_is_loaded = neighbour.needs_entry && neighbour.library->tgetent(bp, name) == FOUND;

    struct environment env;
    read_environment(&env);
    copies_strings = wants_copies(&env);
    struct finding finding;
    core_search(name, name ? strlen(name) : 0, &env, &finding);

    /* A terminfo library may have a database of its own, whose entry is better than a built-in one or none. */
    bool asks_neighbour = neighbour.may_be_asked && finding.yields_to_terminfo;
    if (asks_neighbour && !neighbour.needs_entry) theirs_is_loaded = neighbour.library->tgetent(bp, name) == FOUND;
    if (asks_neighbour) core_note_answer(theirs_is_loaded);
    if (asks_neighbour && theirs_is_loaded) {
        after_loading(&neighbour, LOADED_THEIRS);
        return FOUND;
    }

    /* ncurses ignores bp, so its programs may pass a tiny one. A program that reads bp must name its sources. */
    if (neighbour.is_preloaded_over && env.sources.length == 0) bp = NULL;
    if (finding.result == FOUND) {
        core_load(bp, &env);
    } else {
        PC = 0;
        UP = BC = NULL;
    }
    after_loading(&neighbour, finding.result == FOUND ? LOADED_OURS : LOADED_NOTHING);
    return finding.result;
}

int tgetent(char *bp, const char *name) {
    int saved_errno = errno;
    int result = NO_DATABASE;
    struct turn turn;
    if (take_turn(&turn)) {
        if (turn.follows_abandoned) core_recover();
        result = load(bp, name);
        end_turn(&turn);
    }
    errno = saved_errno;
    return result;
}
