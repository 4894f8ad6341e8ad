//go:build direct

/* Stands in for the current goroutine. Its stack guard is zero, so no Go function asks for more stack. */
__attribute__((visibility("hidden"))) void *bridge_g[128];
