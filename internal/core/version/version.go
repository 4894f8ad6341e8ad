// Package version has the version of the whole project. The Makefile reads it too.
package version

// Number starts with the number in the libraries' sonames.
const Number = "2.5.0"
