//go:build !static

#include "handover.h"
#include "discovery.h"
#include "lock.h"

#include <stdatomic.h>
#include <string.h>

static void *const never = NULL, *const always = (void *)1;
void *const volatile *_Atomic watched = &always;

/* Whether the last tgetent that succeeded gave an entry of ours. */
static atomic_bool holds_entry;

/* The entry that the terminfo library held then. Any other entry that it holds is newer than ours. */
static void *_Atomic superseded;
static char superseded_names[128];

static void *current_entry(const struct terminfo *library) {
    if (library->get_cur_term) return library->get_cur_term();
    return library->cur_term ? *library->cur_term : NULL;
}

static const char *names_of(const struct terminfo *library, void *entry) {
    const char *names = library->is_ncurses ? *(const char **)entry : NULL;
    return names ? names : "";
}

static bool has_newer_entry(const struct terminfo *library) {
    void *entry = current_entry(library);
    if (!entry) return false;
    /* A new entry may be at the address of one that was freed, so the names count too. */
    if (entry == superseded && strncmp(names_of(library, entry), superseded_names, sizeof superseded_names) == 0) return false;
    if (superseded) superseded = NULL; /* Whatever has that address from now on is newer too. */
    return true;
}

static void *const volatile *word_to_watch(const struct terminfo *library) {
    if (own_role() == OPENED) return &never; /* Whoever opened this library by name wants its answers. */
    if (!library) {
        void *const *arrivals = word_that_shows_arrivals();
        return arrivals ? arrivals : &always;
    }
    bool variable_tells = holds_entry && library->is_permanent && library->cur_term && !library->get_cur_term;
    return variable_tells ? library->cur_term : &always;
}

static void watch(const struct terminfo *library) {
    void *const volatile *word = word_to_watch(library);
    if (watched != word) watched = word; /* A store in every call would slow down other threads. */
}

const struct terminfo *terminfo_if_newer(void) {
    if (is_turn_taken()) return NULL; /* The terminfo library may be in the middle of loading an entry. */

    /* With no entry of ours, every answer would be wrong, so finding the library is worth a lock. */
    const struct terminfo *library = find_terminfo(holds_entry ? LOCK_FREE : LOCK_IF_NEEDED);
    watch(library);
    if (!library || own_role() == OPENED) return NULL;
    /* A library that dlopen is still loading has no entry yet, so it is never called too early. */
    if (!holds_entry && (library->is_permanent || current_entry(library))) return library;
    return has_newer_entry(library) ? library : NULL;
}

struct neighbour before_loading(void) {
    const struct terminfo *library = find_terminfo(FOR_TGETENT);
    if (!library) return (struct neighbour){0};
    return (struct neighbour){
        .library = library,
        .needs_entry = is_terminfo_imported(),
        .may_be_asked = own_role() != OPENED,
        .is_preloaded_over = own_role() == PRELOADED,
    };
}

void after_loading(const struct neighbour *neighbour, enum loaded loaded) {
    const struct terminfo *library = neighbour->library;
    if (loaded == LOADED_OURS) {
        void *entry = library ? current_entry(library) : NULL;
        if (entry) memccpy(superseded_names, names_of(library, entry), '\0', sizeof superseded_names);
        superseded = entry;
    }
    if (loaded != LOADED_NOTHING) holds_entry = loaded == LOADED_OURS;
    watch(library);
}
