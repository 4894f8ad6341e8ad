// Package decimal writes numbers for the core, which cannot use strconv.
//
// Its functions write at dst[n] and return the new length.
package decimal

// Put writes value with at least the given number of digits. If dst is too short it writes what fits, and the length
// is beyond dst.
func Put(dst []byte, n int, value int32, digits int) int {
	magnitude := uint32(value)
	if value < 0 {
		if magnitude = -magnitude; n < len(dst) {
			dst[n] = '-'
		}
		n++
	}
	count := 1
	for rest := magnitude; rest >= 10; rest /= 10 {
		count++
	}
	end := n + max(count, digits)
	for i := end - 1; i >= n; i, magnitude = i-1, magnitude/10 {
		if i < len(dst) {
			dst[i] = byte('0' + magnitude%10)
		}
	}
	return end
}

// IsSmall reports whether [PutSmall] will do, as it does for nearly every row, column and colour.
func IsSmall(dst []byte, n int, value int32) bool {
	return uint32(value) < 1000 && n >= 0 && n < len(dst)-2
}

// PutSmall is [Put] with no leading zeros, short enough to be inlined.
func PutSmall(dst []byte, n int, value int32) int {
	// A multiplication and a shift divide exactly in this range.
	tens := uint(value) * 205 >> 11
	if hundreds := tens * 205 >> 11; tens > 0 {
		if hundreds > 0 {
			dst[n] = byte('0' + hundreds)
			n++
		}
		dst[n] = byte('0' + tens - 10*hundreds)
		n++
	}
	dst[n] = byte('0' + uint(value) - 10*tens)
	return n + 1
}
