/* Makes every call with strings that end where their block of the heap does, at every alignment. It
 * is for valgrind. Its argument is a termcap file with the entry from-text. */
#define _GNU_SOURCE
#include "common.h"

#include <termcap.h>

static size_t offset;

static char *tight(const char *text) { return strcpy((char *)malloc(offset + strlen(text) + 1) + offset, text); }

static int ignore(int c) { return c; }

static void use_entry(void) {
    static const char *const formats[] = {"", "%d", "%i%2;%.", "%p1%d", "%p1%t%e%p2%c%;$<1>", "%p1%{3}%*%5x", "5*x", "%", "$"};
    char *area = malloc(64);
    CHECK(tgetflag(tight("am")) == 1 && tgetnum(tight("c")) == -1 && tgetstr(tight("cm"), &area));
    UP = tight("u");
    for (size_t i = 0; i < COUNT(formats); i++) {
        CHECK(tgoto(tight(formats[i]), 0, 0) && tparm(tight(formats[i]), 1L, 2L));
        CHECK(tparam(tight(formats[i]), malloc(4), 4, 1, 2) && tputs(tight(formats[i]), 1, ignore) == 0);
    }
    CHECK(tparm(tight("%p1%s"), tight("abc")) && tparm(tight(tgetstr("Ms", NULL)), tight("c"), tight("x")));
}

/* The library copies a variable unless it is long. */
static void set_long(const char *name, const char *filler, const char *end) {
    char *setting;
    CHECK(asprintf(&setting, "%s=%9000s%s", name, "", end) > 0);
    memset(strchr(setting, ' '), *filler, 9000);
    CHECK(putenv(tight(setting)) == 0);
}

int main(int argc, char **argv) {
    CHECK(argc == 2 && setenv("TERMCAP", argv[1], 1) == 0);
    for (offset = 0; offset < 16; offset++) {
        if (offset == 8) {
            set_long("TERMPATH", " ", "a:b");
            set_long("TERMINFO_DIRS", "x", ":a:b");
            set_long("TERMINFO", "x", "y");
            set_long("TERMCAP_SOURCES", " ", "env,terminfo,builtin");
            set_long("HOME", "/", "h");
        }
        CHECK(tgetent(NULL, tight("none")) <= 0 && tgetent(NULL, tight("screen.x")) <= 0);
        CHECK(tgetent(malloc(1024), tight("from-text")) == 1);
        use_entry();
        CHECK(tgetent(NULL, tight("xterm")) == 1);
        use_entry();
    }
    return 0;
}
