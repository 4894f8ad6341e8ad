package lint

import (
	"errors"

	"libtermcap/internal/core/expand"
	"libtermcap/pkg/tcparse"
)

// ErrOneCoordinate is the error for a cursor address that expands, but cannot reach every cell.
var ErrOneCoordinate = errors.New("it does not send both the row and the column")

// CheckCursor expands a cursor address, and returns why programs could not move with it.
func CheckCursor(format string, isText bool) error {
	terminal := expand.Terminal{IsText: isText, Motions: func() (up, left string) { return "", "" }}
	room := make([]byte, tcparse.MaxEntry)
	var moves []string
	for _, cell := range [][2]int32{{21, 11}, {21, 12}, {22, 11}} {
		n, err := terminal.Goto(room, format, cell[0], cell[1])
		if err != nil {
			return err
		}
		moves = append(moves, string(room[:n]))
	}
	switch {
	case expand.NamesParameters(format) && expand.HasBadCode(format):
		return tcparse.ErrBadCode
	case moves[0] == moves[1] || moves[0] == moves[2]:
		return ErrOneCoordinate
	}
	return nil
}
