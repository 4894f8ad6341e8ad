/* Loading terminals, and choosing the current one. load.go decides, and this file calls the C
 * library. */
#include "lock.h"
#include "terminal.h"
#include "trace.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

IDENTIFY_AS("libtermcap-tinfo");

TERMINAL *cur_term;
char ttytype[TTYTYPE_SIZE];
int LINES, COLS;
int tgetent_bufsize; /* 0, since a program that was built for ncurses may pass a tiny buffer */
bool ignores_env, uses_tioctl, ignores_extended, is_abi5;

/* Only the libraries in abi5dir define this. */
extern const char libtermcap_abi5 __attribute__((weak));

void use_env(bool is_on) { ignores_env = !is_on; }

void use_tioctl(bool is_on) { uses_tioctl = is_on; }

int use_extended_names(bool is_on) {
    bool was_on = !ignores_extended;
    ignores_extended = !is_on;
    return was_on;
}

TERMINAL *set_curterm(TERMINAL *terminal) {
    TERMINAL *previous = cur_term;
    core_make_current(terminal);
    return previous;
}

static void free_blocks(const struct blocks *blocks) {
    for (int i = 0; i < BLOCKS; i++) free((void *)blocks->addresses[i]);
}

int del_curterm(TERMINAL *terminal) {
    int saved_errno = errno;
    struct lock lock;
    bool can_close = terminal && acquire(&lock);
    if (can_close) {
        struct blocks to_free;
        core_close_terminal(terminal, &to_free);
        release(&lock);
        free_blocks(&to_free);
    }
    errno = saved_errno;
    return can_close ? OK : ERR;
}

char *termname(void) { return cur_term ? (char *)core_name() : NULL; }

char *longname(void) {
    char *bar = strrchr(ttytype, '|');
    return bar ? bar + 1 : ttytype;
}

int baudrate(void) { return cur_term ? core_baud() : ERR; }

static void export_number(const char *variable, int number) {
    char text[16];
    if (number > 0 && snprintf(text, sizeof text, "%d", number) > 0) setenv(variable, text, 1);
}

static void load_under_lock(struct load *load) {
    is_abi5 = &libtermcap_abi5;
    read_environment(&load->request);
    if (!core_find_terminal(load)) return;
    for (int i = 0; i < BLOCKS; i++)
        if (load->sizes[i] > 0) load->allocated.addresses[i] = (uintptr_t)malloc(load->sizes[i]);
    core_open_terminal(load);
    free_blocks(&load->to_free);
    export_number("LINES", load->lines_to_export);
    export_number("COLUMNS", load->columns_to_export);
}

static void load_terminal(struct load *load) {
    int saved_errno = errno;
    struct lock lock;
    if (acquire(&lock)) {
        load_under_lock(load);
        release(&lock);
    } else {
        load->status = NO_DATABASE;
        load->message = (uintptr_t) "another call is loading a terminal.";
    }
    errno = saved_errno;
}

int tgetent(char *bp, const char *name) {
    struct load load = {.request = {.name = name, .buffer = bp}, .is_tgetent = true, .descriptor = 1};
    load_terminal(&load);
    return traced_number("tgetent", name, load.status);
}

/* The name may come from the environment, so only printable ASCII is shown. */
static _Noreturn void fail(const struct load *load, const char *name) {
    if (load->message_names_terminal) {
        fputc('\'', stderr);
        for (const char *c = name ? name : getenv("TERM"); c && *c; c++)
            fputc(*c >= ' ' && *c <= '~' ? *c : '?', stderr);
        fputs("': ", stderr);
    }
    fputs((const char *)load->message, stderr);
    fputc('\n', stderr);
    exit(EXIT_FAILURE);
}

static int set_up(const char *name, int descriptor, int *status) {
    struct load load = {.request = {.name = name}, .descriptor = descriptor};
    load_terminal(&load);
    int result = traced_number("setupterm", name, load.message ? ERR : OK);
    if (result == ERR && !status) fail(&load, name);
    if (status) *status = load.status;
    return result;
}

int setupterm(const char *name, int descriptor, int *status) {
    return set_up(name, descriptor, status);
}

/* In curses this also restores the modes that a screen has set, and here there is no screen. */
int restartterm(const char *name, int descriptor, int *status) {
    return set_up(name, descriptor, status);
}
