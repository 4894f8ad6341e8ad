/* Prints every answer for some terminals, to be compared between this library and ncurses.
 *
 *   parity LIBRARY NAME...   each terminal, in a process of its own
 *   parity LIBRARY           random terminfo formats
 *
 * The deliberate differences from ncurses appear here as rules, marked "Rule". */
#define _GNU_SOURCE
#include "common.h"

#include <ctype.h>
#include <sys/wait.h>
#include <termcap.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

char *tparm(const char *, ...);

/* With $QUICK it asks only for printable ids, and forks only for ncurses. An emulator is slow at
 * both. */
static int is_quick;

static int is_ours;
static long pads;

static void flush_pads(void) {
    if (pads > 0) printf("<%ld pads>", pads);
    pads = 0;
}

/* Rule: our callback gets 0 to 255, where ncurses may pass a negative char. */
static int record(int c) {
    if ((char)c == PC) {
        pads++;
        return c;
    }
    flush_pads();
    return print_byte(c);
}

/* Stands in for the C library's, to record a pause and save the wait. */
int nanosleep(const struct timespec *time, struct timespec *left) {
    long milliseconds = (long)time->tv_sec * 1000 + time->tv_nsec / 1000000;
    (void)left;
    flush_pads();
    if (milliseconds > 0) printf("<%ld ms>", milliseconds);
    return 0;
}

/* Rule: we cut a string's delays at 30 s. ncurses' own sums overflow from half that. */
static int within_delay_limit(const char *text, int lines) {
    double milliseconds = 0;
    for (char *end; (text = strstr(text, "$<")); text += 2) {
        double delay = strtod(text + 2, &end);
        for (; *end == '*' || *end == '/'; end++) delay *= *end == '*' && lines > 1 ? lines : 1;
        milliseconds += delay > 0 ? delay : 0;
    }
    return milliseconds < 15000;
}

static void show_output(const char *text) {
    static const struct { int speed, lines; } cases[] = {{B9600, 1}, {B0, 1}, {B300, 24}, {B38400, 0}, {B115200, 7}};
    int detected = ospeed;
    for (size_t i = 0; text && i < (strchr(text, '$') ? COUNT(cases) : 1); i++) {
        if (!within_delay_limit(text, cases[i].lines)) continue;
        ospeed = cases[i].speed;
        printf(" tputs ");
        int result = tputs(text, cases[i].lines, record);
        flush_pads();
        printf(" %d", result);
    }
    ospeed = detected;
}

static const long spread[][9] = {
    {0, 0, 0, 0, 0, 0, 0, 0, 0},         {1, 0, 1, 0, 1, 0, 1, 0, 1},       {0, 1, 0, 1, 0, 1, 0, 1, 0},
    {1, 2, 3, 4, 5, 6, 7, 8, 9},         {4, 10, 0, 0, 0, 0, 0, 0, 1},      {9, 8, 0, 0, 1, 0, 0, 0, 0},
    {23, 79, 31, 32, 0, 0, 0, 1, 0},     {15, 16, 95, 96, 97, 99, 0, 0, 0}, {255, 131, 500, 1000, 0, 1, 2, 3, 4},
    {256, 1000, 999, 100, 7, 7, 7, 7, 7}, {-1, -40, -3, 1, 1, 1, 1, 1, 1},   {16777215, 65536, 32768, 0, 0, 0, 0, 0, 0},
};

static void show_expansions(const char *format, unsigned strings) {
    for (size_t i = 0; i < COUNT(spread); i++) {
        long p[9];
        for (int k = 0; k < 9; k++) p[k] = strings >> k & 1 ? (long)("some text" + (i + k) % 10) : spread[i][k];
        const char *result = tparm(format, p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7], p[8]);
        printf("\n  tparm %zu ", i);
        print_string(result);
        if (i == 3) show_output(result);

        /* Rule: our tgoto reads any other format as classic. */
        if (strstr(format, "%p") || strstr(format, "$<")) {
            printf(" tgoto ");
            print_string(tgoto(format, (int)spread[i][1], (int)spread[i][0]));
        }
    }
}

