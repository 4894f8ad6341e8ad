/* The last step in building a library: a call through the bridge to each part of the core, failures
 * included. It needs no database, and writes its files in the directory that its argument names. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <termcap.h>
#include <unistd.h>
#ifdef TERMINFO
#include <curses.h>
#include <term.h>
#endif

#define REQUIRE(condition) require(condition, #condition)
#define WRITE(path, content) write_file(path, content, sizeof content - 1)

/* A compiled entry "s" whose only capability is it#3. */
#define COMPILED "\x1a\x01\x02\0\0\0\x02\0\0\0\0\0s\0\xff\xff\x03\0"
#define ENCODED "hex:1a01020000000200000000007300ffff0300"

static void require(int holds, const char *what) {
    if (holds) return;
    printf("smoke test: %s does not hold; try make BRIDGE=runtime\n", what);
    exit(1);
}

static int same(const char *got, const char *want) { return got && strcmp(got, want) == 0; }

static void write_file(const char *path, const char *content, size_t size) {
    FILE *file = fopen(path, "w");
    REQUIRE(file && fwrite(content, 1, size, file) == size && fclose(file) == 0);
}

/* Returns "it" from the entry that one source has, given one variable; or -1. */
static int tabs(const char *source, const char *variable, const char *value, const char *name) {
    setenv("TERMCAP_SOURCES", source, 1);
    setenv(variable, value, 1);
    int found = tgetent(NULL, name);
    unsetenv(variable);
    return found == 1 ? tgetnum("it") : -1;
}

static void sources(void) {
    mkdir("s", 0755);
    WRITE("s/s", COMPILED);
    WRITE(".termcap", "parent:it#4:\ns:\\\n\t:tc=parent:\n");
    REQUIRE(tabs("env", "TERMCAP", "s:it#5:", "s") == 5);
    REQUIRE(tabs("env", "TERMPATH", ".termcap", "s") == 4);
    REQUIRE(tabs("termcap", "HOME", ".", "s") == 4);
    REQUIRE(tabs("terminfo", "TERMINFO", ".", "s") == 3);
    REQUIRE(tabs("terminfo", "TERMINFO_DIRS", ENCODED, "s") == 3);
}

#ifdef BUILTINS
/* A generic entry, such as "unknown", is found but gives 0. */
static void chosen_builtins(void) {
    static const char *const names[] = {BUILTINS NULL};
    setenv("TERMCAP_SOURCES", "builtin", 1);
    for (const char *const *name = names; *name; name++) REQUIRE(tgetent(NULL, *name) >= 0);
}
#else
static int written;

static int count(int c) {
    written++;
    return c;
}

/* The next three lean on the default built-in entries. */
static void terminfo_dialect(void) {
    char buffer[32], *area = buffer;
    REQUIRE(tabs("builtin", "TERM", "xterm", NULL) == 8 && tgetflag("am") &&
            same(tgetstr("me", &area), "\033[0m"));
    REQUIRE(same(tgoto(tgetstr("cm", NULL), 9, 4), "\033[5;10H"));
    REQUIRE(same(tparm("%p1%Pa%ga%{3}%*%02x%p2%s", 5L, "!"), "0f!"));
    REQUIRE(tgetent(NULL, "vt100") == 1);
    ospeed = 0;
    written = 0;
    REQUIRE(tputs("2x$<3>", 1, count) == 0 && written == 5);
}

static void text_dialect(void) {
    char bp[1024], buffer[8];
    setenv("TERMCAP_SOURCES", "env,builtin", 1);
    setenv("TERMCAP", "t:pc=~:up=^K:tc=vt52:", 1);
    REQUIRE(tgetent(bp, "t") == 1 && PC == '~' && tgetnum("it") == 8 &&
            strncmp(bp, "t:pc=~:", 7) == 0);
    REQUIRE(same(tgoto("%.%2", 9, 0), "\00109\013"));
    REQUIRE(same(tparm("%r%d,%d", 1L, 2L), "2,1"));
    REQUIRE(same(tparam("%i%d", buffer, sizeof buffer, 1), "2"));
    ospeed = 0;
    written = 0;
    REQUIRE(tputs("2x", 1, count) == 0 && written == 3);
}

#ifdef TERMINFO
static void terminals(void) {
    int status;
    setenv("TERMCAP", "t:cm=%i%>\\001\\002%d,%d:tc=xterm:", 1);
    REQUIRE(setupterm("t", 1, &status) == OK && same(tiparm(cursor_address, 0, 1), "1,2") &&
            tigetstr("kUP5"));
    REQUIRE(del_curterm(cur_term) == OK && setupterm("xterm-direct", 1, &status) == OK &&
            tigetnum("colors") == 1 << 24);
    REQUIRE(tgetflag("AX") && same(tiparm_s(1, 1, "%p1%s", "x"), "x") && baudrate() >= 0);
}
#else
static void terminals(void) {}
#endif
#endif

static void failures(void) {
    WRITE("s/s", "\x1a\x01\x02");
    REQUIRE(tabs("env,terminfo,termcap,builtin", "HOME", ".", "no such terminal") == -1);
    REQUIRE(tabs("terminfo", "TERMINFO", ".", "s") == -1);
    REQUIRE(tabs("env", "TERMCAP", "s:tc=s:", "s") == -1);
    REQUIRE(same(tgoto("%z", 0, 0), "OOPS") && !tgoto("%p1%s", 0, 0));
    REQUIRE(!tgoto("%p1%9999d%p1%9999d%p1%9999d%p1%9999d%p1%9999d%p1%9999d%p1%9999d", 0, 0));

    char line[256];
    REQUIRE(freopen("debug", "w+", stderr) && fileno(stderr) == STDERR_FILENO);
    setenv("TERMCAP_DEBUG", "1", 1);
    REQUIRE(tabs("env", "TERMPATH", "s", "s") == -1);
    rewind(stderr);
    REQUIRE(same(fgets(line, sizeof line, stderr), "termcap: s: env: s: is a directory\n"));
}

int main(int argc, char **argv) {
#ifdef TERMINFO
    tgetent_bufsize = 1024;
#endif
    REQUIRE(argc == 2 && chdir(argv[1]) == 0 && clearenv() == 0);
    alarm(60); /* a library that enters the runtime may hang */
    tputs_baud_rate = 9600;
    sources();
#ifdef BUILTINS
    chosen_builtins();
#else
    terminfo_dialect();
    text_dialect();
    terminals();
#endif
    failures();
    return 0;
}
