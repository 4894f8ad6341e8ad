//go:build direct

/* Calls a Go function, which keeps no register and wants r0 zero. */
#include "call.h"

/* The low 16 bytes are the callee's. The integer registers go where every C caller leaves room for them. */
#define FLOATS 16
#define FRAME (FLOATS + 8 * 8)

	.macro	each_float action
	.irp	n, 8, 9, 10, 11, 12, 13, 14, 15
	\action	%f\n, FLOATS + 8 * (\n - 8)(%r15)
	.endr
	.endm

	begin_bridge_call
	stmg	%r6, %r15, 48(%r15)
	.irp	n, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15
	.cfi_rel_offset %r\n, 8 * \n
	.endr
	aghi	%r15, -FRAME
	.cfi_adjust_cfa_offset FRAME
	each_float std
	larl	%r13, runtime.g0	/* g */
	lghi	%r0, 0
	lgr	%r1, %r2
	lgr	%r2, %r3
	stg	%r3, 8(%r15)		/* where the argument goes under GOEXPERIMENT=noregabi */
	basr	%r14, %r1
	each_float ld
	lmg	%r6, %r15, FRAME + 48(%r15)
	.cfi_adjust_cfa_offset -FRAME
	br	%r14
	end_bridge_call
