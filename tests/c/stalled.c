/* Stops a tgetent halfway, in the way that its argument names, and then goes on using both
 * libraries. It is linked with ncurses, and run with ours preloaded and an entry "mine" in
 * $TERMCAP. */
#define _GNU_SOURCE
#include "common.h"

#include <pthread.h>
#include <setjmp.h>
#include <stdatomic.h>
#include <termcap.h>
#include <unistd.h>

int setupterm(const char *, int, int *);

static const char *way;
static atomic_bool is_armed, is_stalled, is_awaited, is_resumed;
static jmp_buf out;

static int is(const char *name) { return strcmp(way, name) == 0; }

/* tgetent calls this while it holds its lock. */
char *getenv(const char *name) {
    if (atomic_exchange(&is_armed, 0)) {
        if (strncmp(way, "jump", 4) == 0) longjmp(out, 1);
        is_stalled = 1;
        if (is("exit")) pthread_exit(NULL);
        /* The waiting thread looks for an abandoned lock four times a second. */
        while (!is_awaited) usleep(1000);
        usleep(800 * 1000);
        is_resumed = 1;
    }
    for (char **variable = environ; *variable; variable++)
        if (strncmp(*variable, name, strlen(name)) == 0 && (*variable)[strlen(name)] == '=')
            return *variable + strlen(name) + 1;
    return NULL;
}

static void *stall(void *unused) {
    is_armed = 1;
    if (setjmp(out) == 0) CHECK(tgetent(NULL, "mine") == 1);
    is_stalled = 1;
    while (is("jump and wait")) pause();
    for (char text[512]; is("jump and spin");) snprintf(text, sizeof text, "%f", (double)rand());
    return unused;
}

int main(int argc, char **argv) {
    pthread_t thread;
    way = argv[argc - 1];
    alarm(50);
    CHECK(tgetent(NULL, "mine") == 1);
    if (is("jump"))
        stall(NULL);
    else
        CHECK(pthread_create(&thread, NULL, stall, NULL) == 0);
    while (!is_stalled) usleep(1000);
    usleep(100 * 1000); /* This lets the thread come to rest. */

    if (!is("slow")) CHECK(setupterm("xterm", 1, NULL) == 0 && tgetnum("it") == 8);
    is_awaited = 1;
    CHECK(tgetent(NULL, "mine") == 1 && tgetnum("it") == 3 && is_resumed == is("slow"));
    return 0;
}
