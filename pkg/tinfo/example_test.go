package tinfo_test

import (
	"fmt"

	"libtermcap/pkg/tinfo"
)

func ExampleFormat_Expand() {
	var dst [32]byte
	var vars tinfo.Variables
	n, err := tinfo.Parse("\x1b[%i%p1%d;%p2%dH").Expand(dst[:], []tinfo.Param{{Number: 4}, {Number: 9}}, &vars)
	fmt.Printf("%q %v\n", dst[:n], err)
	// Output: "\x1b[5;10H" <nil>
}

func ExampleDecode() {
	// A header, the names, and one number.
	entry, err := tinfo.Decode([]byte("\x1a\x01\x06\x00\x00\x00\x01\x00\x00\x00\x00\x00" + "small\x00" + "\x28\x00"))
	fmt.Println(string(entry.Names), tinfo.Name(tinfo.Number, 0), entry.Standard.Value(tinfo.Number, 0), err)
	// Output: small cols 40 <nil>
}
