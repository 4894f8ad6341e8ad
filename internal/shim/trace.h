/* TERMCAP_TRACE. Each function here returns the answer that it is given, so that it can wrap a
 * call. */
#ifndef TRACE_H
#define TRACE_H

#include "shim.h"

/* Whether the variable was set when an entry was last sought. */
extern INTERNAL bool is_tracing;

static inline bool traces(void) { return __builtin_expect(is_tracing, 0); }

/* One call. Its subject is an id, a name or a format. */
struct trace {
    const char *call, *subject;
    bool is_id;         /* The subject has two bytes at most, and need not end in NUL. */
    const long *params; /* The format says how many of these are real, up to the count. */
    int count;
    bool is_string; /* The answer is the string, and not the number. */
    const char *string;
    int number;
};

INTERNAL void core_trace(struct trace *trace);

static inline int traced_number(const char *call, const char *subject, int answer) {
    if (traces()) core_trace(&(struct trace){.call = call, .subject = subject, .number = answer});
    return answer;
}

static inline char *traced_expansion(const char *call, const char *format, const long *params,
                                     int count, char *answer) {
    if (traces()) core_trace(&(struct trace){call, format, false, params, count, true, answer, 0});
    return answer;
}

static inline char *traced_string(const char *call, const char *subject, char *answer) {
    return traced_expansion(call, subject, NULL, 0, answer);
}

static inline int traced_number_by_id(const char *call, const char *id, int answer) {
    if (traces()) core_trace(&(struct trace){call, id, .is_id = true, .number = answer});
    return answer;
}

static inline char *traced_string_by_id(const char *call, const char *id, char *answer) {
    if (traces()) core_trace(&(struct trace){call, id, true, .is_string = true, .string = answer});
    return answer;
}

static inline char *traced_move(const char *format, int column, int row, char *answer) {
    return traces() ? traced_expansion("tgoto", format, (long[]){column, row}, 2, answer) : answer;
}

#endif
