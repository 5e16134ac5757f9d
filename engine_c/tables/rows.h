/*
 * A row is some values followed by a Set, and stands for one tuple for each value of that set. Hash slots,
 * deltas and the buffers that workers write all hold rows, so one piece of code can scan any of them.
 */
#ifndef DL_ROWS_H
#define DL_ROWS_H

#include "sets/set_store.h"

enum { SHARDS = 64, SET_WORDS = sizeof(Set) / sizeof(Value) };

/*
 * Rows are spread over the shards by the hash of their key. A few rows are cheaper to handle as one pile, in shard 0.
 * The values are masks for a shard's number.
 */
typedef enum { PILED = 0, SPREAD = SHARDS - 1 } Spread;

static inline unsigned shard_of_hash(uint64_t hash, Spread spread) { return (unsigned)(hash >> 58) & spread; }

ALWAYS_INLINE Set row_set(const Value *row, unsigned width) {
    Set set;
    memcpy(&set, row + width, sizeof set);
    return set;
}

ALWAYS_INLINE void row_put_set(Value *row, unsigned width, Set set) { memcpy(row + width, &set, sizeof set); }

/* Rows that lie end to end. One whose set is empty is vacant. */
typedef struct Segment {
    Value *words;
    size_t count;
} Segment;

/* Visits the rows of a segment that are not vacant. */
#define EACH_ROW(row, segment, width)                                                                           \
    for (Value *row = (segment).words, *row##_end = row ? row + (segment).count * ((width) + SET_WORDS) : NULL; \
         row != row##_end; row += (width) + SET_WORDS)                                                          \
        if (row_set(row, width))

typedef struct Rows {
    Values words;
    Arena sets;
    uint32_t allowance; /* the words that it may hold beyond its table's limit */
} Rows;

/* Different workers may fill different shards at once. */
typedef struct ShardedRows {
    _Atomic uint64_t filled;
    Spread spread;
    uint32_t weight; /* of the pile: roughly how much work its rows will be */
    Rows shards[SHARDS];
} ShardedRows;

static inline ShardedRows *rows_new(Worker *w, Spread spread) {
    ShardedRows *sharded = NEW(w, ShardedRows);
    sharded->spread = spread;
    return sharded;
}

ALWAYS_INLINE void rows_add(Worker *w, ShardedRows *sharded, uint64_t hash, const Value *values, unsigned width,
                            Set set) {
    enum { FIRST_WORDS = 32 };
    ASSERT(set);
    unsigned shard = shard_of_hash(hash, sharded->spread);
    Rows *rows = &sharded->shards[shard];
    size_t at = rows->words.count;
    if (UNLIKELY(!at)) atomic_fetch_or_explicit(&sharded->filled, bit(shard), memory_order_relaxed);
    RESERVE(w, rows->words, MAX(at + width + SET_WORDS, FIRST_WORDS));
    copy_values(rows->words.items + at, values, width);
    row_put_set(rows->words.items + at, width, set_retain(w, &rows->sets, set));
    rows->words.count = at + width + SET_WORDS;
}

static inline Segment rows_segment(const ShardedRows *sharded, unsigned shard, unsigned width) {
    if (!sharded) return (Segment){0};
    const Values *words = &sharded->shards[shard].words;
    return (Segment){words->items, words->count == width + SET_WORDS ? 1 : words->count / (width + SET_WORDS)};
}

static inline void rows_free(Worker *w, Rows *rows) {
    DISCARD(w, rows->words);
    arena_clear(w, &rows->sets);
}

/* Empties a shard but leaves its bit in `filled`. A small buffer is kept for the next pile. */
static inline void rows_clear_shard(Worker *w, ShardedRows *sharded, unsigned shard) {
    enum { SMALL_BUFFER = 64 };
    Rows *rows = &sharded->shards[shard];
    if (shard || rows->words.capacity > SMALL_BUFFER) DISCARD(w, rows->words);
    rows->words.count = rows->allowance = 0;
    arena_clear(w, &rows->sets);
}

/* For rows whose shards are empty, or about to be emptied. */
static inline void rows_start_pile(ShardedRows *sharded) {
    RELAXED_STORE(sharded->filled, 0);
    sharded->spread = PILED;
    sharded->weight = 0;
}

static inline void rows_clear(Worker *w, ShardedRows *sharded) {
    if (!sharded) return;
    EACH_BIT(shard, RELAXED_LOAD(sharded->filled)) rows_clear_shard(w, sharded, (unsigned)shard);
    rows_start_pile(sharded);
}

#endif
