package lint

import (
	"bytes"
	"fmt"

	"libtermcap/internal/core/expand"
	"libtermcap/internal/core/translate"
	"libtermcap/internal/tool/lazy"
	"libtermcap/pkg/tcparse"
)

// fieldInContext is a field with the fields around it, which help to tell what was meant.
type fieldInContext struct {
	tcparse.Field
	previous, next tcparse.Field
	lacksColon     bool // The entry ends with the field, and no colon follows.
}

var (
	swallowedField = lazy.Regexp(`\\:\w\w[=#]`)
	// unfinishedSequence matches a string that ends before the last byte of an escape or control
	// sequence.
	unfinishedSequence = lazy.Regexp(`\\(E|e|033)(\[([0-9;?]|%p?\w)*)?$`)
)

// isCut reports whether a string stops in the middle, as when a mail program or an editor has
// wrapped its line.
func (f fieldInContext) isCut() bool {
	return f.lacksColon && f.Kind == tcparse.String && unfinishedSequence().Match(f.Text)
}

// faults returns what is wrong with a field. A vendor's own id is no fault.
func faults(field fieldInContext) []string {
	if field.Kind == tcparse.Ignored {
		return nil
	}
	if meant := misreading(field); meant != "" {
		return []string{fmt.Sprintf("%.60s: %s", field.Text, meant)}
	}
	if field.isCut() {
		return []string{fmt.Sprintf("%.60s: the entry ends inside an escape sequence; was the line wrapped?", field.Text)}
	}
	var found []string
	for _, fault := range faultsInValue(field.Field) {
		found = append(found, fmt.Sprintf("%s in %.60s", fault, field.Text))
	}
	return found
}

func faultsInValue(field tcparse.Field) (found []string) {
	switch field.Kind {
	case tcparse.Number:
		if _, err := tcparse.ParseNumber(field.Value()); err != nil {
			found = append(found, "bad number")
		}
	case tcparse.String:
		value := make([]byte, len(field.Value()))
		n, err := tcparse.Unescape(value, field.Value())
		if err != nil {
			found = append(found, "bad escape")
		}
		if bytes.IndexByte(value[:n], '%') >= 0 && translate.IsFormat(string(field.Name())) && expand.HasBadCode(string(value[:n])) {
			found = append(found, "bad % code")
		}
	}
	if field.HasColon && swallowedField().Match(field.Text) {
		found = append(found, `\: joins two fields; probably a plain colon was meant`)
	}
	return found
}
