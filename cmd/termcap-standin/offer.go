package main

import (
	"fmt"
	"path"
	"strings"

	"libtermcap/internal/tool/linkage"
	"libtermcap/internal/tool/quote"
)

// make sets these from the lists that libtermcap-tinfo is built with. Commas separate the items.
var (
	exports                    string
	abiFiles                   string // such as abi5/libtinfo.so.5
	abi5Versions, abi6Versions string
)

func offer() linkage.Offer {
	o := linkage.Offer{Symbols: strings.Split(exports, ","), Versions: map[string][]string{}}
	versions := map[string]string{"abi5": abi5Versions, "abi6": abi6Versions}
	for file := range strings.SplitSeq(abiFiles, ",") {
		o.Versions[path.Base(file)] = strings.Split(versions[path.Dir(file)], ",")
	}
	return o
}

// recipe returns a command that leads a file, and any of its libraries, to libtermcap-tinfo. With
// glibc a run path would not reach those libraries, so the file is made to load ours first.
func recipe(file string, sonames []string, isForMusl bool) string {
	command := "patchelf"
	for _, soname := range sonames {
		directory := fmt.Sprintf("$(pkg-config --variable=abi%sdir termcap-tinfo)",
			path.Ext(soname)[1:])
		if isForMusl {
			return fmt.Sprintf(`patchelf --add-rpath "%s" %s`, directory, quote.File(file))
		}
		command += fmt.Sprintf(` --add-needed "%s/%s"`, directory, soname)
	}
	return command + " " + quote.File(file)
}
