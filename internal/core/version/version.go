// Package version has the version of the whole project. The Makefile reads it too.
package version

// Number starts with the number in the libraries' sonames.
const Number = "2.5.0"

// AsNcurses starts with the ncurses whose answers these are, since programs and scripts parse that.
const AsNcurses = "ncurses 6.4.20221231 (libtermcap " + Number + ")"
