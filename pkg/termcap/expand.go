package termcap

import (
	"fmt"
	"math"
	"reflect"

	"libtermcap/internal/core/expand"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

const maxExpansion = 64 << 10

// Expand fills in a format's parameters, as the C function tparm does. They come in the format's
// own order, which for "cm" is the row and then the column. Each is an integer of any type, a bool
// (which counts as 1 or 0), or a string where the format wants one. Missing parameters are zero.
// The variables %PA to %PZ start at zero in every call.
func (e *Entry) Expand(format string, params ...any) (string, error) {
	if len(params) > tinfo.MaxParams {
		return "", fmt.Errorf("%w: %d parameters, and the most is %d", ErrFormat, len(params), tinfo.MaxParams)
	}
	var numbers [tinfo.MaxParams]int
	var texts [tinfo.MaxParams]string
	takesText := expand.TextParameters(format)
	for i, param := range params {
		var ok bool
		wanted := "an integer of 32 bits"
		if takesText[i] {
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
		return e.entry.Terminal().Parm(dst, format, numbers[:], func(i int) string { return texts[i] })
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

// Goto fills in a cursor address, as the C function tgoto does: the column comes first, and a
// classic format avoids sending the bytes that a terminal driver may swallow. Both numbers must fit
// in 32 bits.
func (e *Entry) Goto(format string, column, row int) (string, error) {
	if !fitsIn32Bits(int64(column)) || !fitsIn32Bits(int64(row)) {
		return "", fmt.Errorf("%w: the column and the row must be integers of 32 bits", ErrFormat)
	}
	return withRoom(func(dst []byte) (int, error) { return e.entry.Terminal().Goto(dst, format, int32(column), int32(row)) })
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
