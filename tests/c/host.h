/* How host.c reaches the library: linked, with the variables defined here (-DOWN_VARIABLES), or by
 * dlopen (-DPLUGIN). */
#include "common.h"

#include <termcap.h>

#ifdef OWN_VARIABLES
char PC, *UP, *BC;
__typeof__(ospeed) ospeed;
#endif

#define SYMBOLS(X) X(tgetent) X(tgetflag) X(tgetnum) X(tgetstr) X(tgoto) X(tparm) X(tparam) X(tputs) X(PC) X(UP) X(BC) X(ospeed)

#define DECLARE(name) __typeof__(name) *name;
static struct { SYMBOLS(DECLARE) } lib;

#ifdef PLUGIN
#define FIND(name) CHECK(lib.name = dlsym(handle, #name));

/* Opens the library twice, so that each check also shows that it survives dlclose. */
static void open_library(void) {
    void *handle = dlopen(PLUGIN, RTLD_NOW);
    if (!handle) fprintf(stderr, "%s\n", dlerror());
    CHECK(handle);
    FIND(tgetnum)
    CHECK(lib.tgetnum("co") == -1 && dlclose(handle) == 0);
    CHECK(handle = dlopen(PLUGIN, RTLD_NOW));
    SYMBOLS(FIND)
}
#else
#define FIND(name) lib.name = &name;

static void open_library(void) { SYMBOLS(FIND) }
#endif
