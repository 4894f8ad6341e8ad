package main

import "debug/elf"

func init() {
	architectures[elf.EM_386] = architecture{branches: x86Branches(32), setsG: "setg_gcc"}
}
