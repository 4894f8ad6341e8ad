/* A terminfo library that knows every terminal whose name starts with "mock-" or "xterm". Its
 * number "Co" is 99. By default it is laid out as ncurses is. -DREENTRANT makes cur_term a
 * function, as openSUSE's ncurses does, and -DFOREIGN starts an entry with a descriptor, as
 * netbsd-curses does. */
#include <stdlib.h>
#include <string.h>

struct terminal {
#ifdef FOREIGN
    long descriptor;
#endif
    char *names;
    int colours;
};

#ifdef REENTRANT
static struct terminal *cur_term;
struct terminal *_nc_cur_term(void) { return cur_term; }
#else
struct terminal *cur_term;
#endif

#ifndef FOREIGN
int _nc_tracing;
#endif

int setupterm(const char *name, int descriptor, int *error) {
    (void)descriptor, (void)error;
    if (strncmp(name, "mock-", 5) != 0 && strncmp(name, "xterm", 5) != 0) return -1;
    cur_term = calloc(1, sizeof *cur_term);
    cur_term->names = strdup(name);
    cur_term->colours = 99;
#ifdef FOREIGN
    cur_term->descriptor = descriptor;
#endif
    return 0;
}

/* This has a name that no real library has, so no list of names can know that it needs an entry. */
int mock_colours(void) { return cur_term->colours; }

int tgetent(char *bp, const char *name) { return (void)bp, setupterm(name, 1, NULL) == 0; }
int tgetnum(const char *id) { return cur_term && strcmp(id, "Co") == 0 ? cur_term->colours : -1; }
int tgetflag(const char *id) { return (void)id, 0; }
char *tgetstr(const char *id, char **area) { return (void)id, (void)area, NULL; }
char *tgoto(const char *format, int column, int row) { return (void)format, (void)column, (void)row, "mock"; }
char *tparm(const char *format, ...) { return (void)format, "mock"; }
int tputs(const char *text, int lines, int (*put)(int)) { return (void)text, (void)lines, (void)put, -1; }
