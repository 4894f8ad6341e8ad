//go:build direct

/* bridge_call(function, args): call a Go function, which keeps no register and takes its argument on the stack. */

#define SAVE(reg) push reg; .cfi_adjust_cfa_offset 4; .cfi_rel_offset reg, 0
#define RESTORE(reg) pop reg; .cfi_adjust_cfa_offset -4; .cfi_restore reg

	.text
	.weak	setg_gcc		/* absent from cgo's trial link */
	.globl	bridge_call
	.hidden	bridge_call
	.type	bridge_call, @function
bridge_call:
	.cfi_startproc
	SAVE(%ebp)
	SAVE(%ebx)
	SAVE(%esi)
	SAVE(%edi)
	call	1f
1:	.cfi_adjust_cfa_offset 4
	pop	%ebx
	.cfi_adjust_cfa_offset -4
	addl	$_GLOBAL_OFFSET_TABLE_+(.-1b), %ebx
	lea	bridge_g@GOTOFF(%ebx), %eax
	push	%eax
	.cfi_adjust_cfa_offset 4
	call	setg_gcc@PLT		/* sets the thread-local g */
	mov	28(%esp), %eax
	mov	%eax, (%esp)
	call	*24(%esp)
	add	$4, %esp
	.cfi_adjust_cfa_offset -4
	RESTORE(%edi)
	RESTORE(%esi)
	RESTORE(%ebx)
	RESTORE(%ebp)
	ret
	.cfi_endproc
	.size	bridge_call, . - bridge_call

	.section .note.GNU-stack, "", @progbits
