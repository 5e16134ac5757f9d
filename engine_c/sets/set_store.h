/* The shared sets. Each distinct one is stored once, and is freed by the first collection that does not find it held.
 */
#ifndef DL_SET_STORE_H
#define DL_SET_STORE_H

#include "sets/set.h"

enum { SET_STORE_SHARDS = 64 };

/* Precedes the body of a shared set. The last two fields are hints, and races on them are harmless. */
typedef struct SharedSet {
    struct SharedSet *next;
    uint32_t hash;
    atomic_bool marked;
    _Atomic uint8_t holders; /* table slots that have held it, up to 255 */
    _Atomic uint8_t
        wasted_copies; /* how many versions in a row grew into it with too few holders to pay for the copy */
} SharedSet;

typedef struct SetStore {
    struct SetShard {
        _Alignas(16) SpinLock lock;
        SharedSet **buckets;
        size_t capacity, count, bytes;
        char apart[88]; /* keeps the shards on separate cache lines */
    } shards[SET_STORE_SHARDS];
    atomic_size_t fresh_bytes; /* added since the last collection, roughly */
} SetStore;

static inline SharedSet *shared_header(Set set) {
    ASSERT(set_is_shared(set));
    return (SharedSet *)set_body(set) - 1;
}

/* The lasting set with the same values. */
Set set_share(Worker *w, Set set);
Set set_copy_small(Worker *w, Arena *arena, Set set);

/* The same values, in a form that stays valid as long as `arena` does. */
static inline Set set_retain(Worker *w, Arena *arena, Set set) {
    if (set_is_lasting(set)) return set;
    return set_count(set) <= SMALL_SET ? set_copy_small(w, arena, set) : set_share(w, set);
}

static inline void set_mark(Set set) {
    if (set_is_shared(set) && !RELAXED_LOAD(shared_header(set)->marked))
        RELAXED_STORE(shared_header(set)->marked, true);
}

/* Frees the sets that were not marked, and forgets every memoised operation. */
void set_store_sweep(Worker *w);

/* Whether the collector has spared a shared set. */
bool set_store_has(const SetStore *store, Set set);
/* Each set is stored once, in its one form, unmarked. What the memos remember has not been freed. */
void set_store_verify(Worker *w);

#endif
