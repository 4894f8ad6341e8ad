/* The public functions besides tgetent and tparam. Each may be handed to ncurses, or traced. That
 * rare path is a function of its own, so that the usual path needs no stack frame. In an either_…
 * function, either library may answer. */
#include "calls.h"
#include "entry.h"
#include "handover.h"

static inline char *find_string(const char *id, char **area) {
    return (char *)core_string(id, area ? *area : NULL, area);
}

static inline char *expand_move(const char *format, int column, int row) {
    return format ? (char *)core_goto(format, strlen(format), column, row) : NULL;
}

static inline bool is_rare(void) { return may_hand_over() || traces(); }

static COLD int either_tgetflag(const char *id, const void *caller) {
    struct call call = {.function = TGETFLAG, .caller = caller, .text = id};
    return traced_number_by_id("tgetflag", id, hand_over(&call) ? call.number : core_flag(id));
}

int tgetflag(const char *id) { return is_rare() ? either_tgetflag(id, CALLER) : core_flag(id); }

static COLD int either_tgetnum(const char *id, const void *caller) {
    struct call call = {.function = TGETNUM, .caller = caller, .text = id};
    return traced_number_by_id("tgetnum", id, hand_over(&call) ? call.number : core_number(id));
}

int tgetnum(const char *id) { return is_rare() ? either_tgetnum(id, CALLER) : core_number(id); }

static COLD char *either_tgetstr(const char *id, char **area, const void *caller) {
    struct call call = {
        .function = TGETSTR, .caller = caller, .text = id,
        .area = copies_strings == IN_PLACE_OF_AREA ? NULL : area};
    bool is_copied = copies_strings == WITHOUT_AREA ? !(area && *area) : copies_strings != NEVER;
    char *string = hand_over(&call) ? call.string : find_string(id, call.area);
    return traced_string_by_id("tgetstr", id, is_copied ? copy_of(string) : string);
}

char *tgetstr(const char *id, char **area) {
    return is_rare() || __builtin_expect(copies_strings, 0) ? either_tgetstr(id, area, CALLER)
                                                            : find_string(id, area);
}

static COLD char *either_tgoto(const char *format, int column, int row, const void *caller) {
    struct call call = {
        .function = TGOTO, .caller = caller, .text = format, .numbers = (long[]){column, row}};
    return traced_move(format, column, row,
                       hand_over(&call) ? call.string : expand_move(format, column, row));
}

char *tgoto(const char *format, int column, int row) {
    return is_rare() ? either_tgoto(format, column, row, CALLER) : expand_move(format, column, row);
}

/* The result is stored rather than returned, so that the call takes no room on the stack while the
 * core expands. */
static COLD bool hand_over_tparm(const char *format, const long *params, const void *caller,
                                 char **result) {
    struct call call = {.function = TPARM, .caller = caller, .text = format, .numbers = params};
    bool is_answered = hand_over(&call);
    *result = call.string;
    return is_answered;
}

char *tparm(const char *format, ...) {
    long params[TPARM_PARAMS];
    char *result;
    FETCH_PARAMS(params, format);
    bool is_answered = may_hand_over() && hand_over_tparm(format, params, CALLER, &result);
    if (!is_answered) result = format ? (char *)core_parm(format, strlen(format), params) : NULL;
    return traced_expansion("tparm", format, params, TPARM_PARAMS, result);
}

/* Every library sends a string that has no delay in the same way. So such a string is never handed
 * over, which keeps the commonest call in a signal handler away from the loader altogether. */
static COLD int either_tputs(const char *text, int lines, int (*put)(int), const void *caller) {
    bool is_plain = is_string(text) && !may_start_with_delay(text) && !strchr(text, '$');
    struct call call = {
        .function = TPUTS, .caller = caller, .text = text, .numbers = (long[]){lines}, .put = put};
    return !is_plain && hand_over(&call) ? call.number : write_string(text, lines, put, false);
}

int tputs(const char *text, int lines, int (*put)(int)) {
    return may_hand_over() ? either_tputs(text, lines, put, CALLER)
                           : write_string(text, lines, put, false);
}

__typeof__(tputs) own_tputs __attribute__((alias("tputs")));
