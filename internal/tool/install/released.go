package install

import (
	"bytes"
	"slices"
	"strings"

	"libtermcap/internal/core/builtin"
	"libtermcap/pkg/tinfo"
)

// isFromRelease21 reports whether release 2.1 wrote these very bytes for the name, from its
// built-in entries. Those came from the terminfo database of ncurses 6.4.
func (t Target) isFromRelease21(content []byte, decoded *tinfo.Entry) bool {
	names := string(decoded.Names)
	if !strings.Contains("|"+names+"|", "|"+t.Name+"|") {
		return false
	}
	// A substitute for screen.X is screen's own entry with one more name, which could be any.
	if builtin.ScreenSubstitute(t.Name) != "" {
		capabilities := decoded.Capabilities(content)
		if again, _ := tinfo.Encode(names, capabilities); !bytes.Equal(again, content) {
			return false
		}
		content, _ = tinfo.Encode(strings.Replace(names, "|"+t.Name+"|", "|", 1), capabilities)
	}
	return slices.Contains(strings.Fields(release21Digests), digest(content))
}

// release21Digests has the digest of each file that release 2.1 could write from its built-in
// entries.
const release21Digests = `
	00a2500260fed01a 049fb296ba741de1 0637375e1deef8e1 0d0618247c9667e4 123c85a2812a517d 172193e6284722c8
	173d3433ab6c064a 18c1977fbc80e6dc 222983c58888948b 25d103180cf191c7 280165734528e93e 2f93cc89dfcff338
	39565c6e4cbc424b 463acf11d61e8423 4c488cf1c29d815f 57ef86e2ad80d918 5a560dfc0fe24bef 603ccacd033c4f90
	63e37bd59317df81 663d6ab0dcaea71e 6e428775cdc1a882 779a219d6ed2ed28 78b3fbeef43c0964 7a048f4b36edf0a9
	7c411676c7c6aa80 7f3952bc0eb2def3 7fe8275bde4dc821 80eaee0fc098ddee 82398e45c23eafb6 82a89280e12736cc
	8491d077607eb7e5 84e298d614f21185 855726fe8d90656f 8855f7a9c77a4447 8e0334ed22e01e4c 9054b3a9afffd27c
	931449c7f3178b89 93ec8cb9beb0c898 9495532aeac21fe3 983e8574c56b592a 99070c12ff2798f3 9c504b84221427d8
	a47157c7e6ad469e adeb7900a43a2377 af09abf17da1237f b1bab715baa64c86 b47c36a68bda0ca6 b70a4941416eb703
	b8d889a2e0cc3773 ba6b679bb820f682 c3e9512da36fa91b cbac29ca9641403d ce45ef29c5a1a382 d12a142fcd22c0b3
	e344d838827162be e43b990dbd3088d4 e659048ccc473d38 f37f75156ad7aecd f5d0a9c0b861f58c
`
