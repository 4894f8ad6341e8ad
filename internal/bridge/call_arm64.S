//go:build direct

/* Calls a Go function, which keeps no register. It stores x29 below the stack pointer,
 * where a signal may overwrite it, so even that is restored here. */
#include "call.h"

	.macro	save first, second, offset
	stp	\first, \second, [sp, #\offset]
	.cfi_rel_offset \first, \offset
	.cfi_rel_offset \second, \offset + 8
	.endm

	.macro	restore first, second, offset
	ldp	\first, \second, [sp, #\offset]
	.cfi_restore \first
	.cfi_restore \second
	.endm

	.macro	each_pair action
	\action	x19, x20, 32		/* the low 32 bytes are the callee's, to spill its argument */
	\action	x21, x22, 48
	\action	x23, x24, 64
	\action	x25, x26, 80
	\action	x27, x28, 96
	\action	x29, x30, 112
	\action	d8, d9, 128
	\action	d10, d11, 144
	\action	d12, d13, 160
	\action	d14, d15, 176
	.endm

	begin_bridge_call
	sub	sp, sp, #192
	.cfi_adjust_cfa_offset 192
	each_pair save
	adrp	x28, runtime.g0		/* g */
	add	x28, x28, :lo12:runtime.g0
	mov	x2, x0
	mov	x0, x1
	blr	x2
	each_pair restore
	add	sp, sp, #192
	.cfi_adjust_cfa_offset -192
	ret
	end_bridge_call
