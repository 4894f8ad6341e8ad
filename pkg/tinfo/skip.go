package tinfo

// alreadyParsed stands for the number of parameters given, where [skipBranch] need have no doubts.
const alreadyParsed = -1

// skipBranch returns the index after the %; that closes the current condition or, after %t, an earlier %e. It returns
// stopped if the branch may take a string or name a parameter that is not given, which only [Parse] can judge.
func skipBranch(format string, i int, after byte, given int) int {
	for nesting := 0; uint(i) < uint(len(format)); {
		if i++; format[i-1] != '%' {
			continue
		}
		code := at(format, i)
		switch i++; {
		case classes[code] < mattersIfSkipped:
		case code == ';' && nesting == 0, code == 'e' && nesting == 0 && after == 't':
			return i
		case code == ';':
			nesting--
		case code == '?':
			nesting++
		case code == 'e', code == 'p' && int(at(format, i)-'1') < given, given == alreadyParsed:
		case isDoubtful(format, i-1):
			return stopped
		}
	}
	return i
}

func isDoubtful(format string, i int) bool {
	if format[i] == '%' { // Parse may start a code at the second sign of %%
		i++
	}
	for classes[at(format, i)] == startsLayout || at(format, i) == '-' {
		i++
	}
	code := at(format, i)
	return code == 's' || code == 'l' || code == 'p'
}
