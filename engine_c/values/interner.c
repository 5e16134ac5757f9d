/*
 * A slot holds 32 bits of a string's hash beside its id plus one, and is written once. A table that was
 * outgrown is kept until interner_tidy, since a reader may still be in it; a miss there is checked again
 * under the lock.
 */
#include "values/interner.h"

enum { PREFETCH_GROUP = 32 };

typedef struct InternerSlots {
    struct InternerSlots *outgrown;
    uint32_t mask;
    _Atomic uint64_t entries[];
} InternerSlots;

static uint64_t hash_bytes(const char *bytes, size_t length) {
    uint64_t hash = length, word = 0;
    if (length < 8) {
        for (size_t i = 0; i < length; i++) word = word << 8 | (unsigned char)bytes[i];
    } else {
        for (size_t at = 0; at + 8 < length; at += 8) {
            memcpy(&word, bytes + at, 8);
            hash = hash_mix(hash, word);
        }
        memcpy(&word, bytes + length - 8, 8);
    }
    return hash_mix(hash_mix(hash, word), length);
}

static unsigned shard_of(uint64_t hash) { return (unsigned)(hash >> 58); }

static InternerSlots *slots_for(const Interner *interner, uint64_t hash) {
    return atomic_load_explicit(&interner->slots[shard_of(hash)], memory_order_acquire);
}

/* The next id at or after `*position` whose string has this hash, or -1. */
static Value next_candidate(const InternerSlots *slots, uint64_t hash, uint32_t *position) {
    for (;;) {
        uint64_t entry = atomic_load_explicit(&slots->entries[(*position)++ & slots->mask], memory_order_acquire);
        if (!entry) return -1;
        if (entry >> 32 == (uint32_t)hash) return (Value)((uint32_t)entry - 1);
    }
}

static bool holds(const Interner *interner, Value id, Text text) {
    const Interned *entry = interned(interner, id);
    if (entry->length != text.length) return false;
    /* Most names and records are two words at most, and comparing those needs no call. */
    if (text.length < 8 || text.length > 16) return memcmp(entry->bytes, text.bytes, text.length) == 0;
    size_t last = text.length - 8;
    return !memcmp(entry->bytes, text.bytes, 8) & !memcmp(entry->bytes + last, text.bytes + last, 8);
}

static Value find(const Interner *interner, uint64_t hash, Text text) {
    const InternerSlots *slots = slots_for(interner, hash);
    if (!slots) return -1;
    for (uint32_t position = (uint32_t)hash;;) {
        Value id = next_candidate(slots, hash, &position);
        if (id < 0 || holds(interner, id, text)) return id;
    }
}

static void place_entry(InternerSlots *slots, uint64_t entry) {
    uint32_t position = (uint32_t)(entry >> 32);
    while (RELAXED_LOAD(slots->entries[position & slots->mask])) position++;
    atomic_store_explicit(&slots->entries[position & slots->mask], entry, memory_order_release);
}

static size_t slots_bytes(size_t capacity) { return sizeof(InternerSlots) + capacity * sizeof(uint64_t); }

static InternerSlots *slots_with_room(Worker *w, Interner *interner, uint64_t hash) {
    ASSERT(RELAXED_LOAD(interner->shards[shard_of(hash)].lock));
    InternerSlots *old = slots_for(interner, hash);
    if (old && interner->shards[shard_of(hash)].count < old->mask / 4 * 3) return old;
    uint32_t capacity = old ? 2 * (old->mask + 1) : 8;
    InternerSlots *slots = heap_zeroed(w, slots_bytes(capacity));
    slots->outgrown = old;
    if (old) atomic_fetch_or_explicit(&interner->untidy, bit(shard_of(hash)), memory_order_relaxed);
    slots->mask = capacity - 1;
    for (uint32_t i = 0; old && i <= old->mask; i++)
        if (RELAXED_LOAD(old->entries[i])) place_entry(slots, RELAXED_LOAD(old->entries[i]));
    atomic_store_explicit(&interner->slots[shard_of(hash)], slots, memory_order_release);
    return slots;
}

