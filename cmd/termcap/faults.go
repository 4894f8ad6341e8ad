package main

import (
	"strings"

	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// parameterised lists the ids that programs expand. In any other string, % is just a character.
const parameterised = "AB AF AL CM DC DL DO IC Ic Ip LE ML MT RI SF SR Sb Sf UP cS ch cm cs cv ec pO rp sa sp ts wi"

// faults returns what is wrong with a field by itself.
func faults(field tcparse.Field) (found []string) {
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
		if len(field.Name()) == 2 && strings.Contains(parameterised, string(field.Name())) && hasBadCode(string(value[:n])) {
			found = append(found, "bad % code")
		}
	}
	return found
}

func hasBadCode(format string) bool {
	if !tcparse.IsClassic(format) {
		return tinfo.Parse(format).Malformed()
	}
	_, err := tcparse.Expand(nil, format, nil)
	return err == tcparse.ErrBadCode
}
