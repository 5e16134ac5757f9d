#include "values/wide_store.h"

#include "runtime/pool.h"

enum { TAG_BITS = 8, MOST_POSITIONS = (1 << (32 - TAG_BITS)) - 1, PAGES = 33 - TAG_BITS - WIDE_FIRST_PAGE_BITS };
enum { HINT_BITS = 6 };
enum { FREE, YOUNG, MARKED, KEPT };

typedef struct WideShard Shard;

static uint64_t hash_of(uint64_t bits) { return hash_mix(hash_mix(0, bits), 0); }
static unsigned shard_of(uint64_t hash) { return (unsigned)(hash >> (64 - WIDE_SHARD_BITS)); }
static uint32_t id_at(unsigned shard, uint32_t position) { return position << WIDE_SHARD_BITS | shard; }
static uint8_t tag_of(uint64_t hash) { return (uint8_t)(hash >> 48); }

/* The slot that holds the value, or the vacant one where it belongs. */
static uint32_t *slot_for(const WideStore *store, uint64_t hash, uint64_t bits) {
    const Shard *shard = &store->shards[shard_of(hash)];
    for (uint32_t at = (uint32_t)hash;; at++) {
        uint32_t *slot = &shard->slots[at & (shard->capacity - 1)];
        if (!*slot) return slot;
        if ((uint8_t)*slot == tag_of(hash) &&
            *wide_store_place(store, id_at(shard_of(hash), (*slot >> TAG_BITS) - 1)) == bits)
            return slot;
    }
}

static void fill_slots(WideStore *store, unsigned number) {
    Shard *shard = &store->shards[number];
    memset(shard->slots, 0, shard->capacity * sizeof *shard->slots);
    for (uint32_t position = 0; position < shard->ages.count; position++) {
        if (RELAXED_LOAD(shard->ages.items[position]) == FREE) continue;
        uint64_t bits = *wide_store_place(store, id_at(number, position)), hash = hash_of(bits);
        *slot_for(store, hash, bits) = (position + 1) << TAG_BITS | tag_of(hash);
    }
}

static void grow_slots(Worker *w, WideStore *store, unsigned number) {
    Shard *shard = &store->shards[number];
    uint32_t capacity = MAX(2 * shard->capacity, 16), *slots = heap_alloc(w, capacity * sizeof *slots);
    heap_free(w, shard->slots, shard->capacity * sizeof *slots);
    shard->slots = slots;
    shard->capacity = capacity;
    RELAXED_STORE(store->hints[number], (uint64_t)(uintptr_t)slots << HINT_BITS | (unsigned)__builtin_ctz(capacity));
    fill_slots(store, number);
}

static uint32_t take_position(Worker *w, WideStore *store, unsigned number) {
    Shard *shard = &store->shards[number];
    if (shard->next_free) {
        uint32_t position = shard->next_free - 1;
        shard->next_free = (uint32_t)*wide_store_place(store, id_at(number, position));
        return position;
    }
    uint32_t position = (uint32_t)shard->ages.count, shifted = position + (1u << WIDE_FIRST_PAGE_BITS);
    if (position == MOST_POSITIONS) fail(w, DL_OUT_OF_MEMORY, "more than 2^30 distinct long or double values");
    if (!position) store->pages[number] = NEW_ARRAY(w, uint64_t *, PAGES);
    if (!(shifted & (shifted - 1)))
        store->pages[number][__builtin_ctz(shifted) - WIDE_FIRST_PAGE_BITS] = heap_alloc(w, shifted * sizeof(uint64_t));
    RESERVE(w, shard->ages, position + 1);
    shard->ages.count++;
    return position;
}

void wide_store_prefetch(const WideStore *store, uint64_t bits) {
    uint64_t hash = hash_of(bits), hint = RELAXED_LOAD(store->hints[shard_of(hash)]);
    PREFETCH(
        (uintptr_t)((hint >> HINT_BITS) + (hash & low_bits((unsigned)(hint % bit(HINT_BITS)))) * sizeof(uint32_t)));
}

