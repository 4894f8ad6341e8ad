/* Prints the bytes that each string of some terminals sends, without its padding. */
#define _GNU_SOURCE
#include "common.h"

#include <termcap.h>

int main(int argc, char **argv) {
    static const char ids[] = "cl ce cd so se us ue me md vb is ti te ks al dl sf sr ta ho nd up do le bl sc as ae ";
    static const char formats[] = "cm cs ch cv AL DC ec rp AF AB Sf ts ";
    static const int values[] = {1, 21, 53, 79, 131, 200};
    for (int i = 1; i < argc; i++) {
        if (tgetent(NULL, argv[i]) != 1) continue;
        PC = 0, ospeed = 0;
        printf("%s", argv[i]);
        for (const char *id = ids; *id; id += 3) {
            /* With NP a delay is a pause, which would only make this slow. */
            if (!tgetflag("NP") || id[0] != 'v') tputs(tgetstr(id, NULL), 1, print_byte);
        }
        for (const char *id = formats; *id; id += 3) {
            const char *format = tgetstr(id, NULL);
            for (size_t k = 0; format && k < COUNT(values); k++) {
                putchar(' ');
                tputs(tgoto(format, 22, values[k]), 1, print_byte);
            }
        }
        putchar('\n');
    }
    return 0;
}
