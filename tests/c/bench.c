/* Times this library and ncurses side by side. Usage: bench BUILD_DIR [TERMCAP_FILE] */
#define _GNU_SOURCE
#include "bench.h"

#include <fcntl.h>
#include <limits.h>
#include <spawn.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { SINGLE_ROUNDS = 1500, MAX_NAMES = 4096, SAMPLE_FILE_SIZE = 208106 };

static const char *termcap_file;
static char *names[MAX_NAMES];
static size_t name_count;

static void load(const struct library *lib, int count) {
    for (int i = 0; i < count; i++) CHECK(lib->tgetent(NULL, common_terminal(i)) == 1);
}

static void load_built_in(const struct library *lib, int count) {
    if (lib->is_ours) setenv("TERMCAP_SOURCES", "builtin", 1);
    load(lib, count);
    unsetenv("TERMCAP_SOURCES");
}

/* ncurses cannot read the file, so the yardstick is its terminfo tgetent. */
static void load_text(const struct library *lib, int count) {
    char bp[1024];
    if (!lib->is_ours) return load(lib, count);
    setenv("TERMCAP", termcap_file, 1);
    for (int i = 0; i < count; i++) sink += (unsigned)lib->tgetent(bp, names[i * name_count / count]);
    unsetenv("TERMCAP");
}

/* The entry has 4 KB, most of it keys, as xterm's has with its parents. */
static void load_large_text(const struct library *lib, int count) {
    char text[4200] = "large:";
    if (!lib->is_ours) return load(lib, count);
    for (int n = 0, used; (used = (int)strlen(text)) < 4096; n++)
        sprintf(text + used, "%c%c=\\E[%d;%d~:", 'A' + n / 26, 'a' + n % 26, n % 30, n % 8);
    setenv("TERMCAP", text, 1);
    for (int i = 0; i < count; i++) CHECK(lib->tgetent(NULL, "large") == 1);
    unsetenv("TERMCAP");
}

/* What any library must ask of the kernel, to honour the search order and see the terminal
 * afresh. */
static void system_calls(const struct library *lib, int count) {
    static char buffer[32768];
    char home[PATH_MAX], personal[PATH_MAX];
    if (!lib->is_ours) return load(lib, count);
    snprintf(home, sizeof home, "%s/.terminfo", getenv("HOME") ? getenv("HOME") : "");
    snprintf(personal, sizeof personal, "%s/.termcap", getenv("HOME") ? getenv("HOME") : "");
    for (int i = 0; i < count; i++) {
        sink += (unsigned)access(home, F_OK) + (unsigned)access(personal, F_OK);
        sink += (unsigned)access("/etc/terminfo/x/no-such-entry", F_OK);
        int file = open("/lib/terminfo/x/xterm", O_RDONLY);
        CHECK(read(file, buffer, sizeof buffer) > 0 && close(file) == 0);
        int is_terminal = ioctl(1, TCGETS, buffer) == 0 || ioctl(2, TCGETS, buffer) == 0;
        if (is_terminal) ioctl(1, TIOCGWINSZ, buffer);
    }
}

static void flags(const struct library *lib, int count) {
    static const char ids[][3] = {"am", "bw", "xn", "zz", "ut", "hs", "AX", "km"};
    unsigned long sum = 0;
    for (unsigned i = 0; i < (unsigned)count; i++) sum += (unsigned)lib->tgetflag(ids[i % 8]);
    sink += sum;
}

static void numbers(const struct library *lib, int count) {
    static const char ids[][3] = {"co", "li", "sg", "zz", "Co", "pa", "ug", "it"};
    unsigned long sum = 0;
    for (unsigned i = 0; i < (unsigned)count; i++) sum += (unsigned)lib->tgetnum(ids[i % 8]);
    sink += sum;
}

