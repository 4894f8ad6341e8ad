package tcparse_test

import (
	"fmt"
	"strings"

	"libtermcap/pkg/tcparse"
)

func ExampleScanner() {
	scanner := new(tcparse.Scanner)
	scanner.Reset(strings.NewReader("# Two terminals\nsmall|a small one:\\\n\t:co#40:\nwide:co#132:tc=small:\n"), 0)
	for scanner.Scan() {
		fmt.Printf("line %d: %s\n", scanner.Record().Line, scanner.Record().Names)
	}
	// Output:
	// line 2: small|a small one
	// line 4: wide
}

func ExampleResolver() {
	scanner, resolver := new(tcparse.Scanner), new(tcparse.Resolver)
	scanner.Reset(strings.NewReader("wide:co#132:tc=small:\nsmall:co#40:am:\n"), 0)
	scanner.Scan()
	start := scanner.Record().Position
	err := resolver.Start(scanner.Record())
	for err == nil && resolver.Next() {
		found := false
		for scanner.Seek(start); !found && scanner.Scan(); {
			found = resolver.Wants(scanner.Record())
		}
		err = resolver.NotFound()
		if found {
			err = resolver.Add(scanner.Record())
		}
	}
	fmt.Println(string(resolver.Text()), err)
	// Output: wide:co#132:tc=small:co#40:am: <nil>
}

func ExampleGoto() {
	var dst [32]byte
	n, err := tcparse.Goto(dst[:], "\x1b[%i%d;%dH", tcparse.Cursor{Row: 4, Column: 9})
	fmt.Printf("%q %v\n", dst[:n], err)
	// Output: "\x1b[5;10H" <nil>
}
