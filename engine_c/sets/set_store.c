#include "sets/set_store.h"

#include "runtime/memo.h"
#include "runtime/pool.h"

/* Distinct from each SetOperation, with which it shares the memo. */
enum { MEMO_SNAPSHOT = 16, REPORTING_STEP = 1 << 14 };

/* The one layout that a shared set with these values may have. */
typedef struct Canonical {
    SetLayout layout;
    uint32_t count, extent;
    int32_t base;
    const char *payload;
    size_t bytes;
} Canonical;

ALWAYS_INLINE Canonical canonical_form(Worker *w, Set set) {
    const SetBody *body = set_body(set);
    Value least, greatest;
    set_bounds(set, &least, &greatest);
    uint32_t count = body->count, words = (uint32_t)words_between(least, greatest);
    if (!suits_bitmap(count, words))
        return (Canonical){SET_ARRAY, count, count, 0, (const char *)set_values(w, set), count * sizeof(Value)};
    if (body->layout != SET_BITMAP) {
        SetBody *bitmap = bitmap_new(w, least, greatest);
        bitmap_add_set(w, bitmap, set);
        body = bitmap;
    }
    const uint64_t *first = body->words + (word_of(least) - body->base);
    return (Canonical){SET_BITMAP, count, words, word_of(least), (const char *)first, words * sizeof *first};
}

ALWAYS_INLINE uint32_t hash_form(const Canonical *form) {
    const char *bytes = form->payload;
    size_t length = form->bytes;
    uint64_t lanes[4] = {form->count, (uint32_t)form->base, 1, 2}, words[4];
    size_t at = 0;
    for (; at + sizeof words <= length; at += sizeof words) {
        memcpy(words, bytes + at, sizeof words);
        for (int i = 0; i < 4; i++) lanes[i] = hash_mix(lanes[i], words[i]);
    }
    uint64_t hash = hash_values((const Value *)(bytes + at), (unsigned)((length - at) / sizeof(Value)));
    for (int i = 0; i < 4; i++) hash = hash_mix(hash, lanes[i]);
    return (uint32_t)hash;
}

static SetBody *body_after(SharedSet *shared) { return (SetBody *)(shared + 1); }

static Set set_after(SharedSet *shared) { return set_from_body(body_after(shared)) | SET_SHARED_TAG; }

static SharedSet **bucket_of(const struct SetShard *shard, uint32_t hash) {
    return &shard->buckets[hash / SET_STORE_SHARDS & (shard->capacity - 1)];
}

static void link_set(struct SetShard *shard, SharedSet *shared) {
    SharedSet **bucket = bucket_of(shard, shared->hash);
    shared->next = *bucket;
    *bucket = shared;
}

static void grow_buckets(Worker *w, struct SetShard *shard) {
    SharedSet **old = shard->buckets;
    size_t old_capacity = shard->capacity, capacity = old ? 4 * old_capacity : 16;
    shard->buckets = NEW_ARRAY(w, SharedSet *, capacity);
    shard->capacity = capacity;
    for (size_t i = 0; i < old_capacity; i++) {
        for (SharedSet *shared = old[i], *next; shared; shared = next) {
            next = shared->next;
            link_set(shard, shared);
        }
    }
    heap_free(w, old, old_capacity * sizeof *old);
}

static bool has_form(const SetBody *body, const Canonical *form) {
    return body->count == form->count && body->layout == form->layout && body->base == form->base &&
           body->extent == form->extent && memcmp(body->words, form->payload, form->bytes) == 0;
}

static SharedSet *find_or_add(Worker *w, struct SetShard *shard, const Canonical *form, uint32_t hash) {
    ASSERT(RELAXED_LOAD(shard->lock));
    if (shard->count >= shard->capacity) grow_buckets(w, shard);
    for (SharedSet *shared = *bucket_of(shard, hash); shared; shared = shared->next)
        if (shared->hash == hash && has_form(body_after(shared), form)) return shared;
    size_t bytes = sizeof(SharedSet) + body_bytes(form->layout, form->extent);
    SharedSet *shared = heap_alloc(w, bytes);
    *shared = (SharedSet){.hash = hash};
    *body_after(shared) =
        (SetBody){.count = form->count, .extent = form->extent, .base = form->base, .layout = (uint8_t)form->layout};
    memcpy(body_after(shared)->words, form->payload, form->bytes);
    link_set(shard, shared);
    shard->count++;
    size_t steps = (shard->bytes + bytes) / REPORTING_STEP - shard->bytes / REPORTING_STEP;
    if (steps) RELAXED_ADD(w->sets->fresh_bytes, steps * REPORTING_STEP);
    shard->bytes += bytes;
    return shared;
}

