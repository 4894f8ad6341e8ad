/* Opens plug-ins that are made from c/plugin.c. It calls only termcap itself. Usage: plugin_host
 * CASE PLUGIN... */
#define _GNU_SOURCE
#include "common.h"

#include <pthread.h>
#include <unistd.h>

/* These are weak so that a host with no ncurses links too. */
int tgetent(char *, const char *) __attribute__((weak)), tgetnum(const char *) __attribute__((weak));

static void *do_nothing(void *unused) { return unused; }

static int call(void *plugin, const char *name) { return ((int (*)(void))dlsym(plugin, name))(); }

int main(int argc, char **argv) {
    const char *test = argv[1];
    pthread_t thread;
    void *plugins[2];
    alarm(60);
    if (getenv("THREADED")) CHECK(pthread_create(&thread, NULL, do_nothing, NULL) == 0 && pthread_join(thread, NULL) == 0);
    if (strcmp(test, "reads") == 0 || strcmp(test, "keeps") == 0) CHECK(tgetent(NULL, "xterm") == 1);
    for (int i = 2; i < argc; i++) CHECK(plugins[i - 2] = dlopen(argv[i], RTLD_NOW));

    if (strcmp(test, "reads") == 0) CHECK(call(plugins[0], "read_entry") == 2 * 8);
    if (strcmp(test, "jumps") == 0) CHECK(call(plugins[0], "load_by_jump") == 1 && call(plugins[0], "read_entry") == 2 * 8);
    if (strcmp(test, "uses") == 0 || strcmp(test, "keeps") == 0)
        for (int i = argc - 1; i >= 2; i--) call(plugins[i - 2], "use_both");
    if (strcmp(test, "keeps") == 0) CHECK(tgetnum("Co") == 8);

    for (int i = 2; i < argc; i++) CHECK(dlclose(plugins[i - 2]) == 0);
    if (tgetent) CHECK(tgetnum("zz") == -1 && tgetent(NULL, "vt100") == 1 && tgetnum("it") == 8);
    return 0;
}
