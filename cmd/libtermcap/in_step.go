//go:build static

package main

import "C"

import "libtermcap/internal/core/translate"

var translator translate.Translator

// core_inline_delays fits the spare entry for ncurses' tputs, which prints a leading delay as digits.
//
//export core_inline_delays
func core_inline_delays() { spare().RewriteAsText(translator.InlineDelay) }
