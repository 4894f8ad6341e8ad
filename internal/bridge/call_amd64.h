/* Calls a Go function, which keeps no register but the frame pointer. It is in line because a
 * lookup is so short that each further call would show. */

#ifdef __GCC_HAVE_DWARF2_CFI_ASM
#define UNWIND(directive) directive "\n\t"
#else
#define UNWIND(directive)
#endif

static inline __attribute__((always_inline)) void bridge_call(void (*function)(void *), void *args) {
    __asm__ volatile(".hidden runtime.g0\n\t"
                     "sub $144, %%rsp\n\t" /* past the red zone, with room for the callee to spill */
                     UNWIND(".cfi_adjust_cfa_offset 144")
                     "mov %%rbp, 8(%%rsp)\n\t" /* for debuggers: Go's unwind tables do not say where it keeps this */
                     UNWIND(".cfi_remember_state")
                     UNWIND(".cfi_rel_offset %%rbp, 8")
                     "lea runtime.g0(%%rip), %%r14\n\t"
                     "xorps %%xmm15, %%xmm15\n\t" /* Go's zero register */
                     "call *%%rbx\n\t"
                     UNWIND(".cfi_restore_state")
                     "add $144, %%rsp\n\t"
                     UNWIND(".cfi_adjust_cfa_offset -144")
                     : "+a"(args), "+b"(function)
                     :
                     : "rcx", "rdx", "rsi", "rdi", "r8", "r9", "r10", "r11", "r12", "r13", "r14", "r15", "xmm0", "xmm1",
                       "xmm2", "xmm3", "xmm4", "xmm5", "xmm6", "xmm7", "xmm8", "xmm9", "xmm10", "xmm11", "xmm12", "xmm13",
                       "xmm14", "xmm15", "memory", "cc");
}
