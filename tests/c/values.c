/* Prints each capability that has a value, for each terminal that is named. */
#define _GNU_SOURCE
#include "common.h"

#include <curses.h>
#include <term.h>

static void print_value(const char *name) {
    const char *string = tigetstr(name);
    if (tigetflag(name) > 0) printf("%s true\n", name);
    if (tigetnum(name) >= 0) printf("%s %d\n", name, tigetnum(name));
    if (!string || string == (char *)-1) return;
    printf("%s =", name);
    while (*string) printf("%02x", *string++ & 0xff);
    putchar('\n');
}

int main(int argc, char **argv) {
    use_env(FALSE);
    for (int n = 1; n < argc; n++) {
        int status;
        setupterm(argv[n], 1, &status);
        CHECK(status == 1);
        const TERMTYPE *type = &cur_term->type;
        const char *const *lists[] = {boolnames, numnames, strnames};
        for (size_t i = 0; i < COUNT(lists); i++)
            for (const char *const *name = lists[i]; *name; name++) print_value(*name);
        for (int i = 0; i < type->ext_Booleans + type->ext_Numbers + type->ext_Strings; i++)
            print_value(type->ext_Names[i]);
        puts("(end)");
        del_curterm(cur_term);
    }
    return 0;
}
