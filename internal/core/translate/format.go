package translate

import (
	"strings"
	"unsafe"

	"libtermcap/internal/core/classic"
	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/expand"
	"libtermcap/internal/core/padding"
	"libtermcap/internal/core/parm"
	"libtermcap/internal/core/put"
	"libtermcap/pkg/tinfo"
)

// maxExpression bounds the codes for one value. Each %>, %B and %D doubles them, since it uses the
// value twice.
const maxExpression = 1 << 10

// MaxGrowth is the most that a string can be longer once it is translated.
const MaxGrowth = tinfo.MaxSize + len("$</>")

// Translator is the memory for translating strings. It can be reused.
//
// It runs a classic format as package classic does. In place of each value, it holds the terminfo
// codes that would push that value.
type Translator struct {
	out       text
	values    [classic.Positions]expression
	spare     expression
	at        uint
	isCursor  bool
	isChanged bool // A value is no longer a plain parameter, so terminfo's own %i cannot be used.
	isTooLong bool
	id        [2]byte
}

// spell returns an id as a string, which lasts until the next call.
func (t *Translator) spell(id entry.ID) string {
	t.id = [2]byte{byte(id), byte(id >> 8)}
	return put.View(t.id[:])
}

// text is a buffer that is being filled. Its length goes on counting when the buffer is full.
type text struct {
	room   []byte
	length int
}

// add has many callers, so it is kept out of line for size.
//
//go:noinline
func (t *text) add(parts ...string) {
	for _, part := range parts {
		t.length = put.Text(t.room, t.length, part)
	}
}

func (t *text) addNumber(before string, number int32, after string) {
	t.add(before)
	t.length = put.Decimal(t.room, t.length, number, 1)
	t.add(after)
}

// addConstant never uses the form %'c', since in a skipped branch a % between the quotes would be
// read as a code.
func (t *text) addConstant(number int32) { t.addNumber("%{", number, "}") }

func (t *text) addOperator(operator byte) {
	t.add("%")
	t.length = put.Byte(t.room, t.length, operator)
}

func (t *text) String() string { return put.View(t.room[:min(t.length, len(t.room))]) }

type expression struct {
	length int
	codes  [maxExpression]byte
}

func (e *expression) String() string { return unsafe.String(&e.codes[0], e.length) }

// String writes a string of a text entry to dst in terminfo's notation, and returns a length that
// may be more than dst holds. A format that does not expand is left as it is.
func (t *Translator) String(dst []byte, id, value string) int {
	t.out = text{room: dst}
	if IsData(id) {
		t.out.add(value)
		return t.out.length
	}
	length := padding.LeadingLength(value)
	delay, value := value[:length], value[length:]
	mayBeFormat := (IsFormat(id) || strings.IndexByte(value, '%') >= 0 && IsNonstandard(id)) &&
		!expand.NamesParameters(value) && !expand.HasBadCode(value)
	isFormat := false
	if mayBeFormat {
		fits := t.format(value, !isAmong(listFormats, id))
		// A vendor's own string is taken for a format only if it sends a value.
		isFormat = fits && (IsFormat(id) || expand.NamesParameters(t.out.String()))
	}
	if !isFormat {
		t.out.length = 0
		t.out.add(value)
	}
	if delay != "" {
		t.addDelay(delay)
	}
	return t.out.length
}

// InlineDelay is [Translator.String] for the delay alone. A format loses its delay, since an
// expansion that ends in $ would have it printed.
func (t *Translator) InlineDelay(dst []byte, id entry.ID, value string) int {
	if IsData(t.spell(id)) || strings.IndexByte(value, '%') < 0 {
		return t.String(dst, t.spell(id), value)
	}
	return put.Text(dst, 0, value[padding.LeadingLength(value):])
}

// addDelay adds an inline delay, with a slash because termcap pads even with flow control. The
// delay belongs at the end, where termcap's leading delay takes effect. But if the string ends in a
// single $, or has a $< with no > after it, tputs may misread a delay at the end and send other
// bytes. Then it goes at the start, so as=5\E$ becomes $<5/>\E$.
func (t *Translator) addDelay(delay string) {
	plain := t.out.String()
	t.out.add("$<", delay, "/>")
	if t.out.length > len(t.out.room) || gainsOnlyTheDelay(plain, t.out.String()) {
		return
	}
	whole := t.out.length
	copy(t.out.room[whole-len(plain):], plain)
	t.out.length = 0
	t.out.add("$<", delay, "/>")
	t.out.length = whole
}

