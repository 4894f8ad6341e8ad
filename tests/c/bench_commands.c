/* Times whole processes side by side with ncurses' commands. Usage: bench_commands DIRECTORY SOURCE
 * [STATIC_TPUT], where SOURCE is the installed database as terminfo source. */
#define _GNU_SOURCE
#include "bench.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

struct cost {
    double microseconds, kib;
};

static struct cost run(const char *program, char **argv) {
    static char *env[] = {"TERM=xterm-256color", "HOME=/nonexistent", NULL};
    posix_spawn_file_actions_t quiet;
    struct timespec start, end;
    struct rusage usage;
    pid_t child;
    int status;
    posix_spawn_file_actions_init(&quiet);
    posix_spawn_file_actions_addopen(&quiet, 1, "/dev/null", O_WRONLY, 0);
    posix_spawn_file_actions_adddup2(&quiet, 1, 2);
    clock_gettime(CLOCK_MONOTONIC, &start);
    CHECK(posix_spawn(&child, program, &quiet, NULL, argv, env) == 0);
    CHECK(wait4(child, &status, 0, &usage) == child && status == 0);
    clock_gettime(CLOCK_MONOTONIC, &end);
    posix_spawn_file_actions_destroy(&quiet);
    return (struct cost){(double)(end.tv_sec - start.tv_sec) * 1e6 +
                             (double)(end.tv_nsec - start.tv_nsec) / 1e3,
                         (double)usage.ru_maxrss};
}

/* The shell command, if there is one, runs before each process. This returns the memory that each
 * side took. */
static struct pair compare(const char *title, const char *ours, char **argv, int rounds,
                           const char *before) {
    char theirs[4096];
    struct pair time = {1e18, 1e18}, memory = time;
    snprintf(theirs, sizeof theirs, "%s%s", strchr(argv[0], '/') ? "" : "/usr/bin/", argv[0]);
    for (int round = 0; round < rounds && is_wanted(title); round++) {
        CHECK(!before || system(before) == 0);
        struct cost first = run(theirs, argv);
        CHECK(!before || system(before) == 0);
        struct cost second = run(ours, argv);
        time = (struct pair){fmin(time.first, first.microseconds),
                             fmin(time.second, second.microseconds)};
        memory = (struct pair){fmin(memory.first, first.kib), fmin(memory.second, second.kib)};
    }
    if (is_wanted(title)) print_row(title, time);
    return memory;
}

static char *in(const char *directory, const char *name) {
    char *path;
    CHECK(asprintf(&path, "%s/%s", directory, name) > 0);
    return path;
}

int main(int argc, char **argv) {
    CHECK(argc == 3 || argc == 4);
    char *colour[] = {"tput", "setaf", "3", NULL}, *width[] = {"tput", "cols", NULL};
    printf("\n%-36s %12s %12s %7s\n", "commands", "ncurses, us", "ours, us", "ratio");
    compare("tput setaf 3", in(argv[1], "tput"), colour, 1500, NULL);
    compare("tput cols", in(argv[1], "tput"), width, 1500, NULL);
    if (argc == 4) {
        compare("tput setaf 3, static with musl", argv[3], colour, 1500, NULL);
        compare("tput cols, static with musl", argv[3], width, 1500, NULL);
    }
    compare("infocmp -x", in(argv[1], "infocmp"), (char *[]){"infocmp", "-x", NULL}, 300, NULL);
    compare("  an empty Go program, against it", in(argv[1], "../termcap"),
            (char *[]){in(argv[1], "../empty-go"), "infocmp", "-x", NULL}, 300, NULL);

    char *output = in(argv[1], "../bench-terminfo");
    const char *title = "tic, the installed database", *empty = "rm -rf -- \"$OUTPUT\"";
    setenv("OUTPUT", output, 1);
    struct pair memory = compare(title, in(argv[1], "tic"),
                                 (char *[]){"tic", "-x", "-o", output, argv[2], NULL}, 21, empty);
    if (is_wanted(title)) print_row("  its memory, KiB", memory);
    compare("tic -c, which writes nothing", in(argv[1], "tic"),
            (char *[]){"tic", "-xc", argv[2], NULL}, 21, NULL);
    compare("tic -C -r, to termcap text", in(argv[1], "tic"),
            (char *[]){"tic", "-C", "-r", argv[2], NULL}, 7, NULL);
    return system(empty);
}
