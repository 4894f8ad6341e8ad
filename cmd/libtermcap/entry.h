/* What this library's C and Go share: the one current entry. */
#ifndef ENTRY_H
#define ENTRY_H

#include "shim.h"

/* Does the work of tgetent. The caller is NULL if the program has made no such call. */
INTERNAL int load_entry(char *bp, const char *name, const void *caller);

/* This library's tputs, even where a static link has given that name to ncurses'. */
INTERNAL __typeof__(tputs) own_tputs;

/* These are the steps of tgetent. */
INTERNAL void core_search(struct request *request, struct finding *finding);
INTERNAL void core_inline_delays(void);
INTERNAL void core_publish(void);
INTERNAL void core_set_variables(struct request *request);

INTERNAL int core_flag(const_char *id);
INTERNAL int core_number(const_char *id);
INTERNAL uintptr_t core_string(const_char *id, char *dst, char **area);
INTERNAL uintptr_t core_goto(const_char *format, size_t length, int column, int row);
INTERNAL uintptr_t core_parm(const_char *format, size_t length, long *params);

#endif