static Set intern_set(Worker *w, Set set) {
    ASSERT(set_is_well_formed(set));
    Arena mark = w->scratch;
    Canonical form = canonical_form(w, set);
    uint32_t hash = hash_form(&form);
    struct SetShard *shard = &w->sets->shards[hash % SET_STORE_SHARDS];
    spin_lock(w, &shard->lock);
    SharedSet *shared = find_or_add(w, shard, &form, hash);
    spin_unlock(&shard->lock);
    arena_release(w, &w->scratch, mark);
    return set_after(shared);
}

Set set_share(Worker *w, Set set) {
    if (!set || set_is_lasting(set)) return set;
    if (!set_body(set)->owned) return intern_set(w, set);
    /* No job both reads an owned set and changes it, and each job has its own stamp. */
    MemoKey key = {{w->runtime->stamp << 8 | MEMO_SNAPSHOT, set}};
    Set snapshot;
    if (memo_find(w->set_memo, &key, &snapshot)) return snapshot;
    snapshot = intern_set(w, set);
    memo_store(w, w->set_memo, &key, snapshot);
    return snapshot;
}

Set set_copy_small(Worker *w, Arena *arena, Set set) {
    ASSERT(set_count(set) <= SMALL_SET);
    size_t count = set_count(set);
    SetBody *copy = body_new(w, arena, SET_ARRAY, count);
    SetCursor cursor = set_cursor(set);
    return body_finish(copy, set_read(&cursor, body_values(copy), count));
}

static void sweep_shard(Worker *w, void *store, size_t index) {
    struct SetShard *shard = &((SetStore *)store)->shards[index];
    for (size_t i = 0; i < shard->capacity; i++) {
        for (SharedSet **link = &shard->buckets[i], *shared; (shared = *link);) {
            if (RELAXED_LOAD(shared->marked)) {
                RELAXED_STORE(shared->marked, false);
                link = &shared->next;
                continue;
            }
            *link = shared->next;
            size_t bytes = sizeof *shared + body_bytes(body_after(shared)->layout, body_after(shared)->extent);
            shard->bytes -= bytes;
            shard->count--;
            heap_free(w, shared, bytes);
        }
    }
}

void set_store_sweep(Worker *w) {
    pool_run(w, sweep_shard, w->sets, SET_STORE_SHARDS);
    for (unsigned i = 0; i < w->runtime->worker_count; i++) memo_clear(w->runtime->workers[i].set_memo);
    RELAXED_STORE(w->sets->fresh_bytes, 0);
}

bool set_store_has(const SetStore *store, Set set) {
    const SharedSet *wanted = shared_header(set);
    const struct SetShard *shard = &store->shards[wanted->hash % SET_STORE_SHARDS];
    const SharedSet *shared = shard->count ? *bucket_of(shard, wanted->hash) : NULL;
    while (shared && shared != wanted) shared = shared->next;
    return shared;
}

static void verify_shared(Worker *w, SharedSet *shared) {
    Set set = set_after(shared);
    VERIFY(w, set_is_well_formed(set) && set_store_has(w->sets, set) && !RELAXED_LOAD(shared->marked));
    Arena mark = w->scratch;
    Canonical form = canonical_form(w, set);
    VERIFY(w, has_form(set_body(set), &form) && shared->hash == hash_form(&form));
    for (SharedSet *other = shared->next; other; other = other->next) VERIFY(w, !has_form(body_after(other), &form));
    arena_release(w, &w->scratch, mark);
}

void set_store_verify(Worker *w) {
    for (const struct SetShard *shard = w->sets->shards; shard < w->sets->shards + SET_STORE_SHARDS; shard++) {
        size_t count = 0, bytes = 0;
        for (size_t i = 0; i < shard->capacity; i++) {
            for (SharedSet *shared = shard->buckets[i]; shared; shared = shared->next, count++) {
                verify_shared(w, shared);
                bytes += sizeof *shared + body_bytes(body_after(shared)->layout, body_after(shared)->extent);
            }
        }
        VERIFY(w, count == shard->count && bytes == shard->bytes && !RELAXED_LOAD(shard->lock));
    }
    for (unsigned i = 0; i < w->runtime->worker_count; i++) {
        const Memo *memo = w->runtime->workers[i].set_memo;
        for (size_t at = 0; at < memo->capacity; at++) {
            Set result = memo->entries[at].result;
            VERIFY(w, !result || set_is_single(result) || (set_is_shared(result) && set_store_has(w->sets, result)));
        }
    }
}
