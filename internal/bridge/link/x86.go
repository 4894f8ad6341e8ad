package main

import "golang.org/x/arch/x86/x86asm"

// x86Branches serves 386 and amd64.
func x86Branches(bits int) func(code []byte) []int {
	return func(code []byte) (targets []int) {
		for at := 0; at < len(code); {
			inst, err := x86asm.Decode(code[at:], bits)
			if err != nil {
				at++ // an instruction newer than the decoder; x86 code soon falls back into step
				continue
			}
			at += inst.Len
			if distance, ok := inst.Args[0].(x86asm.Rel); ok && (inst.Op == x86asm.CALL || inst.Op == x86asm.JMP) {
				targets = append(targets, at+int(distance))
			}
		}
		return targets
	}
}
