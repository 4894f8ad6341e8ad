//go:build !static

#include "handover.h"
#include "discovery.h"
#include "lock.h"

#include <stdatomic.h>
#include <string.h>

static void *const never = NULL, *const always = (void *)1;
void *const volatile *_Atomic watched = &always;

static atomic_bool owns_entry;

/* What ncurses held when this library last took the entry. A new entry may be at the address of one
 * that was freed, so the names count too. */
static void *_Atomic held_entry;
static const char *_Atomic held_names;
static char held_names_copy[128];

/* Whether the last tgetent met an ncurses that dlopen had brought. */
static atomic_bool saw_late_ncurses;

/* Another library's constructor may make a call before this one has run. With the runtime bridge,
 * Go cannot be called from a constructor, so there it is always the first call that does this. */
#ifdef BRIDGE_DIRECT
__attribute__((constructor))
#endif
static void meet_process(void) {
    static atomic_bool has_met;
    if (has_met) return;
    survey_start();
    if (!start.is_wanted) {
        watched = &never;
    } else if (!start.ncurses.object) {
        watched = (void *const *)&start.objects.last->l_next;
    }
    has_met = true;
}

enum ancestor built_on(void) {
    meet_process();
    return start.built_on;
}

static const char *names_of(const struct ncurses *ncurses, void *entry) {
    return entry && ncurses->shows_names ? *(const char **)entry : NULL;
}

static void remember_entry_of(const struct ncurses *ncurses) {
    void *entry = entry_of(ncurses);
    const char *names = names_of(ncurses, entry);
    if (names) memccpy(held_names_copy, names, '\0', sizeof held_names_copy);
    held_names = names;
    held_entry = entry;
}

static bool has_other_entry(const struct ncurses *ncurses) {
    void *entry = entry_of(ncurses);
    if (entry != held_entry) return true;
    const char *names = names_of(ncurses, entry);
    return names != held_names || (names && strncmp(names, held_names_copy, sizeof held_names_copy) != 0);
}

/* A tgetent in another thread, or one that a handler has interrupted, also changes ncurses' entry
 * for a moment. So a change counts only if it is still there while the lock is free, and no tgetent
 * has started meanwhile. */
static bool has_program_changed_entry(const struct ncurses *ncurses) {
    uintptr_t ticket = last_ticket();
    return has_other_entry(ncurses) && !is_lock_in_use() && has_other_entry(ncurses) && last_ticket() == ticket;
}

/* A late ncurses may have been closed and opened again, so only one that has an entry can own
 * it. */
static bool can_own_entry(const struct ncurses *ncurses) { return ncurses == &start.ncurses || entry_of(ncurses); }

/* Returns the first ncurses in the list, or NULL. A late one is described in the room given. */
static const struct ncurses *first_ncurses(struct list objects, struct ncurses *room) {
    if (start.ncurses.object) return &start.ncurses;
    FOR_EACH_OBJECT(object, objects) {
        if (describe(object, room)) return room;
    }
    return NULL;
}

static void forward(const struct ncurses *ncurses, struct call *call) {
    const long *n = call->numbers;
    switch (call->function) {
    case TGETFLAG: call->number = ncurses->tgetflag(call->text); break;
    case TGETNUM: call->number = ncurses->tgetnum(call->text); break;
    case TGETSTR: call->string = ncurses->tgetstr(call->text, call->area); break;
    case TGOTO: call->string = ncurses->tgoto(call->text, (int)n[0], (int)n[1]); break;
    case TPARM: call->string = ncurses->tparm(call->text, n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8]); break;
    case TPUTS: call->number = ncurses->tputs(call->text, (int)n[0], call->put); break;
    }
    call->is_answered = true;
}

/* Only the first ncurses shares the entry with this library. Every call that is bound to another
 * simply goes there. */
static void forward_if_owner(struct list objects, bool may_have_several, struct call *call) {
    struct ncurses room, other;
    const struct ncurses *first = first_ncurses(objects, &room);
    if (!first) return;
    if (may_have_several && find_other_binding(objects, object_at(objects, call->caller), first, &other)) {
        forward(&other, call);
    } else if (can_own_entry(first)) {
        /* Once the program has made ncurses' entry another, this library owns none until its next
         * tgetent. */
        if (owns_entry && has_program_changed_entry(first)) owns_entry = false;
        if (!owns_entry) forward(first, call);
    }
}