static void strings(const struct library *lib, int count) {
    static const char ids[][3] = {"cm", "cl", "ce", "zz", "AF", "me", "so", "ku"};
    char buffer[256];
    for (unsigned i = 0; i < (unsigned)count; i++) {
        char *area = buffer;
        lib->tgetstr(ids[i % 8], &area);
        sink += (unsigned long)(area - buffer);
    }
}

static void moves(const struct library *lib, int count) {
    const char *move = lib->tgetstr("cm", NULL);
    for (int i = 0; i < count; i++) consume(lib->tgoto(move, i % 160, i % 50)[3]);
}

static void colours(const struct library *lib, int count) {
    const char *colour = lib->tgetstr("AF", NULL);
    for (int i = 0; i < count; i++) consume(lib->tgoto(colour, 0, i % 256)[3]);
}

static void attributes(const struct library *lib, int count) {
    const char *set = lib->tgetstr("sa", NULL);
    for (long i = 0; i < count; i++) consume(lib->tparm(set, i & 1, i & 2, i & 4, 0L, 0L, i & 8, 0L, 0L, i & 16)[3]);
}

static void palettes(const struct library *lib, int count) {
    const char *define = lib->tgetstr("Ic", NULL);
    for (long i = 0; i < count; i++) consume(lib->tparm(define, i % 256, i % 1000, 500L, i % 7)[9]);
}

static void selections(const struct library *lib, int count) {
    const char *select = lib->tgetstr("Ms", NULL);
    for (int i = 0; i < count; i++) consume(lib->tparm(select, i % 2 ? "c" : "p", "aGVsbG8=")[5]);
}

static void clears(const struct library *lib, int count) {
    const char *clear = lib->tgetstr("cl", NULL);
    for (int i = 0; i < count; i++) lib->tputs(clear, 1 + i % 24, consume);
}

static void repaints(const struct library *lib, int count) {
    const char *move = lib->tgetstr("cm", NULL), *colour = lib->tgetstr("AF", NULL);
    for (int i = 0; i < count; i++) {
        lib->tputs(lib->tgoto(move, i % 160, i % 50), 1, consume);
        lib->tputs(lib->tgoto(colour, 0, i % 256), 1, consume);
    }
}

static void starts(const struct library *lib, int count) {
    char *argv[] = {(char *)lib->start, NULL};
    for (int i = 0; i < count; i++) {
        pid_t child;
        int status;
        CHECK(posix_spawn(&child, argv[0], NULL, NULL, argv, environ) == 0);
        CHECK(waitpid(child, &status, 0) == child && status == 0);
    }
}

static void compare(const char *title, job *run, int count, const struct library *theirs, const struct library *ours) {
    if (!is_wanted(title)) return;
    struct pair best = {1e18, 1e18};
    for (int round = 0; round < (count > 1 ? ROUNDS : SINGLE_ROUNDS); round++) {
        if (theirs->tgetent) CHECK(theirs->tgetent(NULL, "xterm-256color") == 1);
        best.first = fmin(best.first, nanoseconds_each(run, theirs, count));
        CHECK(ours->tgetent(NULL, "xterm-256color") == 1);
        best.second = fmin(best.second, nanoseconds_each(run, ours, count));
    }
    print_row(title, best);
}

/* Writes a file of the size and shape of FreeBSD's, in which most entries have a parent. */
static const char *generate_file(const char *path) {
    FILE *file = fopen(path, "w");
    CHECK(file);
    for (int n = 0; ftell(file) < SAMPLE_FILE_SIZE; n++) {
        fprintf(file, "# Terminal %d, generated\n#\nt%d|term%d|Generated terminal %d:\\\n", n, n, n, n);
        for (int line = 0; line < 3; line++)
            fprintf(file, "\t:a%d=\\E[%dA:b%d=\\E[%dB:c%d#%d:d%d:e%d=5\\E[%%i%%d;%%dH:f%d=^L:\\\n", line, n, line, n,
                    line, n, line, line, line);
        fprintf(file, n % 3 ? "\t:tc=term%d:\n" : "\t:am:\n", n - 1);
    }
    CHECK(fclose(file) == 0);
    return path;
}

