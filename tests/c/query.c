/* Makes the calls that its arguments name, and prints a line for each result. A string of the form
 * @id stands for that capability, and NULL for a null pointer. */
#define _GNU_SOURCE
#include "common.h"

#include <sys/auxv.h>
#include <termcap.h>

#ifndef LIBRARY
#define LIBRARY "libtermcap.so.2"
#endif

enum { GUARD = 64, FILLER = 0x55 };

static char **next;
static char bp[(1 << 17) + GUARD];

static char *text(void) {
    char *argument = *next++;
    CHECK(argument);
    if (argument[0] == '@' && strlen(argument) == 3) return tgetstr(argument + 1, NULL);
    return strcmp(argument, "NULL") == 0 ? NULL : argument;
}

static int number(void) { return atoi(text()); }

static void print_line(const char *result) {
    print_string(result);
    putchar('\n');
}

static void ent(void) {
    size_t size = tgetent_bufsize > 0 ? (size_t)tgetent_bufsize : 0;
    memset(bp, FILLER, size + GUARD);
    printf("%d\n", tgetent(bp, text()));
    for (int i = 0; i < GUARD; i++) CHECK(bp[size + i] == FILLER);
}

static void print_id(const char *id, const char *kind) {
    printf("%s ", kind);
    print_string(id);
    putchar(' ');
}

static void all(void) {
    for (int pair = 0x100; pair <= 0xffff; pair++) {
        char id[] = {(char)(pair >> 8), (char)pair, 0};
        if (tgetflag(id)) print_id(id, "flag"), puts("1");
        if (tgetnum(id) != -1) print_id(id, "num"), printf("%d\n", tgetnum(id));
        if (tgetstr(id, NULL)) print_id(id, "str"), print_line(tgetstr(id, NULL));
    }
}

static void go(void) {
    char *format = text();
    int column = number();
    print_line(tgoto(format, column, number()));
}

static void parm(void) {
    char *format = text();
    long first = number();
    print_line(tparm(format, first, (long)number(), 3L));
}

static void parm_text(void) {
    char *format = text();
    long first = number();
    print_line(tparm(format, first, text()));
}

static void param(void) {
    char *format = text();
    int size = number();
    memset(bp, FILLER, sizeof bp);
    char *result = tparam(format, size < 0 ? NULL : bp, abs(size), 1, 20, 300, 0);
    CHECK(bp[abs(size)] == FILLER);
    printf("%s", !result ? "" : result == bp ? "buffer " : "heap ");
    print_line(result);
    if (result != bp) free(result);
}

static int print_unsigned(int c) {
    CHECK(c >= 0 && c <= 255);
    return print_byte(c);
}

static void put(void) {
    char *string = text();
    putchar('"');
    int result = tputs(string, number(), print_unsigned);
    puts(result == 0 ? "\"" : "\" failed");
}

static void variables(void) {
    printf("PC=%d ospeed=%d UP=", PC, (int)ospeed);
    print_string(UP);
    printf(" BC=");
    print_line(BC);
}

int main(int argc, char **argv) {
    require_library(LIBRARY);
    for (next = argv + 1; next < argv + argc;) {
        const char *call = *next++;
#define IS(name) (strcmp(call, name) == 0)
        if (IS("ent")) ent();
        else if (IS("flag")) printf("%d\n", tgetflag(text()));
        else if (IS("num")) printf("%d\n", tgetnum(text()));
        else if (IS("str")) print_line(tgetstr(text(), NULL));
        else if (IS("all")) all();
        else if (IS("goto")) go();
        else if (IS("parm")) parm();
        else if (IS("parm-text")) parm_text();
        else if (IS("param")) param();
        else if (IS("puts")) put();
        else if (IS("variables")) variables();
        else if (IS("bp")) print_line(bp[0] == FILLER ? "untouched" : bp);
        else if (IS("secure")) printf("%lu\n", getauxval(AT_SECURE));
        else if (IS("PC=")) PC = *text();
        else if (IS("UP=")) UP = text();
        else if (IS("BC=")) BC = text();
        else if (IS("ospeed=")) ospeed = number();
        else if (IS("baud=")) tputs_baud_rate = number();
        else if (IS("bufsize=")) tgetent_bufsize = number();
        else CHECK(!"a known call");
    }
    return 0;
}
