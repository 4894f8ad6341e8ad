package padding

import "golang.org/x/sys/unix"

var speeds = [...]struct{ code, rate uint32 }{
	{unix.B50, 50}, {unix.B75, 75}, {unix.B110, 110}, {unix.B134, 134}, {unix.B150, 150}, {unix.B200, 200},
	{unix.B300, 300}, {unix.B600, 600}, {unix.B1200, 1200}, {unix.B1800, 1800}, {unix.B2400, 2400},
	{unix.B4800, 4800}, {unix.B9600, 9600}, {unix.B19200, 19200}, {unix.B38400, 38400}, {unix.B57600, 57600},
	{unix.B115200, 115200}, {unix.B230400, 230400}, {unix.B460800, 460800}, {unix.B500000, 500000},
	{unix.B576000, 576000}, {unix.B921600, 921600}, {unix.B1000000, 1000000}, {unix.B1152000, 1152000},
	{unix.B1500000, 1500000}, {unix.B2000000, 2000000}, {unix.B2500000, 2500000}, {unix.B3000000, 3000000},
	{unix.B3500000, 3500000}, {unix.B4000000, 4000000},
	// Rates that glibc names from 2.42 on, and that are too wide for a short.
	{76800, 76800}, {153600, 153600}, {307200, 307200}, {614400, 614400},
}

// Baud returns the rate that a value of ospeed stands for. That is a B… code or, from glibc 2.42
// on, the rate itself, perhaps cut to 16 bits.
func Baud(ospeed uint32) int32 {
	for i := range speeds {
		if s := &speeds[i]; ospeed == s.code || ospeed == s.rate&0xffff {
			return int32(s.rate)
		}
	}
	return int32(min(ospeed, maxBaud))
}
