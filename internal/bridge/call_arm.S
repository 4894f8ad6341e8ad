//go:build direct

/* Calls a Go function, which keeps no register and takes its argument on the stack. */
#include "call.h"

	.syntax	unified
	.arm				/* Go's returns do not all switch back to Thumb */
	begin_bridge_call
	push	{r3-r11, lr}		/* r3 keeps the stack aligned */
	.cfi_adjust_cfa_offset 40
	.irp	n, 4, 5, 6, 7, 8, 9, 10, 11
	.cfi_rel_offset r\n, 4 * (\n - 3)
	.endr
	.cfi_rel_offset lr, 36
#ifdef __ARM_FP
	vpush	{d8-d15}
	.cfi_adjust_cfa_offset 64
#endif
	push	{r0, r1}		/* the argument is the second word */
	.cfi_adjust_cfa_offset 8
	ldr	r10, 2f
1:	add	r10, pc, r10		/* g */
	blx	r0
	add	sp, sp, #8
	.cfi_adjust_cfa_offset -8
#ifdef __ARM_FP
	vpop	{d8-d15}
	.cfi_adjust_cfa_offset -64
#endif
	pop	{r3-r11, pc}
2:	.word	runtime.g0 - (1b + 8)
	end_bridge_call
