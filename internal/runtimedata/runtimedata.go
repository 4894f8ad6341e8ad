// Package runtimedata names the packages whose data a direct-bridge library cannot use. It is one list because the
// build is safe only while internal/buildcheck forbids the code of every package that internal/prune disables.
package runtimedata

// Owners is a regular expression for the start of their symbols: those of the runtime, and of what only it uses.
const Owners = `runtime[./]|internal/(runtime/|godebug|bisect|reflectlite|cpu|abi|strconv)|unicode\.`