// gainsOnlyTheDelay reports whether tputs finds one more delay in delayed than in plain, starting
// where plain ends.
func gainsOnlyTheDelay(plain, delayed string) bool {
	gained, lastStart := 0, 0
	padding.EachInline(plain, func(padding.Delay) { gained-- })
	padding.EachInline(delayed, func(d padding.Delay) {
		gained++
		lastStart = d.Start
	})
	return gained == 1 && lastStart == len(plain)
}

// format writes a classic format to t.out in terminfo's notation. It reports false if the result
// would be too long.
func (t *Translator) format(format string, isCursor bool) bool {
	t.at, t.isCursor, t.isChanged, t.isTooLong = 0, isCursor, false, false
	for i := range t.values {
		codes := text{room: t.spare.codes[:]}
		switch {
		case isCursor:
			codes.addNumber("%p", int32(i%2+1), "")
		case i < parm.MaxParams:
			codes.addNumber("%p", int32(i+1), "")
		default:
			codes.addConstant(0)
		}
		t.store(i, &codes)
	}
	for {
		percent := strings.IndexByte(format, '%')
		if percent < 0 {
			t.out.add(format)
			return true
		}
		t.out.add(format[:percent])
		code := classic.Decode(format[percent+1:], new(classic.Code))
		t.apply(code)
		format = format[percent+1+int(code.Length):]
		if t.isTooLong || t.out.length > tinfo.MaxSize {
			return false
		}
	}
}

func (t *Translator) apply(code *classic.Code) {
	switch code.Action {
	case classic.Percent:
		t.out.add("%%")
	case classic.Decimal, classic.Byte, classic.TwoBytes:
		t.send(code)
		t.at++
	case classic.Change:
		t.change(0, code)
	case classic.ChangeBoth:
		t.changeBoth(code)
	case classic.Swap:
		t.swap()
	case classic.Skip:
		t.at += uint(code.Operand)
	}
}

func (t *Translator) send(code *classic.Code) {
	v := t.value(0).String()
	if code.Action == classic.TwoBytes {
		for _, before := range [...]string{"%?", "%t"} {
			t.out.add(before, v)
			t.out.addNumber("%{", classic.ByteRange, "}%/")
		}
		t.out.add("%c%;", v)
		t.out.addNumber("%{", classic.ByteRange, "}%m")
	} else {
		t.out.add(v)
	}
	switch {
	case code.Action == classic.Decimal && code.Operand > 1:
		t.out.addNumber("%0", code.Operand, "d")
	case code.Action == classic.Decimal:
		t.out.add("%d")
	case code.Length > 1:
		t.out.addNumber("%{", code.Operand, "}%+%c")
	default:
		t.out.add("%c")
	}
}

func (t *Translator) value(distance int) *expression {
	return &t.values[(t.at+uint(distance))%classic.Positions]
}

// store takes codes that have been put together in the spare expression.
func (t *Translator) store(distance int, codes *text) {
	value := t.value(distance)
	value.length = copy(value.codes[:], codes.String())
	t.isTooLong = t.isTooLong || codes.length > maxExpression
}

func (t *Translator) change(distance int, code *classic.Code) {
	v, codes := t.value(distance).String(), text{room: t.spare.codes[:]}
	if code.Operator != '=' {
		codes.add(v)
	}
	switch {
	case code.IsRelative:
		codes.add(t.value(int(code.Operand)).String())
	case code.Scale != 0:
		codes.add(v)
		codes.addConstant(int32(code.ScaleBy))
		codes.addOperator(code.Scale)
		codes.addNumber("%{", code.Operand, "}%*")
	default:
		codes.addConstant(code.Operand)
	}
	if code.Operator != '=' {
		codes.addOperator(code.Operator)
	}
	t.store(distance, &codes)
	t.isChanged = true
}

func (t *Translator) changeBoth(code *classic.Code) {
	if isIncrement := code.Operator == '+'; isIncrement && !t.isChanged && (t.isCursor || t.at == 0) {
		t.out.add("%i")
		t.isChanged = true
		return
	}
	for i := range t.values {
		if t.isCursor || i < 2 {
			t.change(i, code)
		}
	}
}

func (t *Translator) swap() {
	if t.isCursor {
		t.at |= 1
		return
	}
	t.spare = *t.value(0)
	*t.value(0) = *t.value(1)
	*t.value(1) = t.spare
	t.isChanged = t.isChanged || t.at != 0
}
