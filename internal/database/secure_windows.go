package database

// IsSecure is false, since Windows has no set-uid programs.
func IsSecure() bool { return false }
