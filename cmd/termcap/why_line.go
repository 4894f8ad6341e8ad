package main

import (
	"cmp"
	"os"

	"libtermcap/internal/core/tty"
	"libtermcap/internal/database"
	"libtermcap/internal/tool/ask"
	"libtermcap/internal/tool/diagnose"
	"libtermcap/internal/tool/quote"
)

// This file has what termcap why says about the kernel's settings for the terminal.

// ownModes returns the line's modes if the user has run this program there as a command by itself.
func (in *invocation) ownModes() *tty.Modes {
	var modes tty.Modes
	file, isFile := in.stdin.(*os.File)
	if !isFile || modes.Get(file.Fd()) != 0 || tty.IsInBackground(file.Fd()) ||
		!terminalOf(in.stdout).Present {
		return nil
	}
	return &modes
}

// sayLine takes nil for an unknown entry.
func (in *invocation) sayLine(line diagnose.Line, real ask.Identity, entry *database.Entry) {
	if erase := line.Erase; erase != nil {
		in.say("The entry says that Backspace sends %s, but the line erases with %s.",
			caret(erase.Key), caret(erase.Line))
		in.say("If Backspace does not erase: stty erase %s", quote.Shell(caret(erase.Key)))
	}
	if line.HasWrongSize {
		in.say("The window has %d rows and %d columns, but programs are told %d and %d.",
			real.Rows, real.Columns, in.window().Rows, in.window().Columns)
		in.say("To fix it: stty rows %d cols %d", real.Rows, real.Columns)
	}
	if line.LacksSize && entry != nil {
		rows, _ := entry.Num("li")
		columns, _ := entry.Num("co")
		in.say("The window's size is 0 by 0, as on a serial line, so programs must guess it.")
		in.say("To set it, put in the real numbers: stty rows %d columns %d",
			cmp.Or(rows, 24), cmp.Or(columns, 80))
	}
	if line.LacksEcho {
		in.say("The line has been left without echo, so what you type is not shown.")
	}
	if line.LacksNewlines {
		in.say("The line has been left without newline translation, " +
			"so lines may not end or start right.")
	}
	if line.LacksEcho || line.LacksNewlines {
		in.say("To fix it: stty sane")
	}
}

// caret writes a character as stty does.
func caret(c byte) string {
	if c < ' ' || c == '\x7f' {
		return string([]byte{'^', c ^ '@'})
	}
	return string([]byte{c})
}
