/* The calls of curses that need no screen. */
#include "calls.h"
#include "terminal.h"

#include <stdio.h>

static int status(bool has_worked) { return has_worked ? OK : ERR; }

int def_shell_mode(void) { return status(core_save_modes(FOR_SHELL)); }

int reset_shell_mode(void) { return status(core_restore_modes(FOR_SHELL)); }

int def_prog_mode(void) { return status(core_save_modes(FOR_PROGRAM)); }

int reset_prog_mode(void) { return status(core_restore_modes(FOR_PROGRAM)); }

int savetty(void) { return status(core_save_modes(FOR_RESETTY)); }

int resetty(void) { return status(core_restore_modes(FOR_RESETTY)); }

static int send_attributes(chtype wanted, int (*put)(int)) {
    return put ? write_string((char *)core_change_attributes(wanted), 1, put, false) : ERR;
}

int vidputs(chtype wanted, int (*put)(int)) { return send_attributes(wanted, put); }

int vidattr(chtype wanted) { return send_attributes(wanted, putchar); }

int napms(int milliseconds) {
    if (milliseconds > 0) pause_for(milliseconds);
    return OK;
}

const char *curses_version(void) { return (const char *)core_version(); }