static void forward_among_all(struct list all, void *context) {
    struct call *call = context;
    bool has_late = has_late_ncurses(all);
    forward_if_owner(has_late ? all : start.objects, has_late || start.has_several, call);
}

/* Reports whether a call is worth a look at the late objects. */
static bool may_need_late_ncurses(const struct call *call) {
    if (!start.objects.last->l_next) return false;
    if (start.ncurses.object && object_at(start.objects, call->caller)) return false;
    if (!is_list_guarded()) return true;

    /* With threads, the look takes a lock, under which the callback of tputs must not run. */
    bool expands_alike = (call->function == TGOTO || call->function == TPARM) && core_expands_alike(call->text);
    return call->function != TPUTS && !expands_alike && (!owns_entry || saw_late_ncurses);
}

bool hand_over(struct call *call) {
    meet_process();
    if (!start.is_wanted) return false;
    if (!may_need_late_ncurses(call) || !with_all_objects(forward_among_all, call))
        forward_if_owner(start.objects, start.has_several, call);
    return call->is_answered;
}

static void share_with(const struct ncurses *ncurses, struct list objects, struct load *load) {
    const struct finding *ours = &load->finding;
    bool is_found = ours->result == FOUND;
    /* A tgetent that fails must leave the entry as it is, even where ncurses would have found the
     * name. */
    if (!is_found && !ours->uses_terminfo && entry_of(ncurses)) return;

    bool has_changed = has_other_entry(ncurses);
    /* A program that finds setupterm with dlsym imports nothing, but ncurses then has an entry that
     * no tgetent gave it. */
    static bool has_seen_terminfo_call;
    has_seen_terminfo_call = has_seen_terminfo_call || (has_changed && entry_of(ncurses));
    bool uses_terminfo = has_seen_terminfo_call || is_terminfo_imported(objects, ncurses);
    if (has_changed) owns_entry = false;

    int result = ncurses->tgetent(load->bp, load->name);
    remember_entry_of(ncurses);
    bool is_wanted = ours->yields_to_terminfo || (uses_terminfo && ours->uses_terminfo && !ours->is_text);
    if (is_wanted) core_note_answer(result == FOUND);
    if (is_wanted && (result == FOUND || (!is_found && uses_terminfo))) {
        load->result = result;
        load->is_ours = false;
        if (result == FOUND) owns_entry = false;
        return;
    }

    if (is_found || result == FOUND) owns_entry = true;
}

static void choose_among(struct list objects, void *context) {
    struct load *load = context;
    struct ncurses room, other;
    saw_late_ncurses = has_late_ncurses(objects);
    bool may_have_several = saw_late_ncurses || start.has_several;
    const struct ncurses *first = first_ncurses(saw_late_ncurses ? objects : start.objects, &room);
    if (!first) {
        if (load->result != FOUND) return;
        held_entry = NULL;
        held_names = NULL;
        owns_entry = true;
        return;
    }

    /* The old libraries told ncurses nothing, and its tgetent would write to PC, UP and BC. */
    if (start.built_on) {
        if (load->result != FOUND) return;
        remember_entry_of(first);
        owns_entry = true;
        return;
    }

    loaded_object *caller = object_at(objects, load->caller);
    if (may_have_several && find_other_binding(objects, caller, first, &other)) {
        load->result = other.tgetent(load->bp, load->name);
        load->is_ours = false;
        load->is_bound_elsewhere = true;
        return;
    }
    speed_code speed = ospeed;
    /* A function that ends by calling tgetent hides its own address, so the caller may be bound to
     * any ncurses. */
    FOR_EACH_OBJECT(object, objects) {
        if (may_have_several && object != first->object && describe(object, &other) && !entry_of(&other))
            other.tgetent(NULL, load->name);
    }
    share_with(first, objects, load);
    /* A classic program may have set ospeed, and this library's own rules decide whether that
     * stays. */
    if (load->is_ours) ospeed = speed;
    /* ncurses ignores bp, so code that was built for it may pass a tiny one. */
    if (!caller || !is_linked(caller)) load->bp = NULL;
}

void choose_owner(struct load *load) {
    meet_process();
    if (!start.is_wanted) return;
    if (!start.objects.last->l_next || !with_all_objects(choose_among, load)) choose_among(start.objects, load);
}
