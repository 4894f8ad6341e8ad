/* A plug-in that is linked with ncurses, for c/plugin_host.c. $PLUGIN_DOES says what it does as it
 * is loaded or closed. */
#define _GNU_SOURCE
#include "common.h"

#include <curses.h>
#include <pthread.h>
#include <term.h>

static int does(const char *what) { return getenv("PLUGIN_DOES") && strcmp(getenv("PLUGIN_DOES"), what) == 0; }

static void *load(void *unused) {
    CHECK(tgetent(NULL, "xterm") == 1 && tgetnum("Co") == 8 && tigetnum("colors") == 8);
    return unused;
}

static __attribute__((constructor)) void on_open(void) {
    pthread_t thread;
    if (does("join")) CHECK(pthread_create(&thread, NULL, load, NULL) == 0 && pthread_join(thread, NULL) == 0);
}

static __attribute__((destructor)) void on_close(void) {
    if (does("load at close")) load(NULL);
}

int read_entry(void) { return tigetnum("colors") + max_colors; }

int use_both(void) {
    CHECK(tgetent(NULL, "xterm-256color") == 1 && read_entry() == 2 * 256);
    CHECK(setupterm("xterm-16color", 1, NULL) == OK && tgetnum("Co") == 16);
    return 0;
}

/* The compiler makes this a jump, so the call seems to come from the host. */
int load_by_jump(void) { return tgetent(NULL, "xterm"); }
