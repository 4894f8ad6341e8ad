/* Prints all that the terminfo interface says about each terminal that is named. It is built with
 * ncurses' own term.h, and run with ncurses and with libtermcap-tinfo. Usage: parity_terminfo
 * LIBRARY NAME... */
#define _GNU_SOURCE
#include "common.h"

#include <curses.h>
#include <term.h>
#include <termcap.h>

static void print_capability(const char *name) {
    char *string = tigetstr(name);
    printf("%s %d %d ", name, tigetflag(name), tigetnum(name));
    print_string(string == (char *)-1 ? "(wrong name)" : string);
    if (string && string != (char *)-1 && strstr(string, "%p") && !string_params(string))
        print_string(tiparm(string, 1, 22, 0, 1, 333, 0, 1, 0, 1));
    putchar('\n');
}

static void print_arrays(const TERMTYPE *type) {
    printf("%s %d %d %d\n", type->term_names, type->num_Booleans, type->num_Numbers, type->num_Strings);
    for (int i = 0; i < type->num_Booleans; i++) printf("%d ", type->Booleans[i]);
    for (int i = 0; i < type->num_Numbers; i++) printf("%d ", type->Numbers[i]);
    for (int i = 0; i < type->num_Strings; i++) print_string(type->Strings[i]);
    putchar('\n');
    for (int i = 0; i < type->ext_Booleans + type->ext_Numbers + type->ext_Strings; i++) print_capability(type->ext_Names[i]);
}

static void print_by_id(void) {
    for (int i = 0; boolcodes[i]; i++) printf("%d ", tgetflag(boolcodes[i]));
    for (int i = 0; numcodes[i]; i++) printf("%d ", tgetnum(numcodes[i]));
    for (int i = 0; strcodes[i]; i++) print_string(tgetstr(strcodes[i], NULL));
    printf("%d ", tgetflag("AX"));
    print_string(tgetstr("E3", NULL));
    putchar('\n');
}

int main(int argc, char **argv) {
    const char *const *lists[] = {boolnames, numnames, strnames, boolcodes, numcodes, strcodes, boolfnames, numfnames, strfnames};
    require_library(argv[1]);
    for (size_t i = 0; i < COUNT(lists); i++)
        for (const char *const *name = lists[i]; *name; name++) puts(*name);
    for (int n = 2; n < argc; n++) {
        int status, result = setupterm(argv[n], 1, &status);
        printf("== %s %d %d\n", argv[n], result, status);
        if (!cur_term) continue;
        printf("%s|%s|%s|%d %d\n", termname(), longname(), ttytype, baudrate(), PC);
        print_arrays((const TERMTYPE *)cur_term);
        for (size_t i = 0; i < 3; i++)
            for (const char *const *name = lists[i]; *name; name++) print_capability(*name);
        print_capability("no-such-name");
        print_by_id();
        CHECK(del_curterm(cur_term) == OK);
    }
    return 0;
}
