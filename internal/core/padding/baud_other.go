//go:build !linux

package padding

// Baud returns the rate that a B… code stands for, which here is the code itself.
func Baud(ospeed uint32) int32 { return int32(min(ospeed, maxBaud)) }
