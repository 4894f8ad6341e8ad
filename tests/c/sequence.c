/* Makes the termcap, terminfo and curses calls that its arguments name, and prints each result. An
 * argument is a letter for the call, and a number that picks its arguments. Standard error is a
 * terminal. */
#define _GNU_SOURCE
#include "common.h"

#include <curses.h>
#include <sys/ioctl.h>
#include <term.h>
#include <termcap.h>
#include <unistd.h>

#define PICK(array, n) (array)[(n) % COUNT(array)]

static char *const terminals[] = {"xterm", "vt100", "xterm-256color", "vt220", "linux", "dumb", "no-such", "vt52", "unknown"};
static char *const ids[] = {"co", "li", "Co", "it", "am", "bs", "xn", "me", "cm", "cl", "bc", "ic", "rs", "vb", "AX", "E3"};
static char *const names[] = {"cols", "lines", "colors", "am", "sgr0", "cup", "is3", "rs2", "AX"};
static char *const formats[] = {"%p1%d;%p2%d", "%i%p2%c", "%gA%p1%+%PA%gA%d", "%gA%d%p1%d", "a$<2>%p1%d"};

static FILE *screen_output;
static TERMINAL *saved[3];
static int has_screen;

static void show(const char *text) { print_string(text == (char *)-1 ? "(no string)" : text); }

static void show_terminal(void) {
    if (cur_term) printf("%d %d %s", columns, lines, termname());
}

static void resize_window(int n) { ioctl(2, TIOCSWINSZ, &(struct winsize){.ws_row = 10 + n % 50, .ws_col = 40 + n % 90}); }

static void forget(TERMINAL *terminal) {
    for (size_t i = 0; i < COUNT(saved); i++)
        if (saved[i] == terminal) saved[i] = NULL;
}

/* ncurses' tgetent frees the terminal that it loaded last for the same buffer, so each call gets a
 * buffer of its own. */
static void termcap_call(char letter, int n) {
    static char buffers[256][1024];
    static int loads;
    char text[256], *area = text;
    switch (letter) {
    case 'e': printf("%d", tgetent(buffers[loads++], PICK(terminals, n))); break;
    case 'f': printf("%d", tgetflag(PICK(ids, n))); break;
    case 'n': printf("%d", tgetnum(PICK(ids, n % 4))); break;
    case 's': show(tgetstr(PICK(ids, n), n % 3 ? &area : NULL)); break;
    case 'g': show(tgoto(PICK(formats, n), n % 7, n % 5)); break;
    case 'p': show(tparm(PICK(formats, n), (long)n % 7, 3L)); break;
    case 'w': tputs(n % 2 ? "a$<3*>b" : "5plain", 2, print_byte); break;
    case 'o': ospeed = n % 2 ? B9600 : B300; break;
    case 'P': PC = (char)('a' + n % 26); break;
    case 'v': printf("%d %d", PC, ospeed); break;
    }
}

static void terminfo_call(char letter, int n) {
    int error;
    switch (letter) {
    case 'S': printf("%d", setupterm(PICK(terminals, n), 2, &error)); break;
    case 'R': printf("%d", cur_term ? restartterm(PICK(terminals, n % 6), 2, &error) : 0); break;
    case 'F': printf("%d", tigetflag(PICK(names, n))); break;
    case 'N': printf("%d", tigetnum(PICK(names, n))); break;
    case 'T': show(tigetstr(PICK(names, n))); break;
    case 'M': show_terminal(); break;
    case 'k': PICK(saved, n) = cur_term; break;
    case 'c': if (!has_screen) set_curterm(PICK(saved, n)); break;
    case 'C': if (!has_screen) cur_term = PICK(saved, n); break;
    case 'E': use_env(n % 2); break;
    case 'L': setenv("COLUMNS", n % 2 ? "77" : "", 1); break;
    case 'W': resize_window(n); break;
    case 'I': has_screen = newterm(PICK(terminals, n % 5), screen_output, stdin) != NULL; break;
    case 'Z': printf("%d", has_screen && cur_term ? resizeterm(10 + n % 30, 40 + n % 70) : 0); break;
    case 'd':
        if (has_screen) break;
        forget(cur_term);
        printf("%d", del_curterm(cur_term));
        break;
    }
}

int main(int argc, char **argv) {
    CHECK(screen_output = fdopen(2, "w"));
    resize_window(14);
    for (int i = 1; i < argc; i++) {
        printf("%s: ", argv[i]);
        termcap_call(argv[i][0], atoi(argv[i] + 1));
        terminfo_call(argv[i][0], atoi(argv[i] + 1));
        putchar('\n');
        fflush(stdout);
    }
    _exit(0);
}
