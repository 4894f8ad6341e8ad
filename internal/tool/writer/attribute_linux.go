package writer

import (
	"os"

	"golang.org/x/sys/unix"
)

func setAttribute(file *os.File, name, value string) {
	unix.Fsetxattr(int(file.Fd()), name, []byte(value), 0)
}

// Attribute returns an extended attribute of a file, or "". It follows no link.
func Attribute(path, name string) string {
	value := make([]byte, 64)
	n, _ := unix.Lgetxattr(path, name, value)
	return string(value[:max(n, 0)])
}
