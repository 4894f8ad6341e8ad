/* Finds ncurses among some objects. Any other terminfo library, such as netbsd-curses, counts as
 * ncurses too. */
#ifndef DISCOVERY_H
#define DISCOVERY_H

#include "loader.h"

#define HANDED_OVER(X) X(tgetent) X(tgetflag) X(tgetnum) X(tgetstr) X(tgoto) X(tparm) X(tputs)
#define POINTER_TO(name) __typeof__(name) *name;

struct ncurses {
    loaded_object *object;
    HANDED_OVER(POINTER_TO)

    /* The current entry is in a variable or, in a re-entrant ncurses, comes from a function. */
    void *const volatile *cur_term;
    void *(*get_cur_term)(void);

    bool shows_names; /* An entry is known to start with its names. Another library's entry is never read. */
};

static inline void *entry_of(const struct ncurses *ncurses) {
    if (ncurses->get_cur_term) return ncurses->get_cur_term();
    return ncurses->cur_term ? *ncurses->cur_term : NULL;
}

/* What the process started with. It never changes. */
extern INTERNAL struct start {
    struct list objects;
    struct ncurses ncurses; /* This is the first of them, if its object is not NULL. */
    bool has_several;       /* There is another, as when libtinfo.so.5 is beside libtinfo.so.6. */

    /* Calls may be handed over at all. Whoever opens this library by name wants its own answers. */
    bool is_wanted;
    enum ancestor built_on;
} start;

/* Fills in start. */
INTERNAL void survey_start(void);

/* Reports whether an object is an ncurses whose code can run, and if so describes it. */
INTERNAL bool describe(loaded_object *object, struct ncurses *ncurses);

/* Reports whether any late object is an ncurses, even one that is still being loaded. */
INTERNAL bool has_late_ncurses(struct list all);

/* Returns the object whose code has an address, or NULL. */
INTERNAL loaded_object *object_at(struct list objects, const void *address);

/* Finds the ncurses that an object's calls would reach, unless that is the first. */
INTERNAL bool find_other_binding(struct list objects, loaded_object *caller, const struct ncurses *first, struct ncurses *bound);

/* Reports whether any object uses more of ncurses than its termcap functions. Only tgetent may
 * ask. */
INTERNAL bool is_terminfo_imported(struct list objects, const struct ncurses *ncurses);

/* Reports whether an object was linked with this library, or with one of the old ones. */
INTERNAL bool is_linked(loaded_object *object);

#endif
