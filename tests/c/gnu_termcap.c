/* What a program needs in order to be linked as if with GNU's library. */
void tgetent(void) {}
void tgetstr(void) {}
