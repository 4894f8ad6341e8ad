AC_INIT([pager], [1])
AC_PROG_CC
AC_CHECK_HEADERS([ncursesw/curses.h ncurses.h curses.h term.h])
AC_SEARCH_LIBS([tgetent], [tinfo ncursesw ncurses curses termlib termcap], [], [AC_MSG_ERROR([no termcap])])
AC_CHECK_FUNC([setupterm], [AC_MSG_ERROR([found terminfo])])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
