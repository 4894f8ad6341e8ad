package convert

import (
	"fmt"
	"slices"
	"strings"

	"libtermcap/internal/core/classic"
	"libtermcap/internal/core/expand"
	"libtermcap/internal/core/padding"
	"libtermcap/pkg/tinfo"
)

// ToTerminfo converts a string of a text entry. A format that does not expand is left as it is.
func ToTerminfo(id, text string) string {
	if isData(id) {
		return text
	}
	length := padding.LeadingLength(text)
	delay, text := text[:length], text[length:]
	if (isVendors(id) || IsFormat(id)) && !expand.NamesParameters(text) {
		format, ok := translate(text, !slices.Contains(listFormats, id))
		// A vendor's own string is taken for a format only if it sends a value.
		if ok && (IsFormat(id) || expand.NamesParameters(format)) {
			text = format
		}
	}
	if delay == "" {
		return text
	}
	return withDelay(text, "$<"+delay+"/>") // The slash is there because termcap pads even with flow control.
}

// withDelay adds an inline delay to a string. The delay belongs at the end, where termcap's leading delay takes effect.
// But if the string ends in a single $, or has a $< with no > after it, tputs may misread a delay at the end and send
// other bytes. So the delay goes at the start whenever appending it would change the bytes that are sent.
func withDelay(text, delay string) string {
	_, sent, _ := takeDelays(text, false)
	_, sentWithDelay, _ := takeDelays(text+delay, false)
	if sentWithDelay != sent {
		return delay + text
	}
	return text + delay
}

// maxExpression bounds the codes for one value. Each %>, %B and %D doubles them, since it uses the value twice.
const maxExpression = 1 << 10

// translation runs a classic format as package classic does. In place of each value, it holds the terminfo codes that
// would push that value.
type translation struct {
	out      strings.Builder
	values   [classic.Positions]string
	at       uint
	isCursor bool
	changed  bool // A value is no longer a plain parameter, so terminfo's own %i cannot be used.
}

func translate(format string, isCursor bool) (string, bool) {
	if expand.NamesParameters(format) || expand.HasBadCode(format) {
		return "", false
	}
	t := translation{isCursor: isCursor}
	for i := range t.values {
		switch {
		case isCursor:
			t.values[i] = fmt.Sprintf("%%p%d", i%2+1)
		case i < tinfo.MaxParams:
			t.values[i] = fmt.Sprintf("%%p%d", i+1)
		default:
			t.values[i] = "%{0}"
		}
	}
	for {
		text, rest, found := strings.Cut(format, "%")
		t.out.WriteString(text)
		if !found {
			return t.out.String(), true
		}
		code := classic.Decode(rest, new(classic.Code))
		t.apply(code)
		format = rest[code.Length:]
		if t.out.Len() > tinfo.MaxSize || slices.ContainsFunc(t.values[:], func(v string) bool { return len(v) > maxExpression }) {
			return "", false
		}
	}
}

func (t *translation) apply(code *classic.Code) {
	v, operand := *t.value(0), constant(code.Operand)
	switch code.Action {
	case classic.Percent:
		t.out.WriteString("%%")
	case classic.Decimal:
		if code.Operand > 1 {
			t.send(fmt.Sprintf("%s%%0%dd", v, code.Operand))
		} else {
			t.send(v + "%d")
		}
	case classic.Byte:
		if code.Length > 1 {
			v += operand + "%+"
		}
		t.send(v + "%c")
	case classic.TwoBytes:
		quotient, remainder := v+constant(classic.ByteRange)+"%/", v+constant(classic.ByteRange)+"%m"
		t.send("%?" + quotient + "%t" + quotient + "%c%;" + remainder + operand + "%+%c")
	case classic.Change:
		t.change(code)
	case classic.ChangeBoth:
		if code.Operator == '+' {
			t.increment()
		} else {
			t.changeBoth(operand + "%" + string(code.Operator))
		}
	case classic.Swap:
		t.reverse()
	case classic.Skip:
		t.at += uint(code.Operand)
	}
}

func (t *translation) value(distance int) *string {
	return &t.values[(t.at+uint(distance))%uint(len(t.values))]
}

func (t *translation) send(codes string) {
	t.out.WriteString(codes)
	t.at++
}

func (t *translation) change(code *classic.Code) {
	v, codes := *t.value(0), constant(code.Operand)
	if code.IsRelative {
		codes = *t.value(int(code.Operand))
	} else if code.Scale != 0 {
		codes = v + constant(int32(code.ScaleBy)) + "%" + string(code.Scale) + codes + "%*"
	}
	if code.Operator != '=' {
		codes = v + codes + "%" + string(code.Operator)
	}
	*t.value(0), t.changed = codes, true
}

func (t *translation) changeBoth(codes string) {
	for i := range t.values {
		if t.isCursor || i < 2 {
			*t.value(i) += codes
		}
	}
	t.changed = true
}

func (t *translation) increment() {
	if t.changed || !t.isCursor && t.at != 0 {
		t.changeBoth("%{1}%+")
	} else {
		t.out.WriteString("%i")
		t.changed = true
	}
}

func (t *translation) reverse() {
	if t.isCursor {
		t.at |= 1
	} else {
		*t.value(0), *t.value(1) = *t.value(1), *t.value(0)
		t.changed = t.changed || t.at != 0
	}
}

// constant never uses the form %'c', since in a skipped branch a % between the quotes would be read as a code.
func constant(c int32) string { return fmt.Sprintf("%%{%d}", c) }
