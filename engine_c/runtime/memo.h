/* One worker's cache of results. An entry may be overwritten at any time; the cache grows while it is being churned. */
#ifndef DL_MEMO_H
#define DL_MEMO_H

#include "runtime/heap.h"

/* The first word says what was computed, and is never 0. */
typedef struct MemoKey {
    uint64_t words[4];
} MemoKey;

typedef struct MemoEntry {
    MemoKey key;
    uint64_t result;
} MemoEntry;

typedef struct Memo {
    MemoEntry *entries;
    size_t capacity, stores;
} Memo;

/* Only an address's place in its region counts, so that a run on one thread repeats exactly. */
static inline uint64_t hash_handle(uint64_t hash, uint64_t handle) {
    return hash_mix(hash, handle & 1 ? handle : handle & (REGION_BYTES - 1));
}

static inline uint64_t memo_hash(const MemoKey *key) {
    const uint64_t *words = key->words;
    return hash_handle(words[0], words[1]) + 3 * hash_handle(1, words[2]) + 5 * hash_handle(2, words[3]);
}

static inline bool memo_same_key(const MemoKey *one, const MemoKey *other) {
    const uint64_t *a = one->words, *b = other->words;
    return !((a[0] ^ b[0]) | (a[1] ^ b[1]) | (a[2] ^ b[2]) | (a[3] ^ b[3]));
}

static inline MemoEntry *memo_entry(const Memo *memo, const MemoKey *key) {
    return &memo->entries[memo_hash(key) & (memo->capacity - 1)];
}

static inline bool memo_find(const Memo *memo, const MemoKey *key, uint64_t *result) {
    if (!memo->entries) return false;
    const MemoEntry *entry = memo_entry(memo, key);
    if (!memo_same_key(&entry->key, key)) return false;
    *result = entry->result;
    return true;
}

void memo_store(Worker *w, Memo *memo, const MemoKey *key, uint64_t result);
void memo_clear(Memo *memo);

#endif
