/* Uses tgetstr as a program for Red Hat's libtermcap might, and says where the string was put. */
#include <stdio.h>
#include <stdlib.h>

int tgetent(char *, const char *);
char *tgetstr(const char *, char **);
extern char *UP;

int main(void) {
    char bp[1024] = "unfilled", buffer[16] = "", *area = buffer;
    if (tgetent(bp, "t") != 1) return 1;
    char *clear = tgetstr("cl", &area), *kept = tgetstr("cl", NULL);
    int is_copy = area == buffer && buffer[0] == '\0' && clear != kept;
    printf("%s %s %s %s\n", bp, UP ? UP : "(unset)", clear, is_copy ? "copy" : "area");
    if (is_copy) free(clear);
    if (is_copy) free(kept);
    return tgetstr("zz", &area) != NULL;
}
