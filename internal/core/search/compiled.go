package search

import (
	"strings"

	"libtermcap/internal/core/builtin"
	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/sys"
)

// loadCompiled loads an entry from a location that holds terminfo. It returns where it looked,
// which it builds in path.
func (s *Searcher) loadCompiled(dst *entry.Entry, name string, p *Location, path *sys.Path) (label string, err error) {
	switch p.Form {
	case BuiltinEntries:
		return p.label(path), loadBuiltin(dst, name)
	case EncodedEntry:
		return p.label(path), loadEncodedIfNamed(dst, name, p.Value)
	}
	err = s.loadFromDirectory(dst, name, p, path)
	return path.String(), err
}

func loadBuiltin(dst *entry.Entry, name string) error {
	size := builtin.Load(dst.Compiled(), name)
	if size == 0 {
		return ErrNoEntry
	}
	return dst.LoadTerminfo(size)
}

func loadEncodedIfNamed(dst *entry.Entry, name, encoded string) error {
	if err := LoadEncoded(dst, encoded); err != nil {
		return err
	}
	for at := 0; at < len(dst.Names); {
		if cutItem(dst.Names, &at, "|") == name {
			return nil
		}
	}
	return ErrNoEntry
}

// loadFromDirectory sets path to the file that it read, or that best explains its error.
func (s *Searcher) loadFromDirectory(dst *entry.Entry, name string, p *Location, path *sys.Path) error {
	if name == "" || name == "." || name == ".." || strings.IndexByte(name, '/') >= 0 {
		p.pathIn(path)
		return ErrUnfitName
	}
	// Few homes have the directory, and one call shows that where opening both subdirectories'
	// files would take two.
	if p.Suffix != "" && p.pathIn(path).IsMissing() {
		return sys.ErrMissing
	}

	switch p.Form {
	case HexDirectory:
		return s.loadFile(dst, p.byHex(name, path))
	case LetterDirectory:
		p.byLetter(name, path)
		// A file under /etc is nearly always missing. Asking costs less than a failure to open, by
		// a twentieth of tgetent.
		if strings.HasPrefix(p.Value, "/etc/") && path.IsMissing() {
			return sys.ErrMissing
		}
		return s.loadFile(dst, path)
	}

	letterErr := s.loadFile(dst, p.byLetter(name, path))
	if letterErr == nil {
		return nil
	}
	hexErr := s.loadFile(dst, p.byHex(name, path))
	if hexErr == nil || letterErr == sys.ErrMissing && hexErr != sys.ErrMissing {
		return hexErr
	}
	p.byLetter(name, path)
	return letterErr
}

// byLetter makes path the usual file for a name, such as DIR/x/xterm.
func (p *Location) byLetter(name string, path *sys.Path) *sys.Path {
	path.Set(p.Value, p.Suffix, "/", name[:1], "/", name)
	return path
}

// byHex makes path the file for a name on a system that ignores case, such as DIR/78/xterm.
func (p *Location) byHex(name string, path *sys.Path) *sys.Path {
	const digits = "0123456789abcdef"
	path.Set(p.Value, p.Suffix, "/", digits[name[0]>>4:][:1], digits[name[0]&15:][:1], "/", name)
	return path
}

// loadFile asks what kind of file it has read only after a failure, which saves a system call. No
// device gives a valid entry and then ends.
func (s *Searcher) loadFile(dst *entry.Entry, path *sys.Path) error {
	if err := s.file.Open(path); err != nil {
		return err
	}
	size, err := s.file.ReadStart(dst.Compiled())
	if err == nil {
		err = dst.LoadTerminfo(size)
	}
	if err != nil {
		if _, wrongKind := s.file.Measure(); wrongKind != nil {
			err = wrongKind
		}
	}
	s.file.Close()
	return err
}
