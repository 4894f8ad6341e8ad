/* Times the expansion of every real format. Usage: bench_formats LIBRARY [TERMCAP_FILE...]
 * Terminfo formats come from the installed database, and classic cursor moves from the files. */
#define _GNU_SOURCE
#include "bench.h"

#include <glob.h>
#include <term.h>

enum { MAX_FORMATS = 4096, CALLS = 500 };

struct formats {
    const char *text[MAX_FORMATS];
    size_t count;
};

static void add_once(struct formats *set, const char *format) {
    for (size_t i = 0; i < set->count; i++)
        if (strcmp(set->text[i], format) == 0) return;
    CHECK(set->count < MAX_FORMATS);
    set->text[set->count++] = strdup(format);
}

static struct formats numeric, textual, true_colour, classic;

static void collect_terminfo(const struct library *ncurses) {
    TERMINAL **current = dlsym(dlopen(ncurses->path, RTLD_NOW), "cur_term");
    glob_t files;
    CHECK(glob("{/lib,/usr/share}/terminfo/?/*", GLOB_BRACE, NULL, &files) == 0);
    for (size_t i = 0; i < files.gl_pathc; i++) {
        const char *name = strrchr(files.gl_pathv[i], '/') + 1;
        if (ncurses->tgetent(NULL, name) != 1) continue;
        const TERMTYPE *entry = (const TERMTYPE *)*current;
        for (int k = 0; k < entry->num_Strings; k++) {
            const char *format = entry->Strings[k];
            if (format && format != (char *)-1 && strstr(format, "%p")) add_once(string_params(format) ? &textual : &numeric, format);
        }
        if (ncurses->tgetnum("Co") < 1 << 24) continue;
        add_once(&true_colour, ncurses->tgetstr("AF", NULL));
        add_once(&true_colour, ncurses->tgetstr("AB", NULL));
    }
}

static void collect_classic(const struct library *ours, const char *path) {
    char line[4096];
    FILE *file = fopen(path, "r");
    CHECK(file && setenv("TERMCAP", realpath(path, NULL), 1) == 0);
    while (fgets(line, sizeof line, file)) {
        if (strchr("#\t\n :", line[0]) || ours->tgetent(NULL, strtok(line, "|:")) != 1) continue;
        const char *move = ours->tgetstr("cm", NULL);
        if (move && !strstr(move, "%p")) add_once(&classic, move);
    }
    fclose(file);
    unsetenv("TERMCAP");
}

static const char *format;

static void use_result(const char *result) { consume(result ? *result : 0); }

static void small_numbers(const struct library *lib, int count) {
    for (long i = 0; i < count; i++)
        use_result(lib->tparm(format, i % 50, i % 160, i & 1, i & 2, i % 7, i & 4, 0L, i & 8, i & 16));
}

static void numbers_and_strings(const struct library *lib, int count) {
    long p[9];
    unsigned strings = string_params(format);
    for (int k = 0; k < 9; k++) p[k] = strings >> k & 1 ? (long)"aGVsbG8=" : 1 + k;
    for (int i = 0; i < count; i++)
        use_result(lib->tparm(format, strings & 1 ? p[0] + i % 4 : 1 + i % 8, p[1], p[2], p[3], p[4], p[5], p[6], p[7], p[8]));
}

static void colours(const struct library *lib, int count) {
    for (long i = 0; i < count; i++) use_result(lib->tparm(format, i * 0x030507 & 0xffffff));
}

static void moves(const struct library *lib, int count) {
    for (int i = 0; i < count; i++) use_result(lib->tgoto(format, i % 80, i % 24));
}

/* Prints the geometric means of the two sides' times, and the times where ours does worst. The
 * yardstick is another library at the same formats, or a library at one format. */
static void compare(const char *title, const struct formats *set, job *run, const struct library *ours,
                    const struct library *yardstick, const char *its_format) {
    if (!is_wanted(title) || set->count == 0) return;
    /* Rounds are outermost, so that no format has all of its own while the machine is busy. */
    static struct pair times[MAX_FORMATS];
    for (int round = 0; round < ROUNDS; round++) {
        for (size_t i = 0; i < set->count; i++) {
            if (round == 0) times[i] = (struct pair){1e18, 1e18};
            format = its_format ? its_format : set->text[i];
            times[i].first = fmin(times[i].first, nanoseconds_each(run, yardstick, CALLS));
            format = set->text[i];
            times[i].second = fmin(times[i].second, nanoseconds_each(run, ours, CALLS));
        }
    }
    struct pair logs = {0, 0}, worst = {1, 0};
    const char *hardest = NULL;
    for (size_t i = 0; i < set->count; i++) {
        struct pair best = times[i];
        logs.first += log(best.first) / (double)set->count;
        logs.second += log(best.second) / (double)set->count;
        if (best.first * worst.second < worst.first * best.second) worst = best, hardest = set->text[i];
    }
    print_row(title, (struct pair){exp(logs.first), exp(logs.second)});
    char label[64];
    snprintf(label, sizeof label, "  the worst of %zu", set->count);
    print_row(label, worst);
    printf("  which is ");
    print_string(hardest);
    putchar('\n');
}

int main(int argc, char **argv) {
    CHECK(argc >= 2);
    struct library ncurses = open_library("libtinfo.so.6", NULL), ours = open_library(realpath(argv[1], NULL), NULL);
    for (int i = 2; i < argc; i++) collect_classic(&ours, argv[i]);
    collect_terminfo(&ncurses);
    CHECK(ncurses.tgetent(NULL, "xterm") == 1 && ours.tgetent(NULL, "xterm") == 1);

    printf("\n%-36s %12s %12s %7s\n", "geometric mean", "ncurses, ns", "ours, ns", "ratio");
    compare("tparm, all numeric formats", &numeric, small_numbers, &ours, &ncurses, NULL);
    compare("tparm, all string formats", &textual, numbers_and_strings, &ours, &ncurses, NULL);
    compare("tparm, true colour", &true_colour, colours, &ours, &ncurses, NULL);

    printf("\n%-36s %12s %12s %7s\n", "geometric mean, ours alone", "xterm, ns", "classic, ns", "ratio");
    if (argc == 2) puts("No termcap files were given, so classic moves are not timed.");
    compare("tgoto, classic cm", &classic, moves, &ours, &ours, ours.tgetstr("cm", NULL));
    return 0;
}
