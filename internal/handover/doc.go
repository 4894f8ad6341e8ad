// Package handover lets libtermcap.so.2 live in a process that also has ncurses. The core's rules
// apply to all its Go. The static library has cmd/libtermcap/in_step.c in its place.
//
//	handover.c   Who owns the current entry? It forwards the calls that are ncurses' to answer.
//	discovery.c  Which ncurses does the process have, and which is a caller bound to?
//	loader.c     How can the loader's list of objects be read safely?
//	objects.go   What does one program or library define and import? elf.go reads its tables.
package handover
