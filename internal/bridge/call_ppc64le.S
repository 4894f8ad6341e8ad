//go:build direct

/* Calls a Go function, which keeps no register but r13, and wants r0 zero and its own address in r12.
 * The link proves that the core leaves the floating-point and vector registers that C keeps alone. */
#include "call.h"

/* The low 48 bytes are the callee's: the fixed frame, and room to spill its argument. */
#define INTEGERS 48
#define FRAME (INTEGERS + 18 * 8)

	.macro	each_register action
	.irp	n, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31
	\action	\n, INTEGERS + 8 * (\n - 14)(1)
	.cfi_rel_offset \n, INTEGERS + 8 * (\n - 14)
	.endr
	.endm

	.abiversion 2
	begin_bridge_call
	addis	2, 12, (.TOC. - bridge_call)@ha
	addi	2, 2, (.TOC. - bridge_call)@l
	.localentry bridge_call, . - bridge_call
	mflr	0
	std	0, 16(1)
	.cfi_offset lr, 16
	mfcr	0
	stw	0, 8(1)
	stdu	1, -FRAME(1)
	.cfi_adjust_cfa_offset FRAME
	std	2, 24(1)
	each_register std
	addis	30, 2, runtime.g0@toc@ha	/* g */
	addi	30, 30, runtime.g0@toc@l
	li	0, 0
	mr	12, 3
	mr	3, 4
	mtctr	12
	bctrl
	ld	2, 24(1)
	each_register ld
	addi	1, 1, FRAME
	.cfi_adjust_cfa_offset -FRAME
	lwz	0, 8(1)
	mtcr	0
	ld	0, 16(1)
	mtlr	0
	blr
	end_bridge_call
