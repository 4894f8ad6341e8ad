/* Uses the library while the dynamic loader is busy. The first argument names a case, and with no
 * argument the cases are listed. $PLUGINS is a directory of libraries named 0.so, 1.so and so on.
 * $TERMINFO_LIBRARY is ncurses or a mock-up of it, for the cases that open one. */
#define _GNU_SOURCE
#include "common.h"

#include <link.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <termcap.h>
#include <unistd.h>

enum { PLUGIN_COUNT = 300, SIGNALS = 1500 };

static void *open_plugin(int number) {
    char path[4096];
    snprintf(path, sizeof path, "%s/%d.so", getenv("PLUGINS"), number);
    void *handle = dlopen(path, RTLD_NOW);
    CHECK(handle);
    return handle;
}

static void *open_terminfo(void) {
    void *handle = dlopen(getenv("TERMINFO_LIBRARY"), RTLD_NOW);
    CHECK(handle);
    return handle;
}

/* Has the terminfo library load an entry, and returns that entry's number of colours. */
static int set_up(void *terminfo) {
    int (*setupterm)(const char *, int, int *) = dlsym(terminfo, "setupterm");
    int (*own_tgetnum)(const char *) = dlsym(terminfo, "tgetnum"), error;
    CHECK(setupterm("xterm-256color", 1, &error) == 0 && own_tgetnum("Co") > 8);
    return own_tgetnum("Co");
}

/* The name is of a text entry, which this library owns whatever else the process has. */
static void load(void) { CHECK(tgetent(NULL, "text") == 1 && tgetnum("Co") == 8); }

static atomic_bool stopping;
static pthread_t worker;

static void start_thread(void *(*work)(void *)) { CHECK(pthread_create(&worker, NULL, work, NULL) == 0); }

static void stop_thread(void) {
    stopping = 1;
    pthread_join(worker, NULL);
}

static void *do_nothing(void *unused) { return unused; }

static void become_threaded(void) {
    start_thread(do_nothing);
    pthread_join(worker, NULL);
}

static void *churn_one_plugin(void *unused) {
    while (!stopping) dlclose(open_plugin(0));
    return unused;
}

static volatile sig_atomic_t signals, expected_colours;

static int discard(int c) { return c; }

static void on_timer(int signal) {
    (void)signal;
    CHECK(tputs("x", 1, discard) == 0);
    int colours = tgetnum("Co");
    CHECK(colours == expected_colours || expected_colours == 0);
    signals++;
}

static void start_timer(int colours) {
    expected_colours = colours;
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = on_timer, .sa_flags = SA_RESTART}, NULL);
    setitimer(ITIMER_REAL, &(struct itimerval){{0, 300}, {0, 300}}, NULL);
}

static void churn_under_timer(int colours) {
    start_timer(colours);
    while (signals < SIGNALS) dlclose(open_plugin(0));
}

static void handler_with_no_entry(void) { churn_under_timer(-1); }

static void handler_with_our_entry(void) {
    load();
    churn_under_timer(8);
}

static void handler_in_threaded_process(void) {
    become_threaded();
    handler_with_our_entry();
}

static void handler_with_their_entry(void) {
    int colours = set_up(open_terminfo());
    CHECK(tgetnum("Co") == colours);
    churn_under_timer(colours);
}

static void handler_while_terminfo_comes_and_goes(void) {
    load();
    start_timer(0);
    while (signals < SIGNALS) dlclose(open_terminfo());
}

static void load_in_handler(int signal) {
    (void)signal;
    load();
    signals++;
}

static void handler_loads(void) {
    open_plugin(1);
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = load_in_handler, .sa_flags = SA_RESTART}, NULL);
    setitimer(ITIMER_REAL, &(struct itimerval){{0, 1000}, {0, 1000}}, NULL);
    while (signals < SIGNALS) dlclose(open_plugin(0));
}

static void fork_and_run(void (*work)(void)) {
    int status;
    pid_t child = fork();
    if (child == 0) {
        alarm(60);
        work();
        _exit(0);
    }
    CHECK(waitpid(child, &status, 0) == child && status == 0);
}

static void fork_while_thread_churns(void) {
    start_thread(churn_one_plugin);
    for (int i = 0; i < 300; i++) fork_and_run(load);
    stop_thread();
}

static atomic_bool holds_lock;

static int hold_lock(struct dl_phdr_info *info, size_t size, void *unused) {
    (void)info, (void)size, (void)unused;
    for (holds_lock = 1; !stopping;) usleep(1000);
    return 1;
}