uint32_t wide_store_add(Worker *w, WideStore *store, uint64_t bits) {
    uint64_t hash = hash_of(bits);
    unsigned number = shard_of(hash);
    Shard *shard = &store->shards[number];
    spin_lock(w, &shard->lock);
    if (UNLIKELY(shard->count >= shard->capacity / 8 * 5)) grow_slots(w, store, number);
    uint32_t *slot = slot_for(store, hash, bits);
    if (!*slot) {
        uint32_t position = take_position(w, store, number);
        *wide_store_place(store, id_at(number, position)) = bits;
        RELAXED_STORE(shard->ages.items[position], store->makes_young ? YOUNG : KEPT);
        *slot = (position + 1) << TAG_BITS | tag_of(hash);
        shard->count++;
        shard->fresh += store->makes_young;
    }
    uint32_t id = id_at(number, (*slot >> TAG_BITS) - 1);
    spin_unlock(&shard->lock);
    return id;
}

uint64_t wide_store_fresh(const WideStore *store) {
    uint64_t fresh = 0;
    for (unsigned number = 0; number < WIDE_SHARDS; number++) fresh += store->shards[number].fresh;
    return fresh;
}

static _Atomic uint8_t *age_of(const WideStore *store, uint32_t id) {
    return &store->shards[id % WIDE_SHARDS].ages.items[id >> WIDE_SHARD_BITS];
}

void wide_store_mark(WideStore *store, uint32_t id, bool for_ever) {
    ASSERT(wide_store_has(store, id));
    if (for_ever || RELAXED_LOAD(*age_of(store, id)) == YOUNG)
        RELAXED_STORE(*age_of(store, id), for_ever ? KEPT : MARKED);
}

static void sweep_shard(Worker *w, void *context, size_t number) {
    (void)w;
    WideStore *store = context;
    Shard *shard = &store->shards[number];
    for (uint32_t position = (uint32_t)shard->ages.count; position--;) {
        uint8_t age = RELAXED_LOAD(shard->ages.items[position]);
        if (age == MARKED) RELAXED_STORE(shard->ages.items[position], YOUNG);
        if (age != YOUNG) continue;
        RELAXED_STORE(shard->ages.items[position], FREE);
        *wide_store_place(store, id_at((unsigned)number, position)) = shard->next_free;
        shard->next_free = position + 1;
        shard->count--;
    }
    shard->fresh = 0;
    if (shard->slots) fill_slots(store, (unsigned)number);
}

void wide_store_sweep(Worker *w, WideStore *store) { pool_run(w, sweep_shard, store, WIDE_SHARDS); }

void wide_store_keep_all(WideStore *store) {
    for (Shard *shard = store->shards; store->makes_young && shard < store->shards + WIDE_SHARDS; shard++) {
        for (size_t position = 0; position < shard->ages.count; position++)
            if (RELAXED_LOAD(shard->ages.items[position]) != FREE) RELAXED_STORE(shard->ages.items[position], KEPT);
        shard->fresh = 0;
    }
    store->makes_young = false;
}

bool wide_store_has(const WideStore *store, uint32_t id) {
    return id >> WIDE_SHARD_BITS < store->shards[id % WIDE_SHARDS].ages.count &&
           RELAXED_LOAD(*age_of(store, id)) != FREE;
}

void wide_store_verify(Worker *w, const WideStore *store) {
    for (unsigned number = 0; number < WIDE_SHARDS; number++) {
        const Shard *shard = &store->shards[number];
        uint32_t count = 0;
        for (uint32_t position = 0; position < shard->ages.count; position++) {
            if (!wide_store_has(store, id_at(number, position))) continue;
            uint64_t bits = *wide_store_place(store, id_at(number, position));
            VERIFY(w, shard_of(hash_of(bits)) == number &&
                          *slot_for(store, hash_of(bits), bits) >> TAG_BITS == position + 1);
            count++;
        }
        VERIFY(w, count == shard->count && !RELAXED_LOAD(shard->lock));
    }
}
