/* Finds the process's own terminfo library, which is nearly always ncurses. */
#ifndef DISCOVERY_H
#define DISCOVERY_H

#include "loader.h"
#include "terminfo.h"

/* Returns the terminfo library if the process has one that is safe to use now, and otherwise NULL. */
INTERNAL const struct terminfo *find_terminfo(enum effort effort);

/* Reports whether any object uses more of the library than its termcap functions, and so needs it to hold an entry.
 * Only tgetent may ask, after find_terminfo has given the library. */
INTERNAL bool is_terminfo_imported(void);

/* Returns a word that is NULL for as long as find_terminfo is sure to find nothing, or NULL if there is no such word. */
INTERNAL void *const *word_that_shows_arrivals(void);

/* How this library came into the process, as far as find_terminfo has seen. */
enum role {
    OPENED,    /* The program opened it by name, with dlopen. */
    PRELOADED, /* It is in LD_PRELOAD, and no object asked for it. */
    LINKED,    /* The program or one of its libraries was linked with it. */
};

INTERNAL enum role own_role(void);

#endif
