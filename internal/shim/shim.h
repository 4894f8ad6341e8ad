/* What the C shim and the Go core share. */
#ifndef SHIM_H
#define SHIM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The installed header has the type that the build's setting gives ospeed. This one has the default. */
#define ospeed default_ospeed
#include <termcap.h>
#undef ospeed
#ifndef OSPEED
#define OSPEED short
#endif
extern OSPEED ospeed;

#ifdef BRIDGE_DIRECT
#include "bridge.h"
#endif

/* Gives the library an empty ELF note, in a section of some name. It outlasts a static link and
 * strip, and termcap-standin --which looks for it. */
#define IDENTIFY_AS(name)                                                                          \
    __asm__(".pushsection .note." name ", \"a\", %note; .balign 4; .long 11, 0, 1; .asciz "        \
                                       "\"libtermcap\"; .balign 4; .popsection")

#define INTERNAL __attribute__((visibility("hidden")))

/* Reports whether the process has never had a second thread. Only glibc tells, from 2.32 on. With
 * any other C library, a process counts as threaded. */
static inline bool is_single_threaded(void) {
    extern char __libc_single_threaded __attribute__((weak));
    return &__libc_single_threaded && __libc_single_threaded;
}

/* Returns NULL for any other C library. In the shared library the reference is weak, so that a musl
 * program that inherits a glibc build in LD_PRELOAD still starts. In the archive, a weak reference
 * would not bring the function in. */
static inline const char *glibc_version(void) {
#if defined STATIC_LIBRARY && defined __GLIBC__
    extern const char *gnu_get_libc_version(void);
    return gnu_get_libc_version();
#else
    extern const char *gnu_get_libc_version(void) __attribute__((weak));
    return gnu_get_libc_version ? gnu_get_libc_version() : NULL;
#endif
}

/* The old library that a program was built on. Red Hat's counts as Linux's, which had its soname. */
enum ancestor { NO_ANCESTOR, GNU_TERMCAP, LINUX_TERMCAP };

/* When tgetstr returns a copy from malloc, as the last tgetent has settled. */
extern INTERNAL enum copying {
    NEVER,
    WITHOUT_AREA,    /* This is GNU's rule. */
    BESIDE_AREA,     /* Red Hat's programs may free any result, and Linux's may read their area. */
    IN_PLACE_OF_AREA /* This is Red Hat's own rule, which TERMCAP_STRINGS asks for. */
} copies_strings;

/* cgo has no other way to spell these. */
typedef const char const_char;
typedef __typeof__(ospeed) speed_code;

enum { LOCK_WORDS = 16, MAX_EXPANSION = 64 * 1024, TPARM_PARAMS = 9, TPARAM_PARAMS = 4 };

struct span {
    const char *start;
    size_t length;
};

/* One call that loads an entry, with the environment at that moment. */
struct request {
    const char *name; /* This is NULL for $TERM. */
    char *buffer;     /* tgetent's */
    enum ancestor built_on;

    struct span term, lines, columns;
    struct span sources, debug, trace, termcap, termpath, terminfo, terminfo_dirs, home, fallback;
    bool is_secure;        /* The process is set-uid or set-gid. */
    bool speeds_are_rates; /* In the process's C library, B38400 is 38400. */
};

/* What tgetent returns. */
enum { FOUND = 1, NO_ENTRY = 0, NO_DATABASE = -1 };

/* What libtermcap's own search has found, for the hand-over to weigh. */
struct finding {
    int result;
    bool is_text;
    bool yields_to_terminfo; /* No file has the name, so an entry from ncurses would be better. */
    bool uses_terminfo;      /* terminfo is among the sources. */
};

/* One step of tputs, which writes the bytes from..to of the string and then pads or pauses. */
struct step {
    bool is_putp;
    size_t from, to;
    int pads, milliseconds;
    bool last;
    intptr_t cursor[3]; /* This belongs to the core, and must be zero before the first step. */
};

/* What core_param returns in place of a length. */
enum { TOO_LONG = -1, NOT_NUMERIC = -2 };

/* Fills in the rest of a request that has its name and its buffer, and sets copies_strings. */
INTERNAL void read_environment(struct request *request);

/* Each function whose name starts with core_ is in Go. A uintptr_t that one returns is an address,
 * or 0. */
INTERNAL void core_recover(void);
INTERNAL void core_note_answer(bool is_found);

/* Reports whether there is evidence that a thread has left the call that holds the lock. The lock's
 * words are at address, and each holds value for as long as that call runs. */
INTERNAL bool core_has_left_frame(int thread, uintptr_t address, uintptr_t value);

/* Each library has its own form of these two, which answers for its current terminal. */
INTERNAL int core_param(const_char *format, char *buffer, int size, long *params);
INTERNAL void core_step(const_char *text, size_t length, int lines, struct step *step);

#endif
