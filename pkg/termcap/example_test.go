package termcap_test

import (
	"errors"
	"fmt"
	"log"
	"os"

	"libtermcap/pkg/termcap"
)

func Example() {
	entry, err := termcap.Load("xterm-256color")
	if err != nil {
		log.Fatal(err)
	}
	colours, _ := entry.Num("Co")
	format, _ := entry.Str("cm")
	move, err := entry.Goto(format, 9, 4)
	fmt.Printf("%d %q %v\n", colours, move, err)
	// Output: 256 "\x1b[5;10H" <nil>
}

func ExampleEntry_TerminfoPut() {
	entry, err := termcap.Parse([]byte("t:cm=%d;%dH:"), "t")
	if err != nil {
		log.Fatal(err)
	}
	if err := entry.TerminfoPut(os.Stdout, "cup", 4, 9); err != nil {
		log.Fatal(err)
	}
	// Output: 4;9H
}

func ExampleEntry_Write() {
	entry, err := termcap.Parse([]byte("slow|a slow terminal:pc=.:cl=5<clear>:"), "slow")
	if err != nil {
		log.Fatal(err)
	}
	clearScreen, _ := entry.Str("cl")
	if err := entry.Write(os.Stdout, clearScreen, 1, 9600); err != nil {
		log.Fatal(err)
	}
	// Output: <clear>.....
}

func ExampleEntry_MarshalClassic() {
	entry, err := termcap.Parse([]byte("t:cm=[%i%p1%d;%p2%dH$<5>:AF=%?%p1%t+%;:"), "t")
	if err != nil {
		log.Fatal(err)
	}
	text, leftOut, err := entry.MarshalClassic()
	fmt.Printf("%s %v %v\n", text, leftOut, err)
	// Output: t:cm=5[%i%d;%dH: [AF] <nil>
}

func ExampleSearch() {
	env := map[string]string{"TERMCAP": "mine:tc=gone:", "TERMCAP_SOURCES": "env,builtin"}
	search := termcap.Search{
		Getenv: func(name string) string { return env[name] },
		Trace:  func(place termcap.Origin, err error) { fmt.Printf("%v: %v\n", place, err) },
	}
	_, err := search.Load("mine")
	fmt.Println(errors.Is(err, termcap.ErrDamaged))
	// Output:
	// $TERMCAP:1: tc=gone: missing parent
	// built-in entries: no such entry
	// true
}
