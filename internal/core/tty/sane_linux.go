package tty

import (
	"unsafe"

	"golang.org/x/sys/unix"
)

// This file has the changes that reset(1) makes. They are those that ncurses' shows.

// UsualErase is the character that erases the one before it, unless something says otherwise.
const UsualErase = 0x7f

const control = 0x1f // It turns a letter into its control character.

var usualKeys = [...]struct{ index, key uint8 }{
	{unix.VEOF, 'D' & control}, {unix.VERASE, UsualErase}, {unix.VINTR, 'C' & control},
	{unix.VKILL, 'U' & control}, {unix.VLNEXT, 'V' & control}, {unix.VQUIT, '\\' & control},
	{unix.VREPRINT, 'R' & control}, {unix.VSTART, 'Q' & control}, {unix.VSTOP, 'S' & control},
	{unix.VSUSP, 'Z' & control}, {unix.VWERASE, 'W' & control}, {unix.VDISCARD, 'O' & control},
}

func (m *Modes) enableKey(index, key uint8) {
	if m.Cc[index] == disabledKey {
		m.Cc[index] = key
	}
}

// SetKeys takes each key as a character, or in a form such as ^H. An empty one stays as it is.
func (m *Modes) SetKeys(erase, interrupt, kill string) {
	m.setKey(unix.VERASE, erase)
	m.setKey(unix.VINTR, interrupt)
	m.setKey(unix.VKILL, kill)
}

func (m *Modes) setKey(index uint8, key string) {
	switch {
	case key == "^?":
		m.Cc[index] = UsualErase
	case len(key) > 1 && key[0] == '^':
		m.Cc[index] = key[1] & control
	case key != "":
		m.Cc[index] = key[0]
	}
}

// MakeSane undoes what a crashed program may have left. The user's own keys stay. So does CLOCAL on
// a serial line, since without it a console that has no carrier would block.
func (m *Modes) MakeSane(isSerial bool) {
	for i := range usualKeys {
		m.enableKey(usualKeys[i].index, usualKeys[i].key)
	}
	m.Iflag &^= unix.IGNBRK | unix.PARMRK | unix.INPCK | unix.ISTRIP | unix.INLCR | unix.IGNCR |
		unix.IUCLC | unix.IXANY | unix.IXOFF
	m.Iflag |= unix.BRKINT | unix.IGNPAR | unix.ICRNL | unix.IXON | unix.IMAXBEL
	m.Oflag &^= unix.OLCUC | unix.OCRNL | unix.ONOCR | unix.ONLRET | unix.OFILL | unix.OFDEL |
		unix.NLDLY | unix.CRDLY | unix.TABDLY | unix.BSDLY | unix.VTDLY | unix.FFDLY
	m.Oflag |= unix.OPOST | unix.ONLCR
	m.Cflag &^= unix.CSIZE | unix.CSTOPB | unix.PARENB | unix.PARODD
	if !isSerial {
		m.Cflag &^= unix.CLOCAL
	}
	m.Cflag |= unix.CS8 | unix.CREAD
	m.Lflag &^= unix.ECHONL | unix.NOFLSH | unix.TOSTOP | unix.ECHOPRT | unix.XCASE
	m.Lflag |= unix.ISIG | unix.ICANON | unix.ECHO | unix.ECHOE | unix.ECHOK | unix.ECHOCTL |
		unix.ECHOKE
}

// MakeUsable turns on echo and the three keys that a user needs. It has newlines translated, unless
// the terminal's own newline returns the carriage.
func (m *Modes) MakeUsable(erase byte, hasOwnNewline bool) {
	m.enableKey(unix.VERASE, erase)
	m.enableKey(unix.VINTR, 'C'&control)
	m.enableKey(unix.VKILL, 'U'&control)
	m.Lflag |= unix.ECHO | unix.ECHOE | unix.ECHOK
	m.Oflag |= unix.ONLCR
	m.Iflag |= unix.ICRNL
	if hasOwnNewline {
		m.Oflag &^= unix.ONLCR
		m.Iflag &^= unix.ICRNL
	}
}

// StopTranslatingOutput lets every byte through as it is.
func (m *Modes) StopTranslatingOutput() { m.Oflag &^= unix.OPOST }

// SetSize tells the kernel the size of the window.
func SetSize(fd uintptr, rows, columns int32) {
	window := windowAt(fd)
	window.Row, window.Col = uint16(rows), uint16(columns)
	ioctl(fd, unix.TIOCSWINSZ, unsafe.Pointer(&window))
}

// IsSerial reports whether the line has a modem's signals, which no pseudo-terminal has.
func IsSerial(fd uintptr) bool {
	var signals int32
	return ioctl(fd, unix.TIOCMGET, unsafe.Pointer(&signals)) == 0
}
