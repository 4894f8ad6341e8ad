package main

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"strings"

	"libtermcap/internal/core/search"
	"libtermcap/internal/terminfo/source"
)

// This file reads the files that commands are given.

// isStdin holds for /dev/stdin too, which cannot be opened if it is a socket, as under ssh.
func isStdin(operand string) bool { return operand == "-" || operand == "/dev/stdin" }

func labelOf(operand string) string {
	if isStdin(operand) {
		return "standard input"
	}
	return operand
}

func isPipe(stream io.Reader) bool {
	file, isFile := stream.(*os.File)
	if !isFile {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&fs.ModeNamedPipe != 0
}

// readOperand reads a file, a pipe or standard input. A device might never end, and is refused.
func (in *invocation) readOperand(name string) (string, error) {
	if isStdin(name) {
		return readAll(in.stdin, 0)
	}
	info, err := os.Stat(name)
	switch {
	case err != nil:
		return "", withoutPath(err)
	case info.IsDir():
		return "", errors.New("is a directory")
	case info.Mode()&(fs.ModeDevice|fs.ModeSocket) != 0:
		return "", errors.New("is a device or socket; - reads standard input")
	case info.Size() > search.MaxFile:
		return "", search.ErrFileTooLarge
	}
	file, err := os.Open(name)
	if err != nil {
		return "", withoutPath(err)
	}
	defer file.Close()
	if info.Size() > source.MaxSize {
		start := make([]byte, 1<<20)
		if n, _ := file.ReadAt(start, 0); source.Is(string(start[:n])) {
			return "", source.ErrTooLarge
		}
	}
	return readAll(file, info.Size())
}

// readAll reads in pieces, since a buffer that grew would need several times the limit in memory.
func readAll(stream io.Reader, likelySize int64) (string, error) {
	const usualPiece = 1 << 20
	var pieces []string
	for total, size := int64(0), max(likelySize+1, 64<<10); ; size = usualPiece {
		var piece strings.Builder
		piece.Grow(int(size))
		n, err := io.CopyN(&piece, stream, size)
		pieces, total = append(pieces, piece.String()), total+n
		switch {
		case total > search.MaxFile:
			return "", search.ErrFileTooLarge
		case total > source.MaxSize && source.Is(pieces[0]):
			return "", source.ErrTooLarge
		case err == io.EOF:
			return strings.Join(pieces, ""), nil
		case err != nil:
			return "", withoutPath(err)
		}
	}
}

// withoutPath is for a message that names the file already.
func withoutPath(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}
