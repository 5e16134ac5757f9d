/*
 * Gives 64-bit values the ids by which facts hold them. While a stratum that replaces values runs, those that it makes
 * are young, and the ones that no fact holds any more can be freed. All others last as long as the engine.
 */
#ifndef DL_WIDE_STORE_H
#define DL_WIDE_STORE_H

#include "runtime/heap.h"

enum { WIDE_SHARD_BITS = 6, WIDE_SHARDS = 1 << WIDE_SHARD_BITS, WIDE_FIRST_PAGE_BITS = 4 };

/* An id is a position in a shard, and then the shard's number. */
typedef struct WideStore {
    /* Page n holds twice as many values as page n - 1, so growing moves nothing that a reader may hold. */
    uint64_t **pages[WIDE_SHARDS];
    _Atomic uint64_t hints[WIDE_SHARDS]; /* only for prefetching: where the slots are, above their number's logarithm */
    bool makes_young;
    struct WideShard {
        _Alignas(64) SpinLock lock;
        uint32_t *slots; /* a position plus one, above some bits of its value's hash */
        uint32_t capacity, count;
        uint32_t next_free;           /* plus one; a free value holds the one after it */
        uint32_t fresh;               /* added since the last sweep */
        VECTOR(_Atomic uint8_t) ages; /* by position */
    } shards[WIDE_SHARDS];
} WideStore;

/* For any worker. The id is below 2^30. */
uint32_t wide_store_add(Worker *w, WideStore *store, uint64_t bits);
/* Starts to load what adding the value will read. */
void wide_store_prefetch(const WideStore *store, uint64_t bits);

static inline uint64_t *wide_store_place(const WideStore *store, uint32_t id) {
    uint32_t shifted = (id >> WIDE_SHARD_BITS) + (1u << WIDE_FIRST_PAGE_BITS);
    unsigned page = 31 - (unsigned)__builtin_clz(shifted);
    return store->pages[id % WIDE_SHARDS][page - WIDE_FIRST_PAGE_BITS] + (shifted - (1u << page));
}

/* The rest is for between rounds. */

uint64_t wide_store_fresh(const WideStore *store);
/* Spares a value in the next sweep, or in all of them. */
void wide_store_mark(WideStore *store, uint32_t id, bool for_ever);
/* Frees the young values that were not marked. */
void wide_store_sweep(Worker *w, WideStore *store);
/* No value is young after this. */
void wide_store_keep_all(WideStore *store);
bool wide_store_has(const WideStore *store, uint32_t id);
/* Each value is stored once, where a search finds it. */
void wide_store_verify(Worker *w, const WideStore *store);

#endif
