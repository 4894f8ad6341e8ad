//go:build !static

#define _GNU_SOURCE
#include "preload.h"

#include <dlfcn.h>
#include <link.h>
#include <string.h>

struct hidden_symbol {
    void *_Atomic address;
    _Atomic bool sought;
};

static void *next_definition(struct hidden_symbol *symbol, const char *name) {
    if (!symbol->sought) {
        symbol->address = dlsym(RTLD_NEXT, name);
        symbol->sought = true;
    }
    return symbol->address;
}

static struct hidden_symbol hidden_tgoto, hidden_tparm, hidden_tputs;

__typeof__(tgoto) *next_tgoto(void) { return next_definition(&hidden_tgoto, "tgoto"); }
__typeof__(tparm) *next_tparm(void) { return next_definition(&hidden_tparm, "tparm"); }
__typeof__(tputs) *next_tputs(void) { return next_definition(&hidden_tputs, "tputs"); }

/* An object's dynamic symbols. */
struct symbols {
    const ElfW(Sym) *table;
    const char *names;
    const uint32_t *gnu_hash;
    const Elf_Symndx *hash;
};

static struct symbols dynamic_symbols(const struct dl_phdr_info *object) {
    struct symbols s = {0};
    for (int i = 0; i < object->dlpi_phnum; i++) {
        if (object->dlpi_phdr[i].p_type != PT_DYNAMIC) continue;
        for (const ElfW(Dyn) *d = (void *)(object->dlpi_addr + object->dlpi_phdr[i].p_vaddr); d->d_tag != DT_NULL; d++) {
            /* Some loaders relocate these in place, and some do not. */
            const void *p = (void *)(d->d_un.d_ptr + (d->d_un.d_ptr < object->dlpi_addr ? object->dlpi_addr : 0));
            if (d->d_tag == DT_SYMTAB) s.table = p;
            if (d->d_tag == DT_STRTAB) s.names = p;
            if (d->d_tag == DT_GNU_HASH) s.gnu_hash = p;
            if (d->d_tag == DT_HASH) s.hash = p;
        }
    }
    return s;
}

/* How many symbols, from the first, may be imports. In a library those precede the hashed ones; in a program, a copied
 * variable or a function whose address is taken is hashed too. */
static size_t possible_imports(const struct symbols *s, bool is_program) {
    if (!s->table || !s->names) return 0;
    if (!s->gnu_hash) return s->hash ? s->hash[1] : 0;
    uint32_t bucket_count = s->gnu_hash[0], first_hashed = s->gnu_hash[1], bloom_words = s->gnu_hash[2], last = 0;
    const uint32_t *buckets = (const uint32_t *)((const ElfW(Addr) *)(s->gnu_hash + 4) + bloom_words);
    for (uint32_t i = 0; i < bucket_count && (is_program || last == 0); i++)
        if (buckets[i] > last) last = buckets[i];
    /* With nothing hashed, GNU ld gives no count at all. It puts the names straight after the symbols. */
    if (last == 0 && s->names > (const char *)s->table && first_hashed == 1)
        return (size_t)(s->names - (const char *)s->table) / sizeof *s->table;
    if (last == 0 || !is_program) return first_hashed;
    while (!(buckets[bucket_count + last - first_hashed] & 1)) last++;
    return last + 1;
}

/* What reads or replaces the entry that ncurses holds. */
static bool is_terminfo_name(const char *name) {
    static const char names[][12] = {"cur_term",  "del_curterm", "initscr",     "longname",  "newterm",
                                     "putp",      "restartterm", "set_curterm", "setupterm", "termname",
                                     "tigetflag", "tigetnum",    "tigetstr",    "vidattr",   "vidputs"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        if (name[0] == names[i][0] && strcmp(name, names[i]) == 0) return true;
    return false;
}

struct survey {
    unsigned long long objects_added; /* by the loader, as of the last survey */
    size_t visited;
    const char *importer;
};

static int find_importer(struct dl_phdr_info *object, size_t size, void *data) {
    struct survey *survey = data;
    bool is_program = survey->visited++ == 0;
    (void)size;
    if (is_program && survey->objects_added == object->dlpi_adds + 1) return 1;
    if (is_program) survey->objects_added = object->dlpi_adds + 1;

    struct symbols s = dynamic_symbols(object);
    for (size_t i = 1, count = possible_imports(&s, is_program); i < count; i++) {
        const ElfW(Sym) *symbol = &s.table[i];
        bool undefined = symbol->st_shndx == SHN_UNDEF && ELF64_ST_BIND(symbol->st_info) == STB_GLOBAL;
        bool copied = is_program && ELF64_ST_TYPE(symbol->st_info) == STT_OBJECT && terminfo_is_linked();
        if ((undefined || copied) && is_terminfo_name(s.names + symbol->st_name)) {
            survey->importer = object->dlpi_name;
            return 1;
        }
    }
    return 0;
}

/* A plug-in's ncurses is outside the global scope, so only the plug-in leads to it. The handle is kept, to keep it. */
static tgetent_function *tgetent_seen_by(const char *importer) {
    void *found = terminfo_is_linked() ? dlsym(RTLD_NEXT, "tgetent") : NULL;
    void *plugin = found || !*importer ? NULL : dlopen(importer, RTLD_LAZY | RTLD_NOLOAD);
    if (plugin) found = dlsym(plugin, "tgetent");

    Dl_info theirs, ours;
    if (found && dladdr(found, &theirs) && dladdr(&hidden_tputs, &ours) && theirs.dli_fbase != ours.dli_fbase)
        return found;
    if (plugin) dlclose(plugin);
    return NULL;
}

tgetent_function *tgetent_for_terminfo_users(const void *caller) {
    static tgetent_function *next;
    static const void *last_caller;
    static struct survey survey;

    /* Walking the objects takes the loader's lock, which a fork may have left held. So without ncurses in sight, walk
     * them only for a new caller, which may be a new plug-in. */
    if (next || (caller == last_caller && !terminfo_is_linked())) return next;
    last_caller = caller;
    survey.visited = 0;
    survey.importer = NULL;
    dl_iterate_phdr(find_importer, &survey);
    if (survey.importer) next = tgetent_seen_by(survey.importer);
    return next;
}
