/*
 * A small set is owned. A larger one is shared, so that the many keys which have the same set also share
 * the work of growing it. When a set keeps growing with few holders, copying it at each step would be
 * quadratic, so it becomes owned again.
 */
#include "sets/set_growth.h"

#include "sets/kernels.h"
#include "sets/set_algebra.h"
#include "sets/set_store.h"

enum {
    WASTED_COPIES_BEFORE_OWNING = 2,
    WASTED_CHEAP_COPIES_BEFORE_OWNING = 32,
    COPY_WORDS_PER_INSERT = 128,
    CHEAP_BITMAP_WORDS = 256, /* copying this many costs less than losing the chance to share */
    CHEAP_ARRAY_VALUES = 2048,
    SLOW_GROWTH = 256, /* a step is slow if the array is this many times larger than what it gains */
    SLOW_STEPS_BEFORE_HASHING = 24,
};

void set_release(Worker *w, Set set) {
    ASSERT(set_is_holdable(set));
    if (set && !set_is_lasting(set))
        heap_free(w, set_body(set), body_bytes(set_body(set)->layout, set_body(set)->extent));
}

static SetBody *owned_body(Worker *w, SetLayout layout, size_t extent, int32_t base) {
    SetBody *body = heap_alloc(w, body_bytes(layout, extent));
    *body = (SetBody){.extent = (uint32_t)extent, .base = base, .layout = (uint8_t)layout, .owned = true};
    return body;
}

/* `added` is disjoint from the array, which has room for it. */
static void array_insert(Worker *w, SetBody *array, const Value *added, size_t count) {
    ASSERT(array->owned && array->count + count <= array->extent);
    Value *values = body_values(array);
    size_t old = array->count;
    array->count += (uint32_t)count;
    if (old > CHEAP_ARRAY_VALUES && old > SLOW_GROWTH * count) array->slow_steps++;
    if (old < (count < 8 ? 8 : 64) * count) {
        w->kernels->insert_sorted(values, old, added, count);
        return;
    }
    for (; count; count--) {
        size_t at = lower_bound(values, old, added[count - 1]);
        memmove(values + at + count, values + at, (old - at) * sizeof *values);
        values[at + count - 1] = added[count - 1];
        old = at;
    }
}

static void hash_insert(SetBody *table, Set added) {
    Value values[64];
    SetCursor cursor = set_cursor(added);
    for (size_t count; (count = set_read(&cursor, values, 64));)
        for (size_t i = 0; i < count; i++) *hash_slot(table, values[i]) = values[i];
}

static bool needs_hashing(Set set) {
    return set && !set_is_lasting(set) &&
           (set_body(set)->layout == SET_HASH || set_body(set)->slow_steps >= SLOW_STEPS_BEFORE_HASHING);
}

static bool has_room(const SetBody *body, Set added) {
    size_t total = body->count + set_count(added);
    if (body->layout == SET_ARRAY) return total <= body->extent && !needs_hashing(set_from_body(body));
    if (body->layout == SET_HASH) return total <= body->extent / 4 * 3 && !set_contains(added, body->base);
    Value least, greatest;
    set_bounds(added, &least, &greatest);
    return word_of(least) >= body->base && word_of(greatest) < body->base + (int32_t)body->extent;
}

static void insert_in_place(Worker *w, SetBody *body, Set added) {
    if (body->layout == SET_ARRAY) {
        array_insert(w, body, set_values(w, added), set_count(added));
        return;
    }
    if (body->layout == SET_BITMAP) bitmap_add_set(w, body, added);
    else hash_insert(body, added);
    body->count += (uint32_t)set_count(added);
}

/* Leaves a margin on whichever side the set is growing. */
static SetBody *roomy_bitmap(Worker *w, Value old_least, Value old_greatest, Value least, Value greatest) {
    int32_t margin = (int32_t)(words_between(least, greatest) / 2);
    int32_t first = MAX(word_of(least) - (least < old_least ? margin : 0), word_of(INT32_MIN));
    int32_t last = MIN(word_of(greatest) + (greatest > old_greatest ? margin : 0), word_of(INT32_MAX));
    SetBody *bitmap = owned_body(w, SET_BITMAP, (size_t)(last - first + 1), first);
    memset(bitmap->words, 0, bitmap->extent * sizeof(uint64_t));
    return bitmap;
}

static SetBody *roomy_hash(Worker *w, Set old, Set added) {
    size_t slots = 64;
    while (slots < 2 * (set_count(old) + set_count(added))) slots *= 2;
    if (slots > UINT32_MAX) fail(w, DL_OUT_OF_MEMORY, "a set of more than 2^30 scattered values");
    uint64_t seed = slots;
    Value vacant;
    do vacant = (Value)(uint32_t)next_random(&seed);
    while (set_contains(old, vacant) || set_contains(added, vacant));
    SetBody *table = owned_body(w, SET_HASH, slots, vacant);
    for (size_t i = 0; i < slots; i++) body_values(table)[i] = vacant;
    return table;
}

