package search

import (
	"strings"

	"libtermcap/internal/builtin"
	"libtermcap/internal/entry"
	"libtermcap/internal/sys"
)

// loadCompiled tries a place that holds terminfo. It leaves in s.path where it looked.
func (s *Searcher) loadCompiled(dst *entry.Entry, name string, p *Place) error {
	if p.isPath() {
		return s.loadFromFolder(dst, name, p)
	}
	p.label(&s.path)
	if p.Form == BuiltinEntries {
		compiled := builtin.Find(name)
		if compiled == "" {
			return ErrNoEntry
		}
		return dst.LoadTerminfo(copy(dst.Compiled(), compiled))
	}
	if err := LoadEncoded(dst, p.Value); err != nil {
		return err
	}
	for at := 0; at < len(dst.Names); {
		if cutItem(dst.Names, &at, "|") == name {
			return nil
		}
	}
	return ErrNoEntry
}

func (s *Searcher) loadFromFolder(dst *entry.Entry, name string, p *Place) error {
	if name == "" || name == "." || name == ".." || strings.IndexByte(name, '/') >= 0 {
		p.label(&s.path)
		return ErrUnfitName
	}
	// Few homes have the folder, and one call shows that where opening would take two.
	if p.Suffix != "" {
		if p.label(&s.path); s.path.IsMissing() {
			return sys.ErrMissing
		}
	}
	if p.Form == HexFolder {
		return s.loadByHex(dst, name, p)
	}
	s.path.Set(p.Value, p.Suffix, "/", name[:1], "/", name)
	if p.Form == LetterFolder && strings.HasPrefix(p.Value, "/etc/") && s.path.IsMissing() { // as it nearly always is
		return sys.ErrMissing
	}
	err := s.loadFile(dst)
	if p.Form == LetterFolder || err == nil {
		return err
	}
	if hexErr := s.loadByHex(dst, name, p); hexErr == nil || err == sys.ErrMissing && hexErr != err {
		return hexErr
	}
	s.path.Set(p.Value, p.Suffix, "/", name[:1], "/", name)
	return err
}

func (s *Searcher) loadByHex(dst *entry.Entry, name string, p *Place) error {
	const digits = "0123456789abcdef"
	s.path.Set(p.Value, p.Suffix, "/", digits[name[0]>>4:][:1], digits[name[0]&15:][:1], "/", name)
	return s.loadFile(dst)
}

// loadFile reads s.path. To save a system call, it asks what kind of file that is only after a failure: no device
// gives a valid entry and then ends.
func (s *Searcher) loadFile(dst *entry.Entry) error {
	if err := s.file.Open(&s.path); err != nil {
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
