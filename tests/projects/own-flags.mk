# A makefile that sets its own flags, with a directory that has ncurses, and then does not use them all.
CFLAGS = -O2 -Wall -Werror
LDFLAGS = -s

pager: ../pager.c
	$(CC) $(CFLAGS) -c ../pager.c
	$(CC) pager.o -o $@ -L$(dir $(shell $(CC) -print-file-name=libc.so)) -lcurses