static void read_names(void) {
    char line[4096];
    FILE *file = fopen(termcap_file, "r");
    while (name_count < MAX_NAMES && fgets(line, sizeof line, file))
        if (!strchr("#\t\n :", line[0])) names[name_count++] = strndup(line, strcspn(line, "|:"));
    fclose(file);
}

static long private_kib(const char *program) {
    char command[64];
    long least = LONG_MAX, kib;
    snprintf(command, sizeof command, "%s memory", program);
    for (int i = 0; i < 10; i++) { /* it varies by a page with the address layout */
        FILE *output = popen(command, "r");
        CHECK(output && fscanf(output, "%ld", &kib) == 1 && pclose(output) == 0);
        if (kib < least) least = kib;
    }
    return least;
}

static long file_kib(const char *path) {
    struct stat file;
    CHECK(stat(path, &file) == 0);
    return file.st_size / 1024;
}

int main(int argc, char **argv) {
    CHECK(argc >= 2);
    termcap_file = argc > 2 ? realpath(argv[2], NULL) : NULL;
    CHECK(chdir(argv[1]) == 0);
    if (!termcap_file) termcap_file = realpath(generate_file("generated.termcap"), NULL);
    read_names();
    unsetenv("TERMCAP");

    struct library ncurses = open_library("libtinfo.so.6", "./start-ncurses"), empty = {.start = "./start-empty"};
    struct library ours = open_library("./libtermcap.so.2", "./start-ours");
    ours.is_ours = 1;
    struct library bare = ours;
    CHECK(bare.tputs = dlsym(dlopen("./bare_tputs.so", RTLD_NOW), "bare_tputs"));

    printf("%-36s %12s %12s %7s\n", "job", "ncurses, ns", "ours, ns", "ratio");
    compare("tgetent, 8 terminals", load, 400, &ncurses, &ours);
    compare("  ncurses, against bare system calls", system_calls, 400, &ncurses, &ours);
    compare("tgetent, the same ones built in", load_built_in, 400, &ncurses, &ours);
    compare("tgetent, a text entry of 4 KB", load_large_text, 400, &ncurses, &ours);
    compare("tgetflag", flags, 500000, &ncurses, &ours);
    compare("tgetnum", numbers, 500000, &ncurses, &ours);
    compare("tgetstr with an area", strings, 500000, &ncurses, &ours);
    compare("tgoto, cm", moves, 100000, &ncurses, &ours);
    compare("tgoto, AF", colours, 100000, &ncurses, &ours);
    compare("tparm, sa", attributes, 50000, &ncurses, &ours);
    compare("tparm, Ic", palettes, 20000, &ncurses, &ours);
    compare("tparm, Ms", selections, 2000, &ncurses, &ours);
    compare("tputs, cl", clears, 500000, &ncurses, &ours);
    compare("  ncurses, against a bare tputs", clears, 500000, &ncurses, &bare);
    compare("repaint", repaints, 50000, &ncurses, &ours);
    compare("process start", starts, 1, &ncurses, &ours);
    compare("  an empty process, against ours", starts, 1, &empty, &ours);
    compare("tgetent, text (ncurses: terminfo)", load_text, (int)name_count, &ncurses, &ours);
    printf("\ntext: %zu names from %s\n\n", name_count, termcap_file);

    long baseline = private_kib(empty.start);
    printf("%-36s %12s %12s\n", "KiB", "ncurses", "ours");
    printf("%-36s %12ld %12ld\n", "on disk, stripped", file_kib(ncurses.path), file_kib("libtermcap.stripped"));
    printf("%-36s %12ld %12ld\n", "private memory, one entry loaded", private_kib(ncurses.start) - baseline,
           private_kib(ours.start) - baseline);
    return 0;
}