/* Rule: our tparm refuses a standard capability that wants a string where terminfo(5) gives it a
 * number. Only ncurses can say which ids are standard, so this leaves out all with strings but the
 * five standard ones that take them and the two extended ones. */
static int may_take_strings(const char *id) { return strstr(" pk pl px pn xl Cs Ms ", id) != NULL; }

static void show_string(const char *id) {
    static char buffer[1 << 16];
    /* Rule: as later releases of ncurses do, we hide ic where there are im and ei. */
    if (!is_ours && strcmp(id, "ic") == 0 && tgetstr("im", NULL) && tgetstr("ei", NULL)) return;
    char *area = buffer, *text = tgetstr(id, &area);
    if (!text && area == buffer) return;
    print_string(id);
    printf(" = ");
    print_string(text);
    printf(" copied %d moved %td same %d", text == buffer, area - buffer, strcmp(text, tgetstr(id, NULL)) == 0);
    show_output(text);
    unsigned strings = string_params(text);
    if (strchr(text, '%') && (!strings || may_take_strings(id))) show_expansions(text, strings);
    putchar('\n');
}

static void show_terminal(const char *name) {
    int result = tgetent(NULL, name);
    printf("== %s: %d\n", name, result);
    /* Rule: after a failure our lookups answer from the previous entry, and here there is none. */
    if (result != 1) return;
    printf("PC %d ospeed %d UP ", (unsigned char)PC, ospeed);
    print_string(UP);
    printf(" BC ");
    print_string(BC);
    putchar('\n');
    for (int pair = 0x100; pair <= 0xffff; pair++) {
        char id[] = {(char)(pair >> 8), (char)pair, 0};
        if (is_quick && !(isgraph(pair >> 8) && isgraph(pair & 0xff))) continue;
        int flag = tgetflag(id), number = tgetnum(id);
        if (flag != 0 || number != -1) {
            print_string(id);
            printf(" flag %d number %d\n", flag, number);
        }
        show_string(id);
    }
}

static void show_random_formats(void) {
    static const char *const pieces[] = {
        "%p1", "%p1", "%p2", "%p2", "%p3", "%p9", "%d", "%d", "%c", "%i", "%%", "%2d", "%03d", "%:-4d", "% d", "%#x",
        "%#5.3o", "%02X", "%.0d", "%{0}", "%{7}", "%{300}", "%'a'", "%'%'", "%+", "%-", "%*", "%/", "%m", "%&", "%|",
        "%^", "%=", "%<", "%>", "%A", "%O", "%!", "%~", "%?", "%t", "%t", "%e", "%;", "%Pa", "%ga", "%PZ", "%gZ", "%z",
        "x", ";", "$<2>", "$<1.5*>", "$<.7/>", "$", "$<", ">"};
    unsigned state = 1;
    CHECK(tgetent(NULL, "vt100") == 1);
    for (int i = 0; i < 20000; i++) {
        char format[256] = "";
        for (int n = 1 + i % 24; n > 0; n--) {
            state = state * 1664525 + 1013904223;
            strcat(format, pieces[(state >> 16) % COUNT(pieces)]);
        }
        print_string(format);
        show_expansions(format, 0);
        putchar('\n');
    }
}

int main(int argc, char **argv) {
    CHECK(argc >= 2);
    require_library(argv[1]);
    is_ours = strstr(argv[1], "libtermcap") != NULL;
    is_quick = getenv("QUICK") != NULL;
    if (argc == 2) show_random_formats();
    for (int i = 2; i < argc; i++) {
        if (is_quick && is_ours) {
            show_terminal(argv[i]);
            continue;
        }
        int status;
        pid_t child = fork();
        if (child == 0) {
            show_terminal(argv[i]);
            return 0;
        }
        CHECK(waitpid(child, &status, 0) == child && status == 0);
    }
    return 0;
}