/* An empty owned body, in the layout that suits the union of two sets, with room for it and more. */
static SetBody *roomy_body(Worker *w, Set old, Set added) {
    size_t total = set_count(old) + set_count(added);
    if (total > SMALL_SET) {
        Value least, greatest, old_least = INT32_MIN, old_greatest = INT32_MAX;
        set_bounds(added, &least, &greatest);
        if (old) {
            set_bounds(old, &old_least, &old_greatest);
            least = MIN(least, old_least);
            greatest = MAX(greatest, old_greatest);
        }
        if (suits_bitmap(total, words_between(least, greatest)))
            return roomy_bitmap(w, old_least, old_greatest, least, greatest);
        if (needs_hashing(old)) return roomy_hash(w, old, added);
    }
    return owned_body(w, SET_ARRAY, (total + (old ? total / 4 : 0) + 3) & ~(size_t)3, 0);
}

static inline bool are_disjoint(Set few, Set many) {
    SetCursor cursor = set_cursor(few);
    for (Value value; set_read(&cursor, &value, 1);)
        if (set_contains(many, value)) return false;
    return true;
}

void set_add_new(Worker *w, Set *slot, Set added) {
    ASSERT(set_is_holdable(*slot) && added && are_disjoint(added, *slot));
    Set old = *slot;
    if (!old && set_is_single(added)) {
        *slot = added;
    } else if (old && !set_is_lasting(old) && has_room(set_body(old), added)) {
        insert_in_place(w, set_body(old), added);
    } else {
        SetBody *body = roomy_body(w, old, added);
        if (old) insert_in_place(w, body, old);
        insert_in_place(w, body, added);
        set_release(w, old);
        *slot = set_from_body(body);
    }
}

static void hold_shared(Worker *w, Set *slot, Set shared) {
    ASSERT(set_is_shared(shared));
    set_release(w, *slot);
    *slot = shared;
    uint8_t holders = RELAXED_LOAD(shared_header(shared)->holders);
    if (holders < UINT8_MAX) RELAXED_STORE(shared_header(shared)->holders, (uint8_t)(holders + 1));
}

/* A copy is wasted if few hold it, for its size: each of them could have added to its own for less. */
static uint8_t wasted_copies_after(Set set, Set added) {
    if (!set_is_shared(set)) return 0;
    size_t holders = RELAXED_LOAD(shared_header(set)->holders);
    bool is_wasted = holders <= 1 || (holders < UINT8_MAX &&
                                      set_body(set)->extent > COPY_WORDS_PER_INSERT * holders * set_count(added));
    return is_wasted ? (uint8_t)MIN(RELAXED_LOAD(shared_header(set)->wasted_copies) + 1, UINT8_MAX) : 0;
}

static bool is_better_owned(Set set, Set added) {
    uint8_t wasted = wasted_copies_after(set, added);
    if (wasted < WASTED_COPIES_BEFORE_OWNING) return false;
    const SetBody *body = set_body(set);
    if (body->layout == SET_ARRAY) return true;
    if (body->extent > CHEAP_BITMAP_WORDS) return body->extent > set_count(added);
    return wasted >= WASTED_CHEAP_COPIES_BEFORE_OWNING && set_count(added) <= SMALL_SET;
}

/* A few values may be held by a body that is owned or transient, and then have no identity to memoise on. */
static Set identify(Worker *w, Set set) {
    if (!set || set_is_lasting(set)) return set;
    return set_share(w, set_count(set) <= SMALL_SET ? set_copy_small(w, &w->scratch, set) : set);
}

Set set_absorb(Worker *w, Set *slot, Set incoming) {
    ASSERT(set_is_holdable(*slot));
    Set old = *slot;
    bool is_small = !set_is_shared(old) && set_count(old) <= SMALL_SET;
    bool is_shareable = is_small || set_is_shared(old);
    if (is_small && set_is_shared(incoming) && set_count(incoming) > SMALL_SET) old = identify(w, old);
    Set added = set_apply_shared(w, SET_DIFFERENCE, incoming, old);
    if (!added) return 0;
    if (!is_shareable || set_count(old) + set_count(added) <= SMALL_SET || is_better_owned(old, added)) {
        set_add_new(w, slot, added);
        return added;
    }
    if (set_is_shared(old) || set_count(added) > SMALL_SET) added = identify(w, added);
    Set grown = set_share(w, set_apply_shared(w, SET_UNION, old, added));
    if (!RELAXED_LOAD(shared_header(grown)->holders))
        RELAXED_STORE(shared_header(grown)->wasted_copies, wasted_copies_after(old, added));
    hold_shared(w, slot, grown);
    return added;
}

size_t set_remove(Worker *w, Set *slot, Set removed) {
    ASSERT(set_is_holdable(*slot));
    Set old = *slot, left = set_apply(w, SET_DIFFERENCE, old, removed);
    if (left == old) return 0;
    size_t gone = set_count(old) - set_count(left);
    *slot = 0;
    if (left) set_add_new(w, slot, left);
    set_release(w, old);
    return gone;
}

void set_replace(Worker *w, Set *slot, Set set) {
    ASSERT(set_is_holdable(*slot) && set != *slot && (set_is_shared(set) || set_count(set) <= SMALL_SET));
    if (set_count(set) > SMALL_SET) {
        hold_shared(w, slot, set);
        return;
    }
    set_release(w, *slot);
    *slot = 0;
    set_add_new(w, slot, set);
}
