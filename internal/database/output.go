package database

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"reflect"
	"strings"
	"time"

	"libtermcap/internal/core/expand"
	"libtermcap/internal/core/padding"
	"libtermcap/internal/core/parm"
	"libtermcap/pkg/tcparse"
)

// This file expands an entry's strings, and writes them.

// ErrFormat is the class of the errors in expanding a format.
var ErrFormat = errors.New("cannot expand format")

// terminal returns what the expansion of the entry's formats depends on.
func (e *Entry) terminal() *expand.Terminal {
	motion := func(id string) string {
		text, _ := e.Str(id)
		return expand.Motion(text, e.IsText)
	}
	motions := func() (up, left string) { return motion("up"), motion("bc") }
	return &expand.Terminal{IsText: e.IsText, Motions: motions}
}

// Expand fills in a format's parameters, as tparm does.
func (e *Entry) Expand(format string, params ...any) (string, error) {
	if len(params) > parm.MaxParams {
		return "", fmt.Errorf("%w: %d parameters, and the most is %d", ErrFormat, len(params), parm.MaxParams)
	}
	var numbers [parm.MaxParams]int
	var texts [parm.MaxParams]string
	parsed := parm.Parse(format)
	for i, param := range params {
		var ok bool
		wanted := "an integer of 32 bits"
		if parsed.IsText(i) {
			wanted = "a string"
			texts[i], ok = param.(string)
		} else {
			numbers[i], ok = asNumber(param)
		}
		if !ok {
			return "", fmt.Errorf("%w: parameter %d must be %s", ErrFormat, i+1, wanted)
		}
	}
	return withRoom(func(dst []byte) (int, error) {
		return e.terminal().Parm(dst, format, numbers[:], func(i int) string { return texts[i] })
	})
}

func asNumber(param any) (number int, fits bool) {
	switch v := reflect.ValueOf(param); {
	case v.CanInt():
		return int(v.Int()), fitsIn32Bits(v.Int())
	case v.CanUint():
		return int(v.Uint()), v.Uint() <= math.MaxInt32
	case v.Kind() == reflect.Bool && v.Bool():
		return 1, true
	default:
		return 0, v.Kind() == reflect.Bool
	}
}

func fitsIn32Bits(number int64) bool { return math.MinInt32 <= number && number <= math.MaxInt32 }

// Goto fills in a cursor address, as tgoto does.
func (e *Entry) Goto(format string, column, row int) (string, error) {
	if !fitsIn32Bits(int64(column)) || !fitsIn32Bits(int64(row)) {
		return "", fmt.Errorf("%w: the column and the row must be integers of 32 bits", ErrFormat)
	}
	return withRoom(func(dst []byte) (int, error) {
		return e.terminal().Goto(dst, format, int32(column), int32(row))
	})
}

// withRoom tries a buffer that suits nearly every result, and then the largest.
func withRoom(into func(dst []byte) (int, error)) (string, error) {
	dst := make([]byte, 128)
	n, err := into(dst)
	if err == parm.ErrNoRoom || err == tcparse.ErrNoRoom {
		dst = make([]byte, 64<<10)
		n, err = into(dst)
	}
	if err != nil {
		return "", fmt.Errorf("%w: %w", ErrFormat, err)
	}
	return string(dst[:n]), nil
}

// FillIn expands the string that an id or a name gives. With no parameters it leaves the string
// alone, since a % there is just a character. The id cm moves as by [Entry.Goto], with the row first.
func (e *Entry) FillIn(id, format string, params ...any) (string, error) {
	if len(params) == 0 {
		return format, nil
	}
	row, isRow := asNumber(params[0])
	column, isColumn := 0, len(params) == 1
	if len(params) == 2 {
		column, isColumn = asNumber(params[1])
	}
	if id == "cm" && isRow && isColumn {
		return e.Goto(format, column, row)
	}
	return e.Expand(format, params...)
}

// Write sends a string as tputs does. isText says whether it may start with a classic delay.
func (e *Entry) Write(w io.Writer, text string, isText bool, lines, baud int) error {
	clamp := func(n int) int32 { return int32(min(max(n, 0), math.MaxInt32)) }
	settings := padding.Settings{Style: padding.StyleFor(isText, e.Flag("NP")),
		Lines: clamp(lines), Baud: clamp(baud)}
	pad, _ := e.Str("pc")
	pad = cmp.Or(pad, "\x00")[:1]
	var cursor padding.Cursor
	for step := (padding.Step{}); !step.Last; {
		step = cursor.Next(text, settings)
		if _, err := io.WriteString(w, text[step.From:step.To]+strings.Repeat(pad, step.Pads)); err != nil {
			return err
		}
		if step.Milliseconds == 0 {
			continue
		}
		if err := flush(w); err != nil { // A pause is no use before its text is out.
			return err
		}
		time.Sleep(time.Duration(step.Milliseconds) * time.Millisecond)
	}
	return nil
}

func flush(w io.Writer) error {
	switch w := w.(type) {
	case interface{ Flush() error }:
		return w.Flush()
	case interface{ Flush() }:
		w.Flush()
	}
	return nil
}
