/* Included ahead of cgo's export stubs, so that they call these in place of the runtime's
 * functions. */
#include <stddef.h>

static inline size_t _cgo_wait_runtime_init_done(void) { return 0; }
static inline void _cgo_release_context(size_t context) { (void)context; }

/* bridge_call(function, args) saves C's registers, points Go's g at runtime.g0 and calls
 * function(args). That is the runtime's first goroutine, and stays all zero: with a stack guard of
 * zero, no Go function asks for more stack. */
#ifdef __x86_64__
#include "call_amd64.h"
#else
__attribute__((visibility("hidden"))) void bridge_call(void (*function)(void *), void *args);
#endif

static inline __attribute__((always_inline)) void crosscall2(void (*function)(void *), void *args, int size,
                                                             size_t context) {
    (void)size, (void)context;
    bridge_call(function, args);
}
