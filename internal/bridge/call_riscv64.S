//go:build direct

/* Calls a Go function, which keeps no register but gp and tp. */
#include "call.h"

/* The low 16 bytes are the callee's, to spill its argument. */
#define RETURN 16
#define INTEGERS (RETURN + 8)
#define FLOATS (INTEGERS + 12 * 8)
#define FRAME (FLOATS + 12 * 8 + 8)

	.macro	each_register integer, float
	\integer ra, RETURN(sp)
	.cfi_rel_offset ra, RETURN
	.irp	n, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11
	\integer s\n, INTEGERS + 8 * \n(sp)
	.cfi_rel_offset s\n, INTEGERS + 8 * \n
	\float	fs\n, FLOATS + 8 * \n(sp)
	.endr
	.endm

	begin_bridge_call
	addi	sp, sp, -FRAME
	.cfi_adjust_cfa_offset FRAME
	each_register sd, fsd
	lla	s11, runtime.g0		/* g */
	mv	t1, a0
	mv	a0, a1
	jalr	t1
	each_register ld, fld
	addi	sp, sp, FRAME
	.cfi_adjust_cfa_offset -FRAME
	ret
	end_bridge_call
