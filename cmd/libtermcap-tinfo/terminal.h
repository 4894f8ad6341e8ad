/* What this library's C and Go share. Every function here works on cur_term. */
#ifndef TERMINAL_H
#define TERMINAL_H

#include "shim.h"

#include <tinfo/functions.h>
#include <tinfo/screenless.h>
#include <tinfo/terminal.h>

enum { TTYTYPE_SIZE = 256 };

/* A terminal is up to two blocks from malloc: the terminal itself, and its termcap view. */
enum { TERMINAL_BLOCK, VIEW_BLOCK, BLOCKS };

struct blocks {
    uintptr_t addresses[BLOCKS];
};

/* One call of tgetent or setupterm. The core decides, and leaves to C whatever needs the C
 * library. */
struct load {
    struct request request;
    bool is_tgetent;
    int descriptor;

    size_t sizes[BLOCKS]; /* core_find_terminal asks for these, and a size of 0 is not wanted. */
    struct blocks allocated, to_free;
    int lines_to_export, columns_to_export; /* If one is not 0, its variable is to be set to it. */

    /* These are tgetent's result or setupterm's status, and what setupterm says if it fails. */
    int status;
    uintptr_t message;
    bool message_names_terminal;
};

/* The settings of use_env, use_tioctl and use_extended_names. */
extern INTERNAL bool ignores_env, uses_tioctl, ignores_extended;

/* These three run under the lock. If the first reports true, the second must follow. */
INTERNAL bool core_find_terminal(struct load *load);
INTERNAL void core_open_terminal(struct load *load);
INTERNAL void core_close_terminal(TERMINAL *terminal, struct blocks *to_free);

INTERNAL void core_make_current(TERMINAL *terminal);
INTERNAL uintptr_t core_name(void);
INTERNAL int core_baud(void);
INTERNAL uintptr_t core_version(void);

/* What a terminal's modes may be saved for. */
enum { FOR_SHELL, FOR_PROGRAM, FOR_RESETTY, PURPOSES };

INTERNAL bool core_save_modes(int purpose);
INTERNAL bool core_restore_modes(int purpose);

/* Returns the string that sets some attributes, or 0 if there is no terminal. */
INTERNAL uintptr_t core_change_attributes(unsigned wanted);

INTERNAL int core_flag_by_name(const_char *name);
INTERNAL int core_number_by_name(const_char *name);
INTERNAL uintptr_t core_string_by_name(const_char *name);
INTERNAL int core_flag_by_id(const_char *id);
INTERNAL int core_number_by_id(const_char *id);
INTERNAL uintptr_t core_string_by_id(const_char *id);

INTERNAL uintptr_t core_goto(const_char *format, size_t length, int column, int row);
INTERNAL uintptr_t core_parm(const_char *format, size_t length, long *params, bool may_be_classic);
INTERNAL void core_scan_format(const_char *format, int *count, int *text_mask);

/* Whether the program has loaded the library under one of the sonames that end in 5. */
extern INTERNAL bool is_abi5;

#endif
