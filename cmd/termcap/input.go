package main

import (
	"errors"
	"io"
	"io/fs"
	"os"

	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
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

// readInput reads a file of entries.
func (in *invocation) readInput(name string) (database.Input, error) {
	data, err := in.readOperand(name)
	if err != nil {
		return database.Input{}, err
	}
	return database.Read(data)
}

// readOperand reads a file, a pipe or standard input. A device might never end, and is refused.
func (in *invocation) readOperand(name string) ([]byte, error) {
	stream := in.stdin
	if !isStdin(name) {
		if info, err := os.Stat(name); err == nil && info.Mode()&(fs.ModeDevice|fs.ModeSocket) != 0 {
			return nil, errors.New("is a device or socket; - reads standard input")
		}
		file, err := os.Open(name)
		if err != nil {
			return nil, withoutPath(err)
		}
		defer file.Close()
		stream = file
	}
	data, err := io.ReadAll(io.LimitReader(stream, search.MaxFile+1))
	if len(data) > search.MaxFile {
		return nil, search.ErrFileTooLarge
	}
	return data, withoutPath(err)
}

// withoutPath is for a message that names the file already.
func withoutPath(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}
