/* Checks how libtermcap-tinfo keeps terminals. It frees all that it loads, so that valgrind can
 * look for leaks. */
#define _GNU_SOURCE
#include "common.h"

#include <curses.h>
#include <fcntl.h>
#include <term.h>
#include <termcap.h>
#include <termios.h>
#include <unistd.h>

static int same(const char *a, const char *b) { return a && strcmp(a, b) == 0; }

static TERMINAL *open_terminal(const char *name) {
    CHECK(setupterm(name, 1, NULL) == OK);
    return cur_term;
}

static void with_no_terminal(void) {
    CHECK(tigetflag("am") == -1 && tigetnum("cols") == -2 && tigetstr("cup") == (char *)-1 &&
          !termname());
    CHECK(!tgetflag("am") && tgetnum("co") == -1 && !tgetstr("cm", NULL) &&
          same(tiparm("%p1%d", 7), "7"));
    CHECK(del_curterm(NULL) == ERR && !set_curterm(NULL) && baudrate() == ERR &&
          putp(NULL) == ERR && !tiparm(NULL));
}

static void several_at_once(void) {
    TERMINAL *direct = open_terminal("xterm-direct"), *others[20];
    const char *move = tigetstr("cup");
    for (size_t i = 0; i < COUNT(others); i++)
        others[i] = open_terminal(i % 2 ? "vt100" : "xterm-ghostty");
    CHECK(tgetnum("Co") == -1 && tigetstr(NULL) == (char *)-1 && same(tparm("%p1%PA", 5L), ""));
    CHECK(set_curterm(direct) == others[19] && tigetflag("am") == 1);
    CHECK(tigetnum("colors") == 1 << 24 && max_colors == 32767 && tgetnum("Co") == 1 << 24);
    CHECK(same(tiparm(move, 4, 9), "\033[5;10H") && same(tparm("%gA%d%p1%d", 1L), "01") &&
          same(termname(), "xterm-direct"));
    CHECK(same(tiparm_s(2, 3, tigetstr("Ms"), "c", "x"), "\033]52;c;x\a") &&
          !tiparm_s(2, 0, tigetstr("Ms"), 1, 2));
    int count, mask;
    CHECK(!tiparm_s(1, 0, move, 1) && tiscan_s(&count, &mask, "%p1%d%p2%s") == OK && count == 2 &&
          mask == 2);

    cursor_home = "mine";
    columns = 5;
    CHECK(same(tigetstr("home"), "mine") && tigetnum("cols") == 5);
    for (size_t i = 0; i < COUNT(others); i++)
        CHECK(del_curterm(others[i]) == OK && cur_term == direct);
    CHECK(del_curterm(direct) == OK && !cur_term);
}

static void beside_termcap(void) {
    CHECK(tgetent(NULL, "xterm") == 1 && same(tgetstr("me", NULL), "\033[0m") &&
          same(exit_attribute_mode, "\033(B\033[m"));
    const char *kept = tigetstr("bel");
    CHECK(tgetent(NULL, "xterm") == 1 && same(kept, "\a"));
    TERMINAL *other = open_terminal("vt100");
    CHECK(tgetnum("Co") == -1 && del_curterm(other) == OK);
    for (int i = 0; i < 20; i++)
        CHECK(tgetent(NULL, i % 2 ? "vt52" : "linux") == 1 && tgetent(NULL, "no-such") == 0);
    CHECK(same(termname(), "vt52") && del_curterm(cur_term) == OK && !tgetstr("cm", NULL));
}

static void sizes(void) {
    setenv("COLUMNS", "99", 1);
    CHECK(open_terminal("vt100") && columns == 99 && COLS == 99 && LINES == lines &&
          del_curterm(cur_term) == OK);
    use_env(FALSE);
    CHECK(tgetent(NULL, "vt100") == 1 && columns == 80 && tgetnum("co") == 80 &&
          del_curterm(cur_term) == OK);
    use_env(TRUE);
}

static char sent[64], area[2048];

static int record(int c) { return sent[strlen(sent)] = c ? (char)c : '0'; }

static int sends(const char *text, const char *want) {
    memset(sent, 0, sizeof sent);
    ospeed = B9600;
    return tputs(text, 1, record) == OK && same(sent, want);
}

