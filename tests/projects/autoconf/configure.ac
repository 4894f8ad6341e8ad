AC_INIT([pager], [1])
AC_PROG_CC
AC_CHECK_HEADERS([ncursesw/curses.h ncurses.h curses.h term.h])
dnl A widely used macro tests term.h in this way.
AC_COMPILE_IFELSE([AC_LANG_PROGRAM([[#include <curses.h>
#include <term.h>]], [[WINDOW *x; (void)x]])], [], [AC_MSG_ERROR([no term.h])])
AC_SEARCH_LIBS([tgetent], [tinfo ncursesw ncurses curses termlib termcap], [], [AC_MSG_ERROR([no termcap])])
AC_CHECK_FUNC([setupterm], [AC_MSG_ERROR([found terminfo])])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
