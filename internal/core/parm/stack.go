package parm

const stackSize = 20 // This is ncurses' size. A push onto a full stack is dropped.

type stack struct {
	values [stackSize]int32
	texts  [stackSize]uint8 // For a string, this is its parameter counted from 1, and the value is zero.
	depth  uint32
}

func (s *stack) push(value int32) { s.pushEither(value, 0) }

func (s *stack) pushEither(value int32, text uint8) {
	if depth := s.depth; depth < stackSize {
		s.values[depth], s.texts[depth], s.depth = value, text, depth+1
	}
}

func (s *stack) pop() int32 {
	value, _ := s.popEither()
	return value
}

func (s *stack) popEither() (value int32, text uint8) {
	if top := s.depth - 1; top < stackSize {
		s.depth = top
		return s.values[top], s.texts[top]
	}
	return 0, 0
}
