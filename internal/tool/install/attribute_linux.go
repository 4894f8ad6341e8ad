package install

import (
	"os"

	"golang.org/x/sys/unix"
)

// setAttribute does nothing on a file system that has no extended attributes.
func setAttribute(file *os.File, name, value string) {
	unix.Fsetxattr(int(file.Fd()), name, []byte(value), 0)
}

func attribute(path, name string) (string, error) {
	value := make([]byte, 64)
	n, err := unix.Lgetxattr(path, name, value)
	if err != nil {
		return "", err
	}
	return string(value[:n]), nil
}
