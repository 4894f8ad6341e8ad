/* Times libtermcap-tinfo and ncurses side by side. Usage: bench_tinfo LIBRARY */
#define _GNU_SOURCE
#include "bench.h"

#include <malloc.h>

/* The library comes first, so that a job can find the rest from it. */
struct terminfo {
    struct library library;
    int (*setupterm)(const char *, int, int *), (*del_curterm)(void *);
    int (*tigetflag)(const char *), (*tigetnum)(const char *);
    char *(*tigetstr)(const char *), *(*tiparm)(const char *, ...);
    void **cur_term;
};

#define TERMINFO(library) ((const struct terminfo *)(library))

static struct terminfo open_terminfo(const char *file) {
    struct terminfo lib = {.library = open_library(file, NULL)};
    void *handle = dlopen(file, RTLD_NOW);
    FIND(setupterm) FIND(del_curterm) FIND(tigetflag) FIND(tigetnum) FIND(tigetstr) FIND(tiparm) FIND(cur_term)
    return lib;
}

static void set_up(const struct library *lib, int count) {
    for (int i = 0; i < count; i++) {
        CHECK(TERMINFO(lib)->setupterm(common_terminal(i), 1, NULL) == 0);
        TERMINFO(lib)->del_curterm(*TERMINFO(lib)->cur_term);
    }
}

static void load(const struct library *lib, int count) {
    for (int i = 0; i < count; i++) CHECK(lib->tgetent(NULL, common_terminal(i)) == 1);
}

static void flags(const struct library *lib, int count) {
    static const char *const names[] = {"am", "bw", "xenl", "wrong", "bce", "hs", "AX", "km"};
    for (int i = 0; i < count; i++) consume(TERMINFO(lib)->tigetflag(names[i % 8]));
}

static void numbers(const struct library *lib, int count) {
    static const char *const names[] = {"cols", "lines", "xmc", "wrong", "colors", "pairs", "U8", "it"};
    for (int i = 0; i < count; i++) consume(TERMINFO(lib)->tigetnum(names[i % 8]));
}

static void strings(const struct library *lib, int count) {
    static const char *const names[] = {"cup", "clear", "el", "wrong", "setaf", "sgr0", "Ms", "kcuu1"};
    for (int i = 0; i < count; i++) consume(TERMINFO(lib)->tigetstr(names[i % 8]) != NULL);
}

static void standard_strings(const struct library *lib, int count) {
    static const char *const names[] = {"cup", "clear", "el", "smso", "setaf", "sgr0", "flash", "kcuu1"};
    for (int i = 0; i < count; i++) consume(TERMINFO(lib)->tigetstr(names[i % 8]) != NULL);
}

static void moves(const struct library *lib, int count) {
    const char *move = TERMINFO(lib)->tigetstr("cup");
    for (int i = 0; i < count; i++) consume(TERMINFO(lib)->tiparm(move, i % 50, i % 160)[3]);
}

static void attributes(const struct library *lib, int count) {
    const char *set = TERMINFO(lib)->tigetstr("sgr");
    for (int i = 0; i < count; i++) consume(TERMINFO(lib)->tiparm(set, i & 1, i & 2, i & 4, 0, 0, i & 8, 0, 0, i & 16)[3]);
}

static double best_of(double best, job *run, int count, const struct terminfo *lib) {
    CHECK(lib->setupterm("xterm-256color", 1, NULL) == 0);
    void *terminal = *lib->cur_term;
    best = fmin(best, nanoseconds_each(run, &lib->library, count));
    lib->del_curterm(terminal);
    return best;
}

static void compare(const char *title, job *run, int count, const struct terminfo *ncurses, const struct terminfo *ours) {
    if (!is_wanted(title)) return;
    struct pair best = {1e18, 1e18};
    for (int round = 0; round < ROUNDS; round++)
        best = (struct pair){best_of(best.first, run, count, ncurses), best_of(best.second, run, count, ours)};
    print_row(title, best);
}

static double bytes_per_terminal(const struct terminfo *lib) {
    enum { TERMINALS = 800 };
    size_t before = mallinfo2().uordblks;
    for (int i = 0; i < TERMINALS; i++) CHECK(lib->setupterm(common_terminal(i), 1, NULL) == 0);
    return (double)(mallinfo2().uordblks - before) / TERMINALS;
}

int main(int argc, char **argv) {
    CHECK(argc == 2);
    struct terminfo ncurses = open_terminfo("libtinfo.so.6"), ours = open_terminfo(realpath(argv[1], NULL));
    printf("\n%-36s %12s %12s %7s\n", "libtermcap-tinfo", "ncurses, ns", "ours, ns", "ratio");
    compare("setupterm and del_curterm", set_up, 400, &ncurses, &ours);
    compare("tgetent, in libtermcap-tinfo", load, 400, &ncurses, &ours);
    compare("tigetflag", flags, 100000, &ncurses, &ours);
    compare("tigetnum", numbers, 100000, &ncurses, &ours);
    compare("tigetstr", strings, 100000, &ncurses, &ours);
    compare("tigetstr, standard names", standard_strings, 100000, &ncurses, &ours);
    compare("tiparm, cup", moves, 50000, &ncurses, &ours);
    compare("tiparm, sgr", attributes, 50000, &ncurses, &ours);
    print_row("bytes for an open terminal", (struct pair){bytes_per_terminal(&ncurses), bytes_per_terminal(&ours)});
    return 0;
}
