//go:build direct

/* Calls a Go function, which keeps no register and takes its argument on the stack. */
#include "call.h"

#define SAVE(reg) push reg; .cfi_adjust_cfa_offset 4; .cfi_rel_offset reg, 0
#define RESTORE(reg) pop reg; .cfi_adjust_cfa_offset -4; .cfi_restore reg

	begin_bridge_call
	SAVE(%ebp)
	SAVE(%ebx)
	SAVE(%esi)
	SAVE(%edi)
	call	1f
1:	.cfi_adjust_cfa_offset 4
	pop	%ebx
	.cfi_adjust_cfa_offset -4
	addl	$_GLOBAL_OFFSET_TABLE_+(.-1b), %ebx
	lea	runtime.g0@GOTOFF(%ebx), %eax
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
	end_bridge_call
