/* What a configure script compiles to see whether -ltermcap has tgetent. */
char tgetent();

int main(int argc, char **argv) { return argc > 1 && argv ? tgetent() : 0; }
