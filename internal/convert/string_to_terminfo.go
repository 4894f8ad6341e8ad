package convert

import (
	"fmt"
	"slices"
	"strings"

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

// translation runs a classic format as package tcparse does. In place of each value, it holds the terminfo codes that
// would push that value.
type translation struct {
	out      strings.Builder
	values   [16]string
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
		operands := t.apply(rest[0], rest[1:])
		format = rest[1+operands:]
		if t.out.Len() > tinfo.MaxSize || slices.ContainsFunc(t.values[:], func(v string) bool { return len(v) > maxExpression }) {
			return "", false
		}
	}
}

// apply translates one code, and returns how many operands it has.
func (t *translation) apply(code byte, operands string) int {
	switch v := *t.value(0); code {
	case '%':
		t.out.WriteString("%%")
	case 'd':
		t.send(v + "%d")
	case '2', '3':
		t.send(v + "%0" + string(code) + "d")
	case '.':
		t.send(v + "%c")
	case '+':
		t.send(v + constant(operands[0]) + "%+%c")
		return 1
	case 'C':
		t.send("%?" + v + "%{96}%/%t" + v + "%{96}%/%c%;" + v + "%{96}%m" + constant(operands[0]) + "%+%c")
		return 1
	case '>':
		t.change(v + v + constant(operands[0]) + "%>" + constant(operands[1]) + "%*%+")
		return 2
	case 'B':
		t.change(v + v + "%{10}%/%{6}%*%+")
	case 'D':
		t.change(v + v + "%{16}%m%{2}%*%-")
	case 'i':
		t.increment()
	case 'n':
		t.changeBoth("%{96}%^")
	case 'm':
		t.changeBoth("%{127}%^")
	case 'r':
		t.reverse()
	case 'f':
		t.at++
	case 'b':
		t.at--
	case 'a':
		t.calculate(operands[0], operands[1], operands[2]&0o177)
		return 3
	}
	return 0
}

func (t *translation) value(distance int) *string {
	return &t.values[(t.at+uint(distance))%uint(len(t.values))]
}

func (t *translation) send(codes string) {
	t.out.WriteString(codes)
	t.at++
}

func (t *translation) change(codes string) { *t.value(0), t.changed = codes, true }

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

func (t *translation) calculate(operator, source, operand byte) {
	other := constant(operand)
	if source == 'p' {
		other = *t.value(int(operand) - 0o100)
	}
	if operator != '=' {
		other = *t.value(0) + other + "%" + string(operator)
	}
	t.change(other)
}

// constant never uses the form %'c', since in a skipped branch a % between the quotes would be read as a code.
func constant(c byte) string { return fmt.Sprintf("%%{%d}", c) }
