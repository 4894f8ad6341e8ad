/* Calls setupterm with nowhere to put its status. An empty argument stands for $TERM. */
#include <stddef.h>

int setupterm(const char *, int, int *);

int main(int argc, char **argv) { return argc > 1 && setupterm(argv[1][0] ? argv[1] : NULL, 1, NULL); }
