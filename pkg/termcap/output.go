package termcap

import (
	"bytes"
	"fmt"
	"io"
	"math"
	"reflect"
	"time"

	"libtermcap/internal/expand"
	"libtermcap/internal/padding"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

const maxExpansion = 64 << 10

// Expand fills in a format's parameters, as the C function tparm does. They come in the format's own order, which for
// "cm" is the row and then the column. Each is an integer of any type, or a string where the format wants one;
// missing ones are zero. The variables %PA to %PZ start at zero in every call.
func (e *Entry) Expand(format string, params ...any) (string, error) {
	if len(params) > tinfo.MaxParams {
		return "", fmt.Errorf("%w: %d parameters, and the most is %d", ErrFormat, len(params), tinfo.MaxParams)
	}
	parsed := tinfo.Parse(format)
	var typed [tinfo.MaxParams]tinfo.Param
	var numbers [tinfo.MaxParams]int
	for i, param := range params {
		number, isNumber := asInt32(param)
		text, isText := param.(string)
		switch {
		case parsed.IsText(i) && !isText:
			return "", fmt.Errorf("%w: parameter %d must be a string", ErrFormat, i+1)
		case !parsed.IsText(i) && !isNumber:
			return "", fmt.Errorf("%w: parameter %d must be an integer of 32 bits", ErrFormat, i+1)
		}
		typed[i], numbers[i] = tinfo.Param{Number: number, Text: text}, int(number)
	}
	return withRoom(func(dst []byte) (int, error) {
		n, err := e.terminal().Parm(dst, format, numbers[:])
		if err == tinfo.ErrTakesText {
			return parsed.Expand(dst, typed[:], new(tinfo.Variables))
		}
		return n, err
	})
}

func asInt32(param any) (int32, bool) {
	switch v := reflect.ValueOf(param); {
	case v.CanInt():
		return int32(v.Int()), int64(int32(v.Int())) == v.Int()
	case v.CanUint():
		return int32(v.Uint()), v.Uint() <= math.MaxInt32
	}
	return 0, false
}

// Goto fills in a cursor address, as the C function tgoto does: the column comes first, and a classic format avoids
// sending the bytes that a terminal driver may swallow.
func (e *Entry) Goto(format string, column, row int) (string, error) {
	return withRoom(func(dst []byte) (int, error) { return e.terminal().Goto(dst, format, int32(column), int32(row)) })
}

func (e *Entry) terminal() *expand.Terminal {
	motion := func(id string) string {
		text, _ := e.Str(id)
		return expand.Motion(text, e.isText)
	}
	motions := func() (up, left string) { return motion("up"), motion("bc") }
	return &expand.Terminal{IsText: e.isText, Variables: new(tinfo.Variables), Motions: motions}
}

// withRoom tries a buffer that suits nearly every result, and then the largest.
func withRoom(into func(dst []byte) (int, error)) (string, error) {
	dst := make([]byte, 128)
	n, err := into(dst)
	if err == tinfo.ErrNoRoom || err == tcparse.ErrNoRoom {
		dst = make([]byte, maxExpansion)
		n, err = into(dst)
	}
	if err != nil {
		return "", fmt.Errorf("%w: %w", ErrFormat, err)
	}
	return string(dst[:n]), nil
}

// Write sends a capability string to w, as the C function tputs does. Its delays become pad characters, or pauses if
// the terminal has none. lines is the number of lines that the string affects, and baud the line's rate; at a rate of
// 0 nothing is padded.
func (e *Entry) Write(w io.Writer, text string, lines, baud int) error {
	settings := padding.Settings{Style: padding.StyleFor(e.isText, e.Flag("NP")), Lines: clamp(lines), Baud: clamp(baud)}
	pad := []byte{0}
	if given, _ := e.Str("pc"); given != "" {
		pad[0] = given[0]
	}
	var cursor padding.Cursor
	for step := (padding.Step{}); !step.Last; {
		step = cursor.Next(text, settings)
		if _, err := w.Write(append([]byte(text[step.From:step.To]), bytes.Repeat(pad, step.Pads)...)); err != nil {
			return err
		}
		time.Sleep(time.Duration(step.Milliseconds) * time.Millisecond)
	}
	return nil
}

func clamp(n int) int32 { return int32(min(max(n, 0), math.MaxInt32)) }