static Value next_id(Worker *w, Interner *interner) {
    uint32_t id = RELAXED_ADD(interner->count, 1), offset;
    if (id >= INT32_MAX) fail(w, DL_OUT_OF_MEMORY, "more than 2^31 distinct symbols or records");
    unsigned page = interner_page((Value)id, &offset);
    if (!atomic_load_explicit(&interner->pages[page], memory_order_acquire)) {
        const Interned **fresh = heap_alloc(w, sizeof *fresh << page), **none = NULL;
        if (!atomic_compare_exchange_strong(&interner->pages[page], &none, fresh))
            heap_free(w, fresh, sizeof *fresh << page);
    }
    return (Value)id;
}

static Value intern_hashed(Worker *w, Interner *interner, uint64_t hash, Text text) {
    Value id = find(interner, hash, text);
    if (id >= 0) return id;
    if (text.length > INT32_MAX) fail(w, DL_OUT_OF_MEMORY, "a symbol of more than 2 GiB");
    unsigned shard = shard_of(hash);
    spin_lock(w, &interner->shards[shard].lock);
    if ((id = find(interner, hash, text)) < 0) {
        InternerSlots *slots = slots_with_room(w, interner, hash);
        Interned *entry = arena_alloc(w, &interner->shards[shard].strings, sizeof *entry + text.length + 1);
        entry->length = (uint32_t)text.length;
        memcpy(entry->bytes, text.bytes, text.length);
        entry->bytes[text.length] = 0;
        id = next_id(w, interner);
        *interner_place(interner, id) = entry;
        place_entry(slots, hash << 32 | ((uint32_t)id + 1));
        interner->shards[shard].count++;
    }
    spin_unlock(&interner->shards[shard].lock);
    return id;
}

Value intern(Worker *w, Interner *interner, const void *bytes, size_t length) {
    return intern_hashed(w, interner, hash_bytes(bytes, length), (Text){bytes, length});
}

Value interner_find(const Interner *interner, const void *bytes, size_t length) {
    return find(interner, hash_bytes(bytes, length), (Text){bytes, length});
}

/* A lookup misses the cache three times: the slot, the id's place and the string. Each pass starts one of them. */
static void intern_group(Worker *w, Interner *interner, const Text *texts, size_t count, Value *ids) {
    uint64_t hashes[PREFETCH_GROUP];
    for (size_t i = 0; i < count; i++) {
        hashes[i] = hash_bytes(texts[i].bytes, texts[i].length);
        const InternerSlots *slots = slots_for(interner, hashes[i]);
        if (slots) PREFETCH(&slots->entries[(uint32_t)hashes[i] & slots->mask]);
    }
    for (size_t i = 0; i < count; i++) {
        const InternerSlots *slots = slots_for(interner, hashes[i]);
        uint32_t position = (uint32_t)hashes[i];
        ids[i] = slots ? next_candidate(slots, hashes[i], &position) : -1;
        if (ids[i] >= 0) PREFETCH(interner_place(interner, ids[i]));
    }
    for (size_t i = 0; i < count; i++)
        if (ids[i] >= 0) PREFETCH(interned(interner, ids[i]));
    for (size_t i = 0; i < count; i++)
        if (ids[i] < 0 || !holds(interner, ids[i], texts[i])) ids[i] = intern_hashed(w, interner, hashes[i], texts[i]);
}

void intern_all(Worker *w, Interner *interner, const Text *texts, size_t count, Value *ids) {
    for (size_t at = 0; at < count; at += PREFETCH_GROUP)
        intern_group(w, interner, texts + at, MIN(count - at, PREFETCH_GROUP), ids + at);
}

void interner_tidy(Worker *w, Interner *interner) {
    EACH_BIT(shard, RELAXED_LOAD(interner->untidy)) {
        InternerSlots *slots = RELAXED_LOAD(interner->slots[shard]);
        for (InternerSlots *old; (old = slots->outgrown); heap_free(w, old, slots_bytes((size_t)old->mask + 1)))
            slots->outgrown = old->outgrown;
    }
    RELAXED_STORE(interner->untidy, 0);
}

void interner_verify(Worker *w, const Interner *interner) {
    uint32_t count = RELAXED_LOAD(interner->count), placed = 0;
    for (unsigned shard = 0; shard < INTERNER_SHARDS; shard++) {
        VERIFY(w, !RELAXED_LOAD(interner->shards[shard].lock));
        placed += interner->shards[shard].count;
    }
    VERIFY(w, placed == count);
    for (Value id = 0; (uint32_t)id < count; id++) {
        const Interned *text = interned(interner, id);
        VERIFY(w, !text->bytes[text->length] && interner_find(interner, text->bytes, text->length) == id);
    }
}
