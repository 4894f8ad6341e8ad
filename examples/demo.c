/* A termcap program in miniature: load the terminal's entry, look things up, and draw. */
#include <stdio.h>
#include <stdlib.h>
#include <termcap.h>
#include <unistd.h>

/* Sends a capability, if the terminal has it. */
static void send(const char *id) { tputs(tgetstr(id, NULL), 1, putchar); }

/* Sends one that takes a number, which tgoto passes as the row. */
static void send_with(const char *id, int number) { tputs(tgoto(tgetstr(id, NULL), 0, number), 1, putchar); }

static void draw(int colours) {
    send("md");
    printf("This is bold.");
    send("me");
    for (int colour = 1; colour < 7 && colour < colours; colour++) {
        send_with("AF", colour);
        printf(" Colour %d.", colour);
    }
    send("op");
    printf("\nThe cursor goes back up for this:\n");
    if (tgetstr("up", NULL) && tgetstr("RI", NULL)) {
        send("up");
        send_with("RI", 34);
    }
    printf("here it is.\n");
}

/* Whatever comes from a file or the environment may hold control characters. */
static void print_escaped(const char *text) {
    for (; *text; text++) printf(*text == '\033' ? "\\E" : *text < ' ' || *text > '~' ? "\\%03o" : "%c", (unsigned char)*text);
}

static void show(const char *label, const char *text) {
    printf("%-26s", label);
    print_escaped(text ? text : "(none)");
    putchar('\n');
}

static void describe(void) {
    puts("Output is not a terminal, so here is what would be sent:");
    show("bold", tgetstr("md", NULL));
    show("red", tgoto(tgetstr("AF", NULL), 0, 1));
    show("move to column 10, row 5", tgoto(tgetstr("cm", NULL), 10, 5));
}

int main(void) {
    const char *name = getenv("TERM");
    if (tgetent(NULL, name) != 1) {
        printf("No entry for TERM=");
        print_escaped(name ? name : "");
        puts("; showing xterm-256color instead.");
        name = "xterm-256color";
        if (tgetent(NULL, name) != 1) return 1;
    }
    int colours = tgetnum("Co") > 0 ? tgetnum("Co") : 0;
    print_escaped(name);
    printf(": %d columns, %d lines, %d colours\n", tgetnum("co"), tgetnum("li"), colours);
    if (isatty(STDOUT_FILENO))
        draw(colours);
    else
        describe();
    return 0;
}
