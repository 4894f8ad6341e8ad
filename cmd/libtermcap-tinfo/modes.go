package main

// #include "terminal.h"
import "C"

import "libtermcap/internal/core/tty"

// savedModes is what def_shell_mode, def_prog_mode or savetty has kept for a terminal.
type savedModes struct {
	tty.Modes
	isSaved bool
}

//export core_save_modes
func core_save_modes(purpose C.int) C.bool {
	t := current()
	var modes tty.Modes
	if t == nil || modes.Get(t.descriptor) != 0 {
		return false
	}
	t.saved[purpose] = savedModes{modes, true}
	return true
}

//export core_restore_modes
func core_restore_modes(purpose C.int) C.bool {
	t := current()
	return C.bool(t != nil && t.saved[purpose].isSaved &&
		t.saved[purpose].SetAfterOutput(t.descriptor) == 0)
}
