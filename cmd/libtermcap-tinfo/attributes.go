package main

// #include "terminal.h"
import "C"

import (
	"libtermcap/internal/core/parm"
	"libtermcap/internal/core/put"
	"libtermcap/internal/core/standard"
	"libtermcap/internal/shim"
	"libtermcap/pkg/tinfo"
)

// This file works out what vidputs sends. With no screen there are no colour pairs to set.

// attributes is a set of them, in the bits that curses.h gives.
type attributes uint32

const (
	standout attributes = 1 << (16 + iota)
	underline
	reverse
	blink
	dim
	bold
	alternate
	invisible
	protected

	colourPair attributes = 0xff << 8
	italic     attributes = 1 << 31
)

// parameterOrder is the order of the parameters of sgr, and of the bits of ncv.
var parameterOrder = [...]attributes{
	standout, underline, reverse, blink, dim, bold, invisible, protected, alternate,
}

// mode is an attribute with the string that turns it on, or off.
type mode struct {
	attribute attributes
	name      string
}

// These are in the order in which ncurses sends them.
var (
	exits = [...]mode{{alternate, "rmacs"}, {underline, "rmul"}, {standout, "rmso"},
		{italic, "ritm"}}
	entries = [...]mode{
		{alternate, "smacs"}, {blink, "blink"}, {bold, "bold"}, {dim, "dim"}, {reverse, "rev"},
		{standout, "smso"}, {protected, "prot"}, {invisible, "invis"}, {underline, "smul"},
		{italic, "sitm"},
	}
)

// shown is the attributes that vidputs has left on. They outlast a change of terminal, as in
// ncurses, since the device is most likely the same.
var shown attributes

// change puts together the strings that take a terminal from some attributes to others.
type change struct {
	*terminal
	dst    []byte
	length int
}

//export core_change_attributes
func core_change_attributes(wanted C.uint) C.uintptr_t {
	t, result := current(), shim.NextResult()
	if t == nil {
		return 0
	}
	c, from, to := change{terminal: t, dst: result.Room()}, shown,
		t.withoutClashes(attributes(wanted))
	switch {
	case to == from:
	case to == 0:
		c.turnAllOff(from)
	case t.get("sgr") != "":
		c.setAll(from, to)
	default:
		c.turnOffAndOn(from, to)
	}
	shown = to
	return C.uintptr_t(result.AsCString(min(c.length, len(c.dst)), nil))
}

// withoutClashes drops the attributes that the terminal cannot show together with a colour.
func (t *terminal) withoutClashes(wanted attributes) attributes {
	clashes := max(t.number(standard.IndexOf(tinfo.Number, "NC")), 0)
	for bit := range parameterOrder {
		if wanted&colourPair != 0 && clashes>>bit&1 != 0 {
			wanted &^= parameterOrder[bit]
		}
	}
	return wanted
}

func (c *change) add(text string) { c.length = put.Text(c.dst, c.length, text) }

// addEach adds the string for each wanted attribute, and returns the attributes that have none.
func (c *change) addEach(modes []mode, wanted attributes) (left attributes) {
	for i := range modes {
		m := &modes[i]
		if wanted&m.attribute == 0 {
			continue
		}
		if text := c.get(m.name); text != "" {
			c.add(text)
			wanted &^= m.attribute
		}
	}
	return wanted
}

func (c *change) turnAllOff(from attributes) {
	c.addEach(exits[:], from&alternate)
	others := from &^ alternate
	if others == 0 && c.get("rmacs") != "" {
		return
	}
	if reset := c.get("sgr0"); reset != "" {
		c.add(reset)
	} else {
		c.addEach(exits[:], others)
	}
}

func (c *change) setAll(from, to attributes) {
	var params [parm.MaxParams]int
	for i := range parameterOrder {
		if to&parameterOrder[i] != 0 {
			params[i] = 1
		}
	}
	if (from^to)&^colourPair != 0 {
		c.length, _ = parm.ExpandNumbers(c.dst, c.get("sgr"), params[:], &c.variables)
	}
	c.addEach(entries[:], to&italic)
	c.addEach(exits[:], from&^to&italic)
}

func (c *change) turnOffAndOn(from, to attributes) {
	turnOn := to &^ (from &^ italic)
	stillOn := c.addEach(exits[:], from&^to&^colourPair)
	if stillOn != 0 && c.get("sgr0") != "" {
		c.add(c.get("sgr0"))
		turnOn = to
	}
	c.addEach(entries[:], turnOn)
}
