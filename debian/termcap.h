/* Part of libtermcap. This leads to ncurses' termcap.h wherever that is installed, so it hides
 * nothing. Elsewhere it leads to libtermcap's own. */
#ifndef __has_include_next
#include_next <termcap.h>
#elif __has_include_next(<termcap.h>)
#include_next <termcap.h>
#else
#include <libtermcap/termcap.h>
#endif
