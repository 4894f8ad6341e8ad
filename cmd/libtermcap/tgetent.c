#include "entry.h"
#include "handover.h"
#include "lock.h"
#include "trace.h"

#include <errno.h>

IDENTIFY_AS("libtermcap");

int tgetent_bufsize = 1024;

static int load(char *bp, const char *name, const void *caller) {
    struct request request = {.name = name, .built_on = built_on()};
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
    } else if (load.is_ours && !request.built_on) {
        PC = 0;
        UP = BC = NULL;
    }
    return load.result;
}

int load_entry(char *bp, const char *name, const void *caller) {
    int saved_errno = errno;
    int result = NO_DATABASE;
    struct lock lock;
    if (acquire(&lock)) {
        result = load(bp, name, caller);
        release(&lock);
    }
    errno = saved_errno;
    return result;
}

int tgetent(char *bp, const char *name) {
    return traced_number("tgetent", name, load_entry(bp, name, CALLER));
}
