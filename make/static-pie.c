// This file becomes libtermcap-static-pie.a, which lets a static PIE start although it has a run path.
//
// The pkg-config flags of a private prefix hold a run path. A static program has no use for one, but glibc crashes
// before main if it finds one while it relocates a static PIE. Just before glibc looks, it calls _dl_get_dl_main_map.
// Those flags also lead that call here with the linker's --wrap. A dynamic program never makes the call.
//
// At that moment the program is not relocated, and has no thread-local storage. So this code calls no other function of
// the C library. Every symbol is hidden, because the code would reach a visible symbol through the global offset table,
// which is not filled in yet.
#include <link.h>
#include <stddef.h>

#define HIDDEN __attribute__((visibility("hidden")))

// make install recognises its own files by this text.
__asm__(".ident \"Part of libtermcap\"");

// The linker gives this name to the program's ELF header.
HIDDEN extern const ElfW(Ehdr) __ehdr_start;

// The reference is weak, because only a static glibc has the function.
HIDDEN __attribute__((weak)) struct link_map *__real__dl_get_dl_main_map(void);

// first_segment returns the program's first segment of a type, or NULL.
static const ElfW(Phdr) *first_segment(ElfW(Word) type) {
	const ElfW(Phdr) *segments = (const void *)((const char *)&__ehdr_start + __ehdr_start.e_phoff);
	for (int i = 0; i < __ehdr_start.e_phnum; i++) {
		if (segments[i].p_type == type) {
			return &segments[i];
		}
	}
	return NULL;
}

// hide_run_path gives each run path a tag that glibc passes over.
static void hide_run_path(void) {
	const ElfW(Phdr) *dynamic = first_segment(PT_DYNAMIC);
	if (dynamic == NULL) {
		return;
	}
	// The header is at the start of the first loaded segment.
	ElfW(Addr) load_offset = (ElfW(Addr))&__ehdr_start - first_segment(PT_LOAD)->p_vaddr;
	ElfW(Dyn) *entries = (void *)(load_offset + dynamic->p_vaddr);
	for (ElfW(Dyn) *entry = entries; entry->d_tag != DT_NULL; entry++) {
		if (entry->d_tag == DT_RUNPATH || entry->d_tag == DT_RPATH) {
			entry->d_tag = DT_LOOS;
		}
	}
}

HIDDEN struct link_map *__wrap__dl_get_dl_main_map(void) {
	// With glibc 2.43 on arm64, a static program that is not a PIE comes here too. Such a program needs no change.
	if (__ehdr_start.e_type == ET_DYN) {
		hide_run_path();
	}
	return __real__dl_get_dl_main_map();
}
