// Package vintage tells whether a program was linked before this library could have been. It never
// allocates.
package vintage

// IsOld reads one segment of a program's ELF notes. The note NT_GNU_ABI_TAG names the oldest kernel
// of the C library that the program was linked with. This library needs glibc 2.17, and no build of
// that names one before 2.6.16. A program with no such note is not old.
func IsOld(notes []uint32) bool {
	const abiTag, linux, headerWords = 1, 0, 3
	for len(notes) >= headerWords {
		nameWords, valueWords, kind := (uint64(notes[0])+3)/4, (uint64(notes[1])+3)/4, notes[2]
		notes = notes[headerWords:]
		if nameWords+valueWords > uint64(len(notes)) {
			break
		}
		// The value is the system, and then the three parts of its version.
		value := notes[nameWords:]
		if kind == abiTag && nameWords == 1 && valueWords == 4 && value[0] == linux {
			return value[1]<<16|value[2]<<8|value[3] < 2<<16|6<<8|16
		}
		notes = notes[nameWords+valueWords:]
	}
	return false
}
