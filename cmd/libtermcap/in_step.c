//go:build static

/* What the static library does in a program that also uses ncurses' terminfo or curses: whichever of
 * the two loads a terminal, the other loads it too. The references are weak, so they bring nothing
 * of ncurses into a link. */
#include "entry.h"
#include "handover.h"

#include <string.h>

/* This is how ncurses' own tgetent loads a terminal. It keeps the current one if it has the name. */
int _nc_setupterm(const char *name, int descriptor, int *status, int may_reuse) __attribute__((weak));
int del_curterm(void *terminal) __attribute__((weak));
extern void *cur_term __attribute__((weak));

/* What ttytype held when the two were last in step. That is the names of ncurses' terminal. */
static char followed[256];

static void note_names(void) { memccpy(followed, ttytype, '\0', sizeof followed - 1); }

bool hand_over(struct call *call) {
    (void)call;
    if (ttytype && strncmp(ttytype, followed, sizeof followed - 1) != 0) {
        char name[sizeof followed] = "";
        note_names();
        char *end = memccpy(name, followed, '|', sizeof name);
        if (end) end[-1] = '\0';
        load_entry(NULL, name, NULL);
    }
    return false;
}

void choose_owner(struct load *load) {
    static void *terminal;
    static const char *buffer;
    __typeof__(tputs) *volatile linked_tputs = tputs; /* Only the linker knows whose this is. */
    if (load->finding.is_text && ttytype && linked_tputs != own_tputs) core_inline_delays();
    if (!load->caller || !_nc_setupterm || !ttytype) return;
    void *previous = &cur_term ? cur_term : NULL;
    int status;
    _nc_setupterm(load->name, 1, &status, true);
    if (status == FOUND && &cur_term && cur_term != previous) {
        /* As in ncurses, a terminal from tgetent lasts until its buffer is used again. */
        if (del_curterm && previous && previous == terminal && load->bp == buffer) del_curterm(previous);
        terminal = cur_term;
        buffer = load->bp;
    }
    note_names();
}
