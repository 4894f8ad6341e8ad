/* The public functions that read the current terminal. */
#include "calls.h"
#include "terminal.h"

#include <limits.h>
#include <stdio.h>

#include <tinfo/capabilities.h>

#define NO_STRING ((char *)-1)

static bool is_viewed(void) { return cur_term && current() == viewed; }

static bool is_text(void) { return viewed_is_text && is_viewed(); }

static inline int by_name(enum kind kind, const char *name) { return cur_term && name ? core_find_name(current(), kind, name) : -1; }

static int by_id(enum kind kind, const char *id) { return cur_term && id ? core_find_id(current(), kind, id) : -1; }

/* The short comes first, since the program may have stored it through a macro. Only SHRT_MAX may stand for a larger
 * number, which the terminal keeps in 32 bits. */
static inline int number_at(int i) {
    int number = cur_term->type.Numbers[i];
    if (number == SHRT_MAX && current()->numbers[i] > number) return current()->numbers[i];
    return number < 0 ? -1 : number;
}

int tigetflag(const char *name) {
    int i = by_name(FLAG, name);
    return traced_number("tigetflag", name, i < 0 ? -1 : cur_term->type.Booleans[i]);
}

int tigetnum(const char *name) {
    int i = by_name(NUMBER, name);
    return traced_number("tigetnum", name, i < 0 ? -2 : number_at(i));
}

char *tigetstr(const char *name) {
    int i = by_name(STRING, name);
    return traced_string("tigetstr", name, i < 0 ? NO_STRING : cur_term->type.Strings[i]);
}

static int flag_by_id(const char *id) {
    if (is_viewed()) return core_flag(id);
    int i = by_id(FLAG, id);
    return i >= 0 && cur_term->type.Booleans[i];
}

static int number_by_id(const char *id) {
    if (is_viewed()) return core_number(id);
    int i = by_id(NUMBER, id);
    return i < 0 ? -1 : number_at(i);
}

static char *string_by_id(const char *id, char **area) {
    if (is_viewed()) return find_string(id, area);
    int i = by_id(STRING, id);
    char *string = i < 0 ? NULL : cur_term->type.Strings[i];
    if (!is_string(string) || !area || !*area) return string;
    char *copy = *area;
    *area = stpcpy(copy, string) + 1;
    return copy;
}

int tgetflag(const char *id) { return traced_number_by_id("tgetflag", id, flag_by_id(id)); }

int tgetnum(const char *id) { return traced_number_by_id("tgetnum", id, number_by_id(id)); }

char *tgetstr(const char *id, char **area) {
    return traced_string_by_id("tgetstr", id, copies_strings ? copy_of(string_by_id(id, NULL)) : string_by_id(id, area));
}

char *tgoto(const char *format, int column, int row) {
    char *result = is_string(format) ? (char *)core_goto_on(current(), is_text(), format, strlen(format), column, row) : NULL;
    return traced_move(format, column, row, result);
}

static inline char *expand(struct terminal *terminal, bool may_be_classic, const char *format, long *params) {
    return is_string(format) ? (char *)core_parm_on(terminal, may_be_classic, format, strlen(format), params) : NULL;
}

char *tparm(const char *format, ...) {
    long params[TPARM_PARAMS];
    FETCH_PARAMS(params, format);
    return traced_expansion("tparm", format, params, TPARM_PARAMS, expand(current(), is_text(), format, params));
}

/* On every architecture an int takes a whole word among variadic arguments, and only its low 32 bits are used. */
char *tiparm(const char *format, ...) {
    long params[TPARM_PARAMS];
    FETCH_PARAMS(params, format);
    return traced_expansion("tiparm", format, params, TPARM_PARAMS, expand(current(), false, format, params));
}

char *tiparm_s(int count, int text_mask, const char *format, ...) {
    long params[TPARM_PARAMS];
    FETCH_PARAMS(params, format);
    char *result = is_string(format) && core_takes(format, count, text_mask) ? expand(current(), false, format, params) : NULL;
    return traced_expansion("tiparm_s", format, params, TPARM_PARAMS, result);
}

static enum delays terminfo_delays(void) { return !cur_term ? DROPPED : no_pad_char ? PAUSED : PADDED; }

int tputs(const char *text, int affected, int (*put)(int)) {
    return write_string(text, affected, put, is_text() ? AS_IN_ENTRY : terminfo_delays());
}

int putp(const char *text) { return write_string(text, 1, putchar, terminfo_delays()); }
