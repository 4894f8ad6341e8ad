/* This library's own form of the calls that both C libraries export. They are in line, since each
 * is only a few nanoseconds long. */
#ifndef CALLS_H
#define CALLS_H

#include "shim.h"
#include "trace.h"

#include <stdarg.h>
#include <string.h>

#define COLD __attribute__((cold, noinline))

/* Returns a copy from malloc, or NULL, and leaves errno alone. */
INTERNAL char *copy_of(const char *string);

/* A variadic function fetches every argument that a format could use. The spare ones are stale
 * registers and words of the caller's frame, which are safe to copy. */
#define FETCH_PARAMS(params, last_named)                                                     \
    do {                                                                                     \
        va_list args;                                                                        \
        va_start(args, last_named);                                                          \
        _Pragma("GCC unroll 9") for (int i = 0; i < TPARM_PARAMS; i++) params[i] = va_arg(args, long); \
        va_end(args);                                                                        \
    } while (0)

INTERNAL void pause_for(int milliseconds);

/* Writes the rest of a string whose first bytes are already out. */
INTERNAL void write_with_delays(const char *text, size_t written, int lines, int (*put)(int),
                                bool is_putp);

/* tigetstr gives -1 for a name that is not a string, and ncurses' tputs refuses that value too. */
static inline bool is_string(const char *text) { return text && text != (const char *)-1; }

static inline bool may_start_with_delay(const char *text) {
    return (*text >= '.' && *text <= '9') || *text == '$';
}

static inline __attribute__((always_inline)) int write_string(const char *text, int lines,
                                                              int (*put)(int), bool is_putp) {
    if (!is_string(text) || !put) return -1;
    /* Most strings have no byte that could start a delay. The core takes over one byte before the
     * first such byte. */
    const char *next = text;
    if (!may_start_with_delay(text))
        for (; *next && __builtin_expect(next[1] != '$', 1); next++) put((unsigned char)*next);
    if (__builtin_expect(*next, 0))
        write_with_delays(text, (size_t)(next - text), lines, put, is_putp);
    return 0;
}

#endif
