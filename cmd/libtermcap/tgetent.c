#include "entry.h"
#include "handover.h"
#include "lock.h"
#include "trace.h"

#include <errno.h>

IDENTIFY_AS("libtermcap");

static int load(char *bp, const char *name, const void *caller) {
    struct request request = {.name = name};
    struct load load = {.caller = caller, .bp = bp, .name = name, .is_ours = true};
    read_environment(&request);
    core_search(&request, &load.finding);
    load.result = load.finding.result;
    choose_owner(&load);

    /* An entry that ncurses owns is kept here too, to answer if ncurses is unloaded. */
    if (load.finding.result == FOUND && !load.is_bound_elsewhere) core_publish();
    if (load.is_ours && load.result == FOUND) {
        request.buffer = load.bp;
        core_set_variables(&request);
    } else if (load.is_ours) {
        PC = 0;
        UP = BC = NULL;
    }
    return load.result;
}

int tgetent(char *bp, const char *name) {
    int saved_errno = errno;
    int result = NO_DATABASE;
    struct lock lock;
    if (acquire(&lock)) {
        result = load(bp, name, CALLER);
        release(&lock);
    }
    errno = saved_errno;
    return traced_number("tgetent", name, result);
}
