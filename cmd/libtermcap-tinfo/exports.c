/* The public functions that read the current terminal. */
#include "calls.h"
#include "terminal.h"

#include <stdio.h>

/* With the traced path apart, the usual one keeps nothing across its call. That saves a seventh. */
static COLD int traced_flag(const char *name) {
    return traced_number("tigetflag", name, core_flag_by_name(name));
}

int tigetflag(const char *name) { return traces() ? traced_flag(name) : core_flag_by_name(name); }

static COLD int traced_num(const char *name) {
    return traced_number("tigetnum", name, core_number_by_name(name));
}

int tigetnum(const char *name) { return traces() ? traced_num(name) : core_number_by_name(name); }

char *tigetstr(const char *name) {
    return traced_string("tigetstr", name, (char *)core_string_by_name(name));
}

int tgetflag(const char *id) { return traced_number_by_id("tgetflag", id, core_flag_by_id(id)); }

int tgetnum(const char *id) { return traced_number_by_id("tgetnum", id, core_number_by_id(id)); }

static char *copy_to(char **area, const char *string) {
    char *copy = *area;
    size_t size = strlen(string) + 1;
    *area += size;
    return memmove(copy, string, size);
}

char *tgetstr(const char *id, char **area) {
    char *string = (char *)core_string_by_id(id);
    if (is_string(string) && copies_strings)
        string = copy_of(string);
    else if (is_string(string) && area && *area)
        string = copy_to(area, string);
    return traced_string_by_id("tgetstr", id, string);
}

char *tgoto(const char *format, int column, int row) {
    char *result = is_string(format) ? (char *)core_goto(format, strlen(format), column, row) : NULL;
    return traced_move(format, column, row, result);
}

static inline char *expand(const char *format, long *params, bool may_be_classic) {
    return is_string(format) ? (char *)core_parm(format, strlen(format), params, may_be_classic)
                             : NULL;
}

char *tparm(const char *format, ...) {
    long params[TPARM_PARAMS];
    FETCH_PARAMS(params, format);
    return traced_expansion("tparm", format, params, TPARM_PARAMS, expand(format, params, true));
}

/* On every architecture an int takes a whole word among variadic arguments, and only its low 32
 * bits are used. */
char *tiparm(const char *format, ...) {
    long params[TPARM_PARAMS];
    FETCH_PARAMS(params, format);
    return traced_expansion("tiparm", format, params, TPARM_PARAMS, expand(format, params, false));
}

static bool takes(const char *format, int count, int text_mask) {
    int own_count, own_mask;
    core_scan_format(format, &own_count, &own_mask);
    return own_count == count && own_mask == text_mask;
}

char *tiparm_s(int count, int text_mask, const char *format, ...) {
    long params[TPARM_PARAMS];
    FETCH_PARAMS(params, format);
    char *result =
        is_string(format) && takes(format, count, text_mask) ? expand(format, params, false) : NULL;
    return traced_expansion("tiparm_s", format, params, TPARM_PARAMS, result);
}

int tiscan_s(int *count, int *text_mask, const char *format) {
    if (!is_string(format) || !count || !text_mask) return ERR;
    core_scan_format(format, count, text_mask);
    return OK;
}

int tputs(const char *text, int affected, int (*put)(int)) {
    return write_string(text, affected, put, false);
}

int putp(const char *text) { return write_string(text, 1, putchar, true); }
