/* The hand-over. In a process that also has a terminfo library, calls follow whichever library loaded an entry last. */
#ifndef HANDOVER_H
#define HANDOVER_H

#include "terminfo.h"

/* What tgetent must know about the process's terminfo library. */
struct neighbour {
    const struct terminfo *library; /* This is NULL if there is none. */
    bool needs_entry;               /* Something in the process reads the entry that the library holds. */
    bool may_be_asked;              /* The library may answer for a terminal that no file of ours has. */
    bool is_preloaded_over;         /* The program was built for that library, and knows nothing of this one. */
};

/* Whose entry a call of tgetent has made current. */
enum loaded { LOADED_NOTHING, LOADED_OURS, LOADED_THEIRS };

#ifdef STATIC_LIBRARY

static inline bool may_hand_over(void) { return false; }
static inline const struct terminfo *terminfo_if_newer(void) { return NULL; }
static inline struct neighbour before_loading(void) { return (struct neighbour){0}; }
static inline void after_loading(const struct neighbour *neighbour, enum loaded loaded) { (void)neighbour, (void)loaded; }

#else

/* Each call must first decide whether to go to the terminfo library. To keep that cheap, it reads the word that this
 * points to, which is NULL when the answer is no. */
extern INTERNAL void *const volatile *_Atomic watched;

static inline bool may_hand_over(void) { return __builtin_expect(*watched != NULL, 0); }

/* Returns the terminfo library if calls are to go to it, and otherwise NULL. */
INTERNAL const struct terminfo *terminfo_if_newer(void);

/* These two go around tgetent's own work. */
INTERNAL struct neighbour before_loading(void);
INTERNAL void after_loading(const struct neighbour *neighbour, enum loaded loaded);

#endif

#endif
