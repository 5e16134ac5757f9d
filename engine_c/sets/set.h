/*
 * Sets of values: the leaves of every index, and what joins pass around.
 *
 * A Set is one word: 0 when empty, the value itself when there is one, or else a pointer to a body.
 * A body is a sorted array, or a bitmap of the range that it spans. It has one of three lives:
 *   - transient: in an arena, and never changed;
 *   - shared: interned, so that equal sets are the same word, and reclaimed by set_store.c;
 *   - owned: changed in place by the one table slot that holds it. Only an owned body is ever a hash
 *     table, which is what a large, sparse set needs to grow by a value at a time.
 */
#ifndef DL_SET_H
#define DL_SET_H

#include "runtime/sorting.h"

typedef uint64_t Set;

enum { SET_SINGLE_TAG = 1, SET_SHARED_TAG = 2, SMALL_SET = 16 };

typedef enum { SET_ARRAY, SET_BITMAP, SET_HASH } SetLayout;

typedef struct SetBody {
    uint32_t count;
    uint32_t extent; /* the room for values, or a bitmap's words */
    int32_t base;    /* a bitmap's first value over 64, or the value that marks a hash table's vacant slots */
    uint8_t layout;
    bool owned;
    uint8_t slow_steps; /* of an owned array: how often it was shifted to take in very little */
    uint64_t words[];
} SetBody;

static inline Set set_of(Value value) { return (uint64_t)(uint32_t)value << 32 | SET_SINGLE_TAG; }
static inline bool set_is_single(Set set) { return set & SET_SINGLE_TAG; }
static inline Value set_single_value(Set set) { return (Value)(uint32_t)(set >> 32); }
static inline bool set_is_shared(Set set) { return set & SET_SHARED_TAG; }
/* Whether the word alone says which set this is, for as long as something holds it. */
static inline bool set_is_lasting(Set set) { return set & (SET_SINGLE_TAG | SET_SHARED_TAG); }
static inline SetBody *set_body(Set set) {
    ASSERT(set && !set_is_single(set));
    return (SetBody *)(uintptr_t)(set & ~(uint64_t)SET_SHARED_TAG);
}
static inline Set set_from_body(const SetBody *body) { return (uintptr_t)body; }
static inline Value *body_values(const SetBody *body) { return (Value *)(uintptr_t)body->words; }
static inline size_t set_count(Set set) { return set_is_single(set) ? 1 : set ? set_body(set)->count : 0; }

static inline bool set_has_layout(Set set, SetLayout layout) {
    return !set_is_single(set) && set_body(set)->layout == layout;
}

static inline void set_prefetch(Set set) { PREFETCH(set_is_single(set) ? 0 : (uintptr_t)set); }

static inline size_t body_bytes(SetLayout layout, size_t extent) {
    return sizeof(SetBody) + extent * (layout == SET_BITMAP ? sizeof(uint64_t) : sizeof(Value));
}

static inline int32_t word_of(Value value) { return value >> 6; }
static inline size_t words_between(Value least, Value greatest) {
    return (size_t)(word_of(greatest) - word_of(least)) + 1;
}
static inline bool suits_bitmap(size_t count, size_t words) { return count > SMALL_SET && words <= 2 * count; }

static inline void bitmap_add(SetBody *body, Value value) {
    ASSERT(body->layout == SET_BITMAP && (uint32_t)(word_of(value) - body->base) < body->extent);
    body->words[word_of(value) - body->base] |= bit((uint32_t)value & 63);
}

static inline bool bitmap_contains(const SetBody *body, Value value) {
    uint32_t word = (uint32_t)(word_of(value) - body->base);
    return word < body->extent && body->words[word] >> (value & 63) & 1;
}

/* The slot that holds `value`, or the vacant one where it belongs. */
static inline Value *hash_slot(const SetBody *body, Value value) {
    ASSERT(body->layout == SET_HASH && body->count < body->extent);
    Value *slots = body_values(body);
    for (uint32_t at = (uint32_t)hash_mix(body->extent, (uint32_t)value);; at++) {
        Value *slot = &slots[at & (body->extent - 1)];
        if (*slot == value || *slot == body->base) return slot;
    }
}

static inline bool set_contains(Set set, Value value) {
    if (set_is_single(set) || !set) return set == set_of(value);
    const SetBody *body = set_body(set);
    if (body->layout == SET_BITMAP) return bitmap_contains(body, value);
    if (body->layout == SET_HASH) return *hash_slot(body, value) != body->base;
    size_t at = lower_bound(body_values(body), body->count, value);
    return at < body->count && body_values(body)[at] == value;
}

/* Whether a body has two values or more, as many as it counts, and lies as its layout says. It reads them all. */
bool set_is_well_formed(Set set);

/* A walk over part of a set. Its positions are array indexes, bits or hash slots. */
typedef struct SetCursor {
    Set set;
    uint64_t at, end;
} SetCursor;

static inline SetCursor set_cursor(Set set) {
    if (set_is_single(set) || !set) return (SetCursor){set, 0, set != 0};
    const SetBody *body = set_body(set);
    uint64_t end = body->layout == SET_ARRAY  ? body->count
                   : body->layout == SET_HASH ? body->extent
                                              : 64 * (uint64_t)body->extent;
    return (SetCursor){set, 0, end};
}

/* Reads up to `room` values. It reads fewer only at the end. */
size_t set_read(SetCursor *cursor, Value *out, size_t room);

/* The set's values in order: its own array if it has one, or else a copy in the worker's scratch arena. */
const Value *set_values(Worker *w, Set set);
/* For a set that is not empty. */
void set_bounds(Set set, Value *least, Value *greatest);
/* ORs a set into a bitmap that spans it, without keeping the count. */
void bitmap_add_set(Worker *w, SetBody *bitmap, Set set);

/* A transient body with no values yet, and in the case of a bitmap with words not yet cleared. */
SetBody *body_new(Worker *w, Arena *arena, SetLayout layout, size_t extent);
/* An empty bitmap for this range, in the worker's scratch arena. */
SetBody *bitmap_new(Worker *w, Value least, Value greatest);
/* The Set for a transient body whose values have been filled in. */
Set body_finish(SetBody *body, size_t count);
/* A copy, in the worker's scratch arena, of values that may be out of order and repeat. */
Set set_of_values(Worker *w, const Value *values, size_t count);

#endif