static void text_entries(void) {
    setenv(
        "TERMCAP",
        "old|o:gn:bs:cm=3\\E=%+ %+ :cl=2\\E*:ZZ=x:Qq#7:\nchild:kUP5@:ti@:tc=xterm:\nevil:cm=%p1%s:",
        1);
    CHECK(open_terminal("old") && sends(tiparm(cursor_address, 1, 2), "\033=!\"000") &&
          sends("12", "12"));
    CHECK(same(cursor_left, "\b") && same(bell, "\a") && tigetnum("Qq") == 7 && lines == 24 &&
          del_curterm(cur_term) == OK);
    CHECK(tgetent(NULL, "old") == 1 && sends(tgoto(tgetstr("cm", NULL), 2, 1), "\033=!\"000") &&
          sends(clear_screen, "\033*00"));
    CHECK(del_curterm(cur_term) == OK && open_terminal("child") && !enter_ca_mode &&
          same(tigetstr("kUP6"), "\033[1;6A"));
    CHECK(tigetstr("kUP5") == (char *)-1 && same(exit_attribute_mode, "\033(B\033[m") &&
          del_curterm(cur_term) == OK);
    CHECK(open_terminal("evil") && !tiparm(cursor_address, 1, 2) && del_curterm(cur_term) == OK);
}

static void changed_text(void) {
    setenv("TERMCAP", "t:ce=5\\E[K:it#1:", 1);
    CHECK(tgetent(NULL, "t") == 1 && same(longname(), "t"));
    const char *kept = tgetstr("ce", NULL);
    setenv("TERMCAP", "t:ce=5\\E[K:it#2:", 1);
    CHECK(tgetent(NULL, "t") == 1 && tgetnum("it") == 2 && tigetnum("it") == 2);

    /* zsh does this. */
    TERMINAL *text = cur_term;
    CHECK(open_terminal("t") && sends(kept, "\033[K00000") && del_curterm(cur_term) == OK);
    CHECK(tgetent(area, "xterm") == 1 && sends("5x", "5x") && same(tgetstr("me", NULL), "\033[0m"));
    TERMINAL *compiled = set_curterm(text);
    CHECK(sends("1x", "x0") && same(tgetstr("ce", NULL), "5\033[K") && same(tgoto("%d", 0, 1), "1"));
    CHECK(set_curterm(compiled) && same(tgetstr("me", NULL), "\033[0m"));
    CHECK(del_curterm(text) == OK && del_curterm(compiled) == OK);
}

/* Each buffer keeps its own terminal, whichever others are deleted. */
static void many_buffers(void) {
    enum { BUFFERS = 200 };
    static TERMINAL *loaded[BUFFERS];
    for (int round = 0; round < 2; round++)
        for (int i = 0; i < BUFFERS; i++) {
            CHECK(tgetent(area + i, i % 2 ? "vt52" : "vt100") == 1);
            loaded[i] = cur_term;
            if (i % 3 == 2) CHECK(del_curterm(loaded[i - 1]) == OK);
        }
    for (int i = 0; i < BUFFERS; i++) {
        if (i % 3 == 1 && i + 1 < BUFFERS) continue;
        set_curterm(loaded[i]);
        CHECK(same(termname(), i % 2 ? "vt52" : "vt100") && del_curterm(loaded[i]) == OK);
    }
}

static int echoes(int descriptor) {
    struct termios modes;
    CHECK(tcgetattr(descriptor, &modes) == 0);
    return (modes.c_lflag & ECHO) != 0;
}

static void saved_modes(void) {
    struct termios quiet;
    int line = posix_openpt(O_RDWR | O_NOCTTY);
    CHECK(def_shell_mode() == ERR && vidattr(A_BOLD) == ERR && setupterm("vt100", line, NULL) == OK);
    CHECK(reset_shell_mode() == ERR && def_shell_mode() == OK && tcgetattr(line, &quiet) == 0);
    quiet.c_lflag &= ~(tcflag_t)ECHO;
    CHECK(tcsetattr(line, TCSANOW, &quiet) == 0 && reset_prog_mode() == ERR && resetty() == ERR &&
          !echoes(line));
    CHECK(def_prog_mode() == OK && reset_shell_mode() == OK && echoes(line) && savetty() == OK);
    CHECK(reset_prog_mode() == OK && !echoes(line) && resetty() == OK && echoes(line));
    CHECK(close(line) == 0 && savetty() == ERR && del_curterm(cur_term) == OK);
}

#ifdef FAILING_MALLOC
void *__real_malloc(size_t);
static int has_no_memory;

void *__wrap_malloc(size_t size) { return has_no_memory ? NULL : __real_malloc(size); }

static void out_of_memory(void) {
    int status;
    has_no_memory = 1;
    CHECK(setupterm("xterm", 1, &status) == ERR && status == -1 && tgetent(NULL, "xterm") == -1 &&
          !cur_term);
    has_no_memory = 0;
}
#else
static void out_of_memory(void) {}
#endif

int main(void) {
    with_no_terminal();
    several_at_once();
    beside_termcap();
    sizes();
    text_entries();
    changed_text();
    many_buffers();
    saved_modes();
    out_of_memory();
    return 0;
}
