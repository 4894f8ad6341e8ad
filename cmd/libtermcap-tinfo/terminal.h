/* What this library's C and Go share. */
#ifndef TERMINAL_H
#define TERMINAL_H

#include "shim.h"

#include <tinfo/functions.h>
#include <tinfo/terminal.h>

/* A terminal is one block from malloc. This is its start, and its arrays and strings follow. */
struct terminal {
    TERMTYPE type;
    int32_t *numbers; /* These are whole, where those of the type are cut to a short. */
    char *name;
    speed_code speed;
    int32_t variables[26];
    bool is_honest; /* None of its formats asks for a string in place of a number. This is false until that is known. */

    /* A terminal from tgetent belongs to the library, until tgetent is given the same buffer again. */
    const char *buffer;
    struct terminal *next_from_tgetent;
};

/* How a terminal's size is to be found, and what was found. */
struct sizing {
    int descriptor;
    bool uses_env, uses_tioctl;
    int lines_to_export, columns_to_export; /* If not 0, the variable is to be set to this. */
};

/* The terminal from the last tgetent, whose termcap calls the shim's entry answers. */
extern INTERNAL struct terminal *_Atomic viewed;

static inline struct terminal *current(void) { return (struct terminal *)cur_term; }

/* The core, in Go. These follow core_search. core_measure returns the size of the block that core_build fills. */
INTERNAL void core_watch_parents(void);
INTERNAL size_t core_measure(size_t name_length);
INTERNAL void core_build(struct terminal *terminal, const_char *name, size_t name_length);
INTERNAL void core_size(struct terminal *terminal, struct sizing *sizing, bool publishes, bool speeds_are_rates);

/* These return a capability's position in its array, or -1. */
enum kind { FLAG, NUMBER, STRING };
INTERNAL int core_find_name(struct terminal *terminal, int kind, const_char *name);
INTERNAL int core_find_id(struct terminal *terminal, int kind, const_char *id);

INTERNAL int core_baud(speed_code speed);

/* The terminal may be NULL. With is_text, a format may be classic. */
INTERNAL uintptr_t core_goto_on(struct terminal *terminal, bool is_text, const_char *format, size_t length, int column, int row);
INTERNAL uintptr_t core_parm_on(struct terminal *terminal, bool is_text, const_char *format, size_t length, long *params);
INTERNAL bool core_takes(const_char *format, int count, int text_mask);

extern INTERNAL bool viewed_is_text;

#endif
