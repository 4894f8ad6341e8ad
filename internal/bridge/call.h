/* What the call_GOARCH.S files share. */

	.macro	begin_bridge_call
	.section .note.GNU-stack, "", %progbits
	.text
	.hidden	runtime.g0
	.globl	bridge_call
	.hidden	bridge_call
	.type	bridge_call, %function
	.p2align 4
bridge_call:
	.cfi_startproc
	.endm

	.macro	end_bridge_call
	.cfi_endproc
	.size	bridge_call, . - bridge_call
	.endm
