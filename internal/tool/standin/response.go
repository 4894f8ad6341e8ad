package standin

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"
	"syscall"
)

// A response file holds arguments, and is named by an argument that starts with @. Blanks separate
// its words. Single or double quotes group a word, and a backslash takes the next byte as it is,
// inside quotes too.

// maxResponse bounds the text of all the response files in one link, each counted as often as it is
// named.
const maxResponse = 64 << 20

// ExpandResponseFiles replaces each response file with its words. As in GNU ld, an argument stays
// as it is if it names no file that can be read.
func ExpandResponseFiles(args []string) ([]string, error) {
	e := expansion{left: maxResponse}
	err := e.add(args, nil)
	return e.words, err
}

type expansion struct {
	words []string
	left  int64
}

func (e *expansion) add(args []string, including []fs.FileInfo) error {
	for _, arg := range args {
		path, isFile := strings.CutPrefix(arg, "@")
		if !isFile {
			e.words = append(e.words, arg)
			continue
		}
		info, err := os.Stat(path)
		if err != nil || !info.Mode().IsRegular() {
			e.words = append(e.words, arg)
			continue
		}
		if slices.ContainsFunc(including, func(outer fs.FileInfo) bool { return os.SameFile(outer, info) }) {
			return fmt.Errorf("the response file %s includes itself", path)
		}
		e.left -= max(info.Size(), 1024) // Even an empty file takes time.
		if e.left < 0 {
			return errors.New("the response files are larger than 64 MiB in all")
		}
		text, err := os.ReadFile(path)
		if err == nil {
			err = e.add(splitWords(string(text)), append(including, info))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func splitWords(text string) (words []string) {
	var word []byte
	var quote byte
	isInWord := false
	for i := 0; i < len(text); i++ {
		c := text[i]
		if quote == 0 && strings.IndexByte(" \t\n\r\v\f", c) >= 0 {
			if isInWord {
				words = append(words, string(word))
			}
			word, isInWord = word[:0], false
			continue
		}
		isInWord = true
		switch {
		case c == '\\' && i+1 < len(text):
			i++
			word = append(word, text[i])
		case quote == 0 && (c == '"' || c == '\''):
			quote = c
		case quote != 0 && c == quote:
			quote = 0
		default:
			word = append(word, c)
		}
	}
	if isInWord {
		words = append(words, string(word))
	}
	return words
}

var inQuotes = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

func joinWords(words []string) string {
	var text strings.Builder
	for _, word := range words {
		text.WriteString(`"` + inQuotes.Replace(word) + "\"\n")
	}
	return text.String()
}

func execWithResponseFile(linker string, args []string) error {
	file, err := os.CreateTemp("", "termcap-standin")
	if err != nil {
		return err
	}
	defer file.Close()
	os.Remove(file.Name()) // The linker inherits the file, so no signal can leave it behind.
	if _, err := file.WriteString(joinWords(args)); err != nil {
		return err
	}
	fd, err := syscall.Dup(int(file.Fd())) // Unlike the file's own descriptor, this stays open in the linker.
	if err != nil {
		return err
	}
	return syscall.Exec(linker, []string{linker, fmt.Sprint("@/dev/fd/", fd)}, os.Environ())
}
