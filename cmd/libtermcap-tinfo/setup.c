/* Loading terminals, and choosing the current one. */
#include "terminal.h"
#include "lock.h"
#include "trace.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <tinfo/capabilities.h>

IDENTIFY_AS("libtermcap-tinfo");

TERMINAL *cur_term;
char ttytype[256];
struct terminal *_Atomic viewed;
bool viewed_is_text;

static bool uses_env = true, uses_tioctl;
static struct terminal *from_tgetent; /* This is a list. */

void use_env(bool is_on) { uses_env = is_on; }

void use_tioctl(bool is_on) { uses_tioctl = is_on; }

TERMINAL *set_curterm(TERMINAL *terminal) {
    TERMINAL *previous = cur_term;
    cur_term = terminal;
    if (terminal) {
        ospeed = current()->speed;
        PC = pad_char ? pad_char[0] : 0;
        memccpy(ttytype, terminal->type.term_names, '\0', sizeof ttytype - 1);
    }
    return previous;
}

int del_curterm(TERMINAL *terminal) {
    struct terminal *own = (struct terminal *)terminal;
    if (!own) return ERR;
    if (terminal == cur_term) cur_term = NULL;
    if (own == viewed) viewed = NULL;
    struct terminal **link = &from_tgetent;
    while (*link && *link != own) link = &(*link)->next_from_tgetent;
    if (*link) *link = own->next_from_tgetent;
    free(own);
    return OK;
}

char *termname(void) { return cur_term ? current()->name : NULL; }

char *longname(void) {
    char *bar = strrchr(ttytype, '|');
    return bar ? bar + 1 : ttytype;
}

int baudrate(void) {
    if (!cur_term) return ERR;
    ospeed = current()->speed;
    return core_baud(ospeed);
}

static void export_number(const char *variable, int number) {
    char text[16];
    if (number > 0 && snprintf(text, sizeof text, "%d", number) > 0) setenv(variable, text, 1);
}

static void set_size(struct terminal *terminal, int descriptor, bool publishes, const struct environment *env) {
    struct sizing sizing = {.descriptor = descriptor, .uses_env = uses_env, .uses_tioctl = uses_tioctl};
    core_size(terminal, &sizing, publishes, env->speeds_are_rates);
    export_number("LINES", sizing.lines_to_export);
    export_number("COLUMNS", sizing.columns_to_export);
}

/* This leaves the name in env->term. */
static struct finding search(const char *name, struct environment *env, bool skips_view) {
    struct finding finding;
    read_environment(env);
    env->skips_view = skips_view;
    copies_strings = env->wants_copies;
    core_watch_parents();
    core_search(name, name ? strlen(name) : 0, env, &finding);
    if (name) env->term = (struct span){name, strlen(name)};
    return finding;
}

static struct terminal *new_terminal(struct span name) {
    struct terminal *terminal = malloc(core_measure(name.length));
    if (terminal) core_build(terminal, name.start, name.length);
    return terminal;
}

static struct terminal *from_tgetent_for(const char *bp) {
    struct terminal *terminal = from_tgetent;
    while (terminal && terminal->buffer != bp) terminal = terminal->next_from_tgetent;
    return terminal;
}

static bool is_named(const struct terminal *terminal, struct span name) {
    return terminal && strncmp(terminal->name, name.start, name.length) == 0 && terminal->name[name.length] == '\0';
}

/* As in ncurses, the current terminal stays if it has the name, since the program may hold its strings. */
static int load_for_termcap(char *bp, const char *name) {
    struct environment env;
    struct finding finding = search(name, &env, false);
    if (finding.result != FOUND) {
        PC = 0;
        UP = BC = NULL;
        return finding.result;
    }
    struct terminal *terminal = current(), *replaced = NULL;
    if (!is_named(terminal, env.term)) {
        terminal = new_terminal(env.term);
        if (!terminal) return NO_DATABASE;
        replaced = from_tgetent_for(bp);
        terminal->buffer = bp;
        terminal->next_from_tgetent = from_tgetent;
        from_tgetent = terminal;
    }

    speed_code speed = ospeed; /* A classic program may have set it, and core_export decides whether it stays. */
    set_size(terminal, 1, true, &env);
    viewed_is_text = finding.is_text;
    viewed = terminal;
    set_curterm((TERMINAL *)terminal);
    ospeed = speed;
    core_export(bp, &env);
    del_curterm((TERMINAL *)replaced);
    return FOUND;
}

int tgetent(char *bp, const char *name) {
    int saved_errno = errno;
    int result = NO_DATABASE;
    struct lock lock;
    if (acquire(&lock)) {
        result = load_for_termcap(bp, name);
        release(&lock);
    }
    errno = saved_errno;
    return traced_number("tgetent", name, result);
}

/* The outcome of setupterm. The statuses and the messages are the ones that programs and people know from ncurses. */
struct outcome {
    int status;
    const char *message; /* This is NULL after success. */
    bool names_terminal;
};

static struct outcome judge_current(void) {
    bool can_move = cursor_address || (cursor_down && cursor_home);
    if (generic_type && can_move && clear_screen) return (struct outcome){FOUND, "terminal is not really generic.", true};
    if (generic_type) {
        del_curterm(cur_term);
        return (struct outcome){NO_ENTRY, "I need something more specific.", true};
    }
    return (struct outcome){FOUND, hard_copy ? "I can't handle hardcopy terminals." : NULL, true};
}

static struct outcome load_for_terminfo(const char *name, int descriptor) {
    enum { LONGEST_NAME = 512 };
    struct environment env;
    struct finding finding = search(name, &env, true);
    if (!name && env.term.length == 0) return (struct outcome){NO_DATABASE, "TERM environment variable not set.", false};
    if (env.term.length > LONGEST_NAME) return (struct outcome){NO_DATABASE, "TERM environment must be <= 512 characters.", false};
    if (finding.result == NO_DATABASE) return (struct outcome){NO_DATABASE, "terminals database is inaccessible", false};
    if (finding.result == NO_ENTRY) return (struct outcome){NO_ENTRY, "unknown terminal type.", true};

    struct terminal *terminal = new_terminal(env.term);
    if (!terminal) return (struct outcome){NO_DATABASE, "out of memory.", true};
    set_size(terminal, descriptor, false, &env);
    set_curterm((TERMINAL *)terminal);
    return judge_current();
}

/* The name may come from the environment, so only printable ASCII is shown. */
static _Noreturn void fail(struct outcome outcome, const char *name) {
    if (outcome.names_terminal) {
        fputc('\'', stderr);
        for (const char *c = name ? name : getenv("TERM"); c && *c; c++) fputc(*c >= ' ' && *c <= '~' ? *c : '?', stderr);
        fputs("': ", stderr);
    }
    fputs(outcome.message, stderr);
    fputc('\n', stderr);
    exit(EXIT_FAILURE);
}

static int set_up(const char *name, int descriptor, int *status) {
    int saved_errno = errno;
    struct outcome outcome = {NO_DATABASE, "another call is loading a terminal.", true};
    struct lock lock;
    if (acquire(&lock)) {
        outcome = load_for_terminfo(name, descriptor);
        release(&lock);
    }
    errno = saved_errno;
    traced_number("setupterm", name, outcome.message ? ERR : OK);
    if (outcome.message && !status) fail(outcome, name);
    if (status) *status = outcome.status;
    return outcome.message ? ERR : OK;
}

int setupterm(const char *name, int descriptor, int *status) { return set_up(name, descriptor, status); }

/* In curses this also restores the terminal's modes, which this library never changes. */
int restartterm(const char *name, int descriptor, int *status) { return set_up(name, descriptor, status); }
