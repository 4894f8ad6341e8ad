/* Helpers for the test programs, which define _GNU_SOURCE. */
#ifndef COMMON_H
#define COMMON_H

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

#define CHECK(condition) ((condition) ? (void)0 : check_failed(__FILE__, __LINE__, #condition))

static inline void check_failed(const char *file, int line, const char *condition) {
    fprintf(stderr, "%s:%d: failed: %s\n", file, line, condition);
    fflush(NULL);
    _Exit(1); /* In a signal handler, exit could hang. */
}

/* Prints a byte as it would stand in a Go or C string. */
static inline int print_byte(int c) {
    c &= 0xff;
    if (c < ' ' || c > '~' || c == '"' || c == '\\')
        printf("\\%03o", c);
    else
        putchar(c);
    return c;
}

static inline void print_string(const char *text) {
    fputs(text ? "\"" : "NULL", stdout);
    for (const char *p = text; p && *p; p++) print_byte(*p);
    if (text) putchar('"');
}

/* Returns a bit for each parameter that is pushed and then used by %s or %l. */
static inline unsigned string_params(const char *format) {
    unsigned strings = 0, last = 0;
    for (const char *p = format; (p = strchr(p, '%')) && p[1]; p++) {
        p += 1 + (p[1] == '-' ? 0 : strspn(p + 1, ":-#. 0123456789"));
        if (*p == 'p' && p[1] >= '1' && p[1] <= '9') last = 1u << (p[1] - '1');
        if (*p == 's' || *p == 'l') strings |= last;
        if (strchr("doxXc'+-*/mAO&|^=<>!~", *p)) last = 0;
        if (!*p) break;
    }
    return strings;
}

/* On Debian a bare -ltermcap links ncurses, so a test must see whose tgetent it has. */
static inline void require_library(const char *file) {
    Dl_info library;
    CHECK(dladdr(dlsym(RTLD_DEFAULT, "tgetent"), &library));
    if (strstr(library.dli_fname, file)) return;
    fprintf(stderr, "tgetent is from %s, not %s\n", library.dli_fname, file);
    exit(1);
}

#endif