static void *iterate_slowly(void *unused) { return dl_iterate_phdr(hold_lock, NULL), unused; }

static void follow_then_load(void) {
    CHECK(tgetnum("Co") == expected_colours);
    load();
}

static void fork_while_lock_is_held(void) {
    expected_colours = set_up(open_terminfo());
    start_thread(iterate_slowly);
    while (!holds_lock) usleep(1000);
    fork_and_run(follow_then_load);
    stop_thread();
}

static void *churn_many_plugins(void *unused) {
    void *handles[200];
    for (int round = 0; round < 10; round++) {
        for (size_t i = 0; i < COUNT(handles); i++) handles[i] = open_plugin((int)i);
        for (size_t i = 0; i < COUNT(handles); i++) dlclose(handles[i]);
    }
    stopping = 1;
    return unused;
}

static void lookups_while_thread_churns(void) {
    start_thread(churn_many_plugins);
    for (int i = 0; i < 20000; i++) CHECK(tgetnum("Co") == -1);
    while (!stopping) {
        load();
        for (int i = 0; i < 1000; i++) CHECK(tgetnum("Co") == 8);
    }
    stop_thread();
}

static void *churn_terminfo(void *unused) {
    while (!stopping) dlclose(open_terminfo());
    return unused;
}

static void thread_closes_terminfo(void) {
    start_thread(churn_terminfo);
    for (int i = 0; i < 2000; i++) load();
    stop_thread();
}

static void follows_among_many_plugins(void) {
    for (int i = 0; i < PLUGIN_COUNT; i++) open_plugin(i);
    load();
    int colours = set_up(open_terminfo());
    CHECK(tgetnum("Co") == colours);
}

static void falls_back_when_terminfo_is_closed(void) {
    load();
    for (int i = 0; i < 3; i++) {
        void *terminfo = open_terminfo();
        int colours = set_up(terminfo);
        CHECK(tgetnum("Co") == colours && dlclose(terminfo) == 0 && tgetnum("Co") == 8);
    }
}

static void follows_after_gaining_a_thread(void) {
    load();
    int colours = set_up(open_terminfo());
    CHECK(tgetnum("Co") == colours);
    become_threaded();
    CHECK(tgetnum("Co") == colours);
}

static void threaded_process_notices_at_tgetent(void) {
    become_threaded();
    load();
    void *terminfo = open_terminfo();
    load();
    int colours = set_up(terminfo);
    CHECK(tgetnum("Co") == colours);
}

static pthread_barrier_t start_line;

static void *first_lookup(void *unused) {
    pthread_barrier_wait(&start_line);
    CHECK(tgetnum("Co") == expected_colours);
    return unused;
}

static void race_first_lookups(void) {
    pthread_barrier_init(&start_line, NULL, 2);
    start_thread(first_lookup);
    first_lookup(NULL);
    stop_thread();
}

static void first_calls_race(void) {
    for (int i = 0; i < 100; i++) open_plugin(i); /* They make the search long. */
    expected_colours = set_up(open_terminfo());
    for (int i = 0; i < 100; i++) fork_and_run(race_first_lookups);
}

static void keeps_dlerror(void) {
    int colours = set_up(open_terminfo());
    CHECK(!dlopen("/no/such/library.so", RTLD_NOW));
    CHECK(tgetnum("Co") == colours);
    load();
    const char *error = dlerror();
    CHECK(error && strstr(error, "/no/such/library.so"));
}

#define CASE(check) {#check, check}

static const struct {
    const char *name;
    void (*check)(void);
} cases[] = {
    CASE(handler_with_no_entry),
    CASE(handler_with_our_entry),
    CASE(handler_in_threaded_process),
    CASE(handler_with_their_entry),
    CASE(handler_while_terminfo_comes_and_goes),
    CASE(handler_loads),
    CASE(fork_while_thread_churns),
    CASE(fork_while_lock_is_held),
    CASE(lookups_while_thread_churns),
    CASE(thread_closes_terminfo),
    CASE(follows_among_many_plugins),
    CASE(falls_back_when_terminfo_is_closed),
    CASE(follows_after_gaining_a_thread),
    CASE(threaded_process_notices_at_tgetent),
    CASE(first_calls_race),
    CASE(keeps_dlerror),
};

int main(int argc, char **argv) {
    setenv("TERMCAP", "text:Co#8:", 1);
    for (size_t i = 0; i < COUNT(cases); i++) {
        if (argc < 2) {
            puts(cases[i].name);
        } else if (strcmp(argv[1], cases[i].name) == 0) {
            cases[i].check();
            return 0;
        }
    }
    return argc >= 2;
}
