/* What any shared library must spend on tputs, for bench.c: calls from one object to another are
 * dear. */
int bare_tputs(const char *text, int lines, int (*put)(int)) {
    (void)lines;
    for (; *text; text++) put((unsigned char)*text);
    return 0;
}
