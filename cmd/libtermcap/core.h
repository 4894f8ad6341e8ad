/* What the C shim and the Go core share. */
#ifndef CORE_H
#define CORE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <termcap.h>

#ifdef BRIDGE_DIRECT
#include "bridge.h"
#endif

#define INTERNAL __attribute__((visibility("hidden")))

/* cgo has no other way to spell these. */
typedef const char const_char;
typedef __typeof__(ospeed) speed_code;

enum { MAX_EXPANSION = 64 * 1024, TPARM_PARAMS = 9, TPARAM_PARAMS = 4 };

struct span {
    const char *start;
    size_t length;
};

struct environment {
    struct span term, lines, columns;
    struct span sources, debug, termcap, termpath, terminfo, terminfo_dirs, home;
    int secure; /* the process is set-uid or set-gid */
};

/* One step of tputs: write from..to of the string, then pad or pause. */
struct step {
    size_t from, to;
    int pads, milliseconds;
    bool last;
    intptr_t cursor[3]; /* the core's; zero before the first step */
};

/* What core_param returns in place of a length. */
enum { TOO_LONG = -1, NOT_NUMERIC = -2 };

/* The core, in Go. A uintptr_t is an address, or 0. */
INTERNAL int core_load(char *bp, const_char *name, size_t length, struct environment *env);
INTERNAL int core_flag(const_char *id);
INTERNAL int core_number(const_char *id);
INTERNAL uintptr_t core_string(const_char *id, char *dst, char **area);
INTERNAL uintptr_t core_goto(const_char *format, size_t length, int column, int row);
INTERNAL uintptr_t core_parm(const_char *format, size_t length, long *params);
INTERNAL int core_param(const_char *format, char *buffer, int size, long *params);
INTERNAL void core_step(const_char *text, size_t length, int lines, struct step *step);

#endif
