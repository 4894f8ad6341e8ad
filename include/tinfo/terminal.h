/* Part of libtermcap: a terminal, as the macros of term.h read it. */
#ifndef LIBTERMCAP_TINFO_TERMINAL_H
#define LIBTERMCAP_TINFO_TERMINAL_H

#ifdef __cplusplus
extern "C" {
#endif

/* This has ncurses' layout, which is compiled into existing programs. Each array has the standard
 * capabilities in the order of a compiled entry, and then the extended ones. */
typedef struct termtype {
    char *term_names;
    char *str_table;
    char *Booleans;
    short *Numbers; /* A larger number is 32767 here, and whole from tigetnum. */
    char **Strings;
    char *ext_str_table;
    char **ext_Names; /* those of the extended flags, then of the numbers, then of the strings */
    unsigned short num_Booleans, num_Numbers, num_Strings;
    unsigned short ext_Booleans, ext_Numbers, ext_Strings;
} TERMTYPE;

/* The rest of a terminal is private. */
typedef struct term {
    TERMTYPE type;
} TERMINAL;

extern TERMINAL *cur_term;

TERMINAL *set_curterm(TERMINAL *);
int del_curterm(TERMINAL *);

/* The terminfo names, the termcap ids and the macros' names of the standard capabilities. Each list
 * ends with NULL. */
extern const char *const boolnames[], *const boolcodes[], *const boolfnames[];
extern const char *const numnames[], *const numcodes[], *const numfnames[];
extern const char *const strnames[], *const strcodes[], *const strfnames[];

#ifdef __cplusplus
}
#endif

#endif
