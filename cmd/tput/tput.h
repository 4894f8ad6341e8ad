/* What this program's C and Go share. */
#ifndef TPUT_H
#define TPUT_H

#include <stdbool.h>
#include <stddef.h>

#ifdef BRIDGE_DIRECT
#include "bridge.h"
#endif

/* This has the layout of a Go string. */
struct span {
    const char *start;
    size_t length;
};

struct run {
    struct span *words; /* The arguments come first, and then the environment. */
    size_t arguments, variables;
    bool is_secure; /* The process is set-uid or set-gid. */

    /* After a failure these hold what to print, and any errno that is its cause. */
    char message[512];
    int error_number;
};

/* This is in Go, and returns the exit status. */
__attribute__((visibility("hidden"))) int core_run(struct run *run);

#endif
