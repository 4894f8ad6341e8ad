package main

import "debug/elf"

// One instruction stores the return address and moves the stack pointer, so a signal cannot come between.
func init() { architectures[elf.EM_PPC64] = architecture{} }
