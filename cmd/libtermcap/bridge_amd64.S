//go:build direct

/* bridge_call(function, args): call a Go function, which keeps no register but the frame pointer. */

#define SAVE(reg) push reg; .cfi_adjust_cfa_offset 8; .cfi_rel_offset reg, 0
#define RESTORE(reg) pop reg; .cfi_adjust_cfa_offset -8; .cfi_restore reg

	.text
	.weak	setg_gcc		/* absent from cgo's trial link */
	.globl	bridge_call
	.hidden	bridge_call
	.type	bridge_call, @function
	.p2align 4
bridge_call:
	.cfi_startproc
	SAVE(%rbp)			/* only for debuggers: Go's unwind tables do not say where it keeps this */
	SAVE(%rbx)
	SAVE(%r12)
	SAVE(%r13)
	SAVE(%r14)
	SAVE(%r15)
	sub	$8, %rsp		/* the callee's, to spill its argument */
	.cfi_adjust_cfa_offset 8
	mov	%rdi, %rbx
	lea	bridge_g(%rip), %rdi
	call	setg_gcc@PLT		/* sets R14, and the thread-local g that Go assembly reloads */
	xorps	%xmm15, %xmm15		/* Go's zero register */
	mov	%rsi, %rax
	call	*%rbx
	add	$8, %rsp
	.cfi_adjust_cfa_offset -8
	RESTORE(%r15)
	RESTORE(%r14)
	RESTORE(%r13)
	RESTORE(%r12)
	RESTORE(%rbx)
	RESTORE(%rbp)
	ret
	.cfi_endproc
	.size	bridge_call, . - bridge_call

	.section .note.GNU-stack, "", @progbits
