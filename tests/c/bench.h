/* What the benchmarks share. Two sides take turns at a job, and each is credited with its best
 * round. */
#include "common.h"

#include <math.h>
#include <termcap.h>
#include <time.h>

enum { ROUNDS = 50 };

#define SYMBOLS(X) X(tgetent) X(tgetflag) X(tgetnum) X(tgetstr) X(tgoto) X(tparm) X(tputs)
#define DECLARE(name) __typeof__(name) *name;
#define FIND(name) CHECK(lib.name = dlsym(handle, #name));

struct library {
    SYMBOLS(DECLARE)
    const char *path;
    const char *start; /* a program linked with it */
    int is_ours;
};

unsigned long sink; /* consumes every result; not static, so that the compiler must keep it */

static inline int consume(int c) {
    sink += (unsigned)c;
    return c;
}

static inline const char *common_terminal(int i) {
    static const char *const names[] = {"xterm", "xterm-256color", "vt100", "linux", "screen", "tmux-256color", "rxvt", "ansi"};
    return names[i % COUNT(names)];
}

typedef void job(const struct library *, int count);

static inline double nanoseconds_each(job *run, const struct library *lib, int count) {
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    run(lib, count);
    clock_gettime(CLOCK_MONOTONIC, &end);
    return ((double)(end.tv_sec - start.tv_sec) * 1e9 + (double)(end.tv_nsec - start.tv_nsec)) / count;
}

static inline struct library open_library(const char *file, const char *start) {
    struct library lib = {.start = start};
    Dl_info where;
    void *handle = dlopen(file, RTLD_NOW);
    CHECK(handle);
    SYMBOLS(FIND)
    CHECK(dladdr((void *)lib.tgetent, &where) && strstr(where.dli_fname, file + strspn(file, "./")));
    lib.path = where.dli_fname;
    return lib;
}

static inline int is_wanted(const char *title) { return !getenv("BENCH_ONLY") || strstr(title, getenv("BENCH_ONLY")); }

struct pair {
    double first, second;
};

static inline void print_row(const char *title, struct pair time) {
    printf("%-36s %12.1f %12.1f %7.2f\n", title, time.first, time.second, time.first / time.second);
    fflush(stdout);
}
