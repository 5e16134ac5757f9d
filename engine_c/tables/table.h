/*
 * A table is one index of a relation: a hash map from some key columns to the set of values in one more
 * column. Tables over longer and longer keys make up a trie, and one that leaves columns out is a projection.
 * A list table instead maps its key to the tuples of all the other columns, for joins that read many at once.
 *
 * Nobody writes a table that is being read. Workers put rows in its inboxes, and merge.c moves them in,
 * a shard to a task, or a whole pile. Until a table is built its inboxes are its content, which can be scanned but
 * not probed. Input facts stay that way until a join needs more, and so do deltas and some results (loose.h).
 */
#ifndef DL_TABLE_H
#define DL_TABLE_H

#include "tables/rows.h"
#include "values/lattice.h"
#include "values/tuple_order.h"

enum { AS_LIST = -1 };

typedef enum { MERGE_ADD, MERGE_ERASE, MERGE_JOIN } MergeMode;

/* What a list table's row points to, in place of a set. A lone tuple of one or two values is in the row itself. */
typedef struct List {
    uint32_t count, capacity;
    Value tuples[];
} List;

/*
 * A byte for each slot follows the slots. Each key sets two bits in the byte of its home slot, so that most lookups
 * of absent keys end there, with no branch to mispredict.
 */
typedef struct TableShard {
    Value *slots;
    uint32_t capacity, count;
} TableShard;

typedef struct Block {
    Segment rows;
    Arena sets;
} Block;

/* Rows that have left the inboxes, in blocks that never grow. */
typedef struct Sealed {
    VECTOR(Block) shards[SHARDS];
    unsigned next_tests[SHARDS]; /* see loose.c */
    unsigned most;               /* the blocks of the shard that has most */
} Sealed;

typedef struct Table {
    uint64_t seed;
    Spread spread; /* of the slots */
    unsigned key_count;
    unsigned width; /* the values before the set in an inbox row: more than the key only for a list */
    uint64_t key_mask;
    int value_column;
    bool built;
    bool borrows_sets; /* from the delta that it indexes */
    struct {
        const Set *sets; /* by key, from `first`, and then one that is empty */
        Value first;
        uint32_t count;
    } direct;                    /* a second way in, for a finished table whose keys are one dense range */
    struct Orderings *orderings; /* by worker: of the sets of a finished table, which outlast any one plan */
    _Atomic uint64_t occupied;   /* the shards that have slots */
    _Atomic uint64_t facts, keys;
    struct Store *store;
    struct Table *next;
    uint64_t dropped_at; /* the stamp when it last went unread */
    bool was_read;       /* since idle indexes were last looked for */
    uint64_t upkeep;     /* facts added since a join last read it */
    double probes;       /* expected so far, or negative once it is known whether `direct` applies */

    ShardedRows **inboxes, **products; /* by worker; see table_push_product */
    struct Table *overflow;            /* takes an inbox that grows large during a job; may be the table itself */
    size_t overflow_words;
    uint32_t heaviest_pile;
    bool may_stay_loose; /* see loose.h */
    atomic_bool has_met_repeats;
    struct Sealed *sealed; /* see table_seal */

    MergeMode mode;
    Lattice lattice;        /* for MERGE_JOIN, which keeps one value for each key */
    struct Table *changes;  /* if set, it counts how often each key's value changed, for widening */
    bool has_repeats;       /* a list's inbox may hold a tuple twice */
    struct Table *added;    /* if set, merging puts the new facts in its inbox */
    struct Table *replaced; /* and those that a join replaced in this one's */
    ShardedRows *history;   /* if set, merging logs (key, round, new values) */
    Value round;
    struct Table *crowded_keys;        /* if set, it gets the keys that were refused more than `most_per_key` values */
    struct Table *summaries, *covered; /* if set, such keys are widened: see dl_widen_keys */
    bool takes_covered;                /* it is another table's `covered`, so it is merged after that one */
    uint32_t most_per_key;

    uint8_t columns[MAX_ARITY]; /* the relation's column at each place of an inbox row, the set's last */
    TableShard shards[SHARDS];
    SpinLock locks[SHARDS], spreading;
} Table;

typedef struct ShardTask {
    Table *table;
    const Table *source;
    unsigned shard;
} ShardTask;

/* All the tables of an engine. Only worker 0 changes this, and only between jobs. */
typedef struct TableSpace {
    VECTOR(Table *) all;
    VECTOR(ShardTask) shard_tasks; /* see merge.h */
    uint64_t last_drop;            /* the latest `dropped_at` */
    size_t bytes_at_idle_check;    /* see drop_idle_indexes */
    size_t bytes_in_use;           /* after the last collection of garbage */
} TableSpace;

Table *table_new(Worker *w, unsigned arity, uint64_t key_mask, int value_column);
/* Empties the slots and the inboxes. */
void table_clear(Worker *w, Table *table);
void table_forget_orderings(Worker *w, Table *table);
/* Frees the inboxes that are empty. */
void table_drop_inboxes(Worker *w, Table *table);
/* Frees all that a table holds, even if a failure left it half merged. It may be NULL. */
void table_discard(Worker *w, Table *table);
void table_clear_shard(Worker *w, Table *table, unsigned shard);
/* Marks the shared sets that the table holds. */
void table_mark_shard(const Worker *w, const Table *table, unsigned shard);

static inline bool table_is_list(const Table *table) { return table->value_column == AS_LIST; }
static inline unsigned list_width(const Table *table) { return table->width + 1 - table->key_count; }
static inline size_t list_bytes(const Table *table, size_t capacity) {
    return sizeof(List) + capacity * list_width(table) * sizeof(Value);
}
/* NULL for a lone tuple. */
static inline List *as_list(Set payload) { return set_is_single(payload) ? NULL : (List *)(uintptr_t)payload; }
static inline size_t list_count(Set payload) {
    return set_is_single(payload) ? 1 : payload ? as_list(payload)->count : 0;
}

static inline const Value *list_tuples(Set payload, Value lone[2]) {
    if (!set_is_single(payload)) return as_list(payload)->tuples;
    lone[0] = set_single_value(payload);
    lone[1] = (Value)((uint32_t)payload >> 1);
    return lone;
}

ALWAYS_INLINE TableShard *table_shard(const Table *table, uint64_t hash) {
    return (TableShard *)&table->shards[shard_of_hash(hash, table->spread)];
}

ALWAYS_INLINE size_t home_index(uint64_t hash, uint64_t seed, uint32_t capacity) {
    return (hash * seed >> 32) * capacity >> 32;
}

ALWAYS_INLINE size_t table_home_index(const Table *table, uint64_t hash) {
    return home_index(hash, table->seed, table_shard(table, hash)->capacity);
}

ALWAYS_INLINE Value *table_home(const Table *table, uint64_t hash, unsigned key_count) {
    return (Value *)((uintptr_t)table_shard(table, hash)->slots +
                     table_home_index(table, hash) * (key_count + SET_WORDS) * sizeof(Value));
}

/* A probe of a well-filled table often runs on into the next cache line. */
ALWAYS_INLINE void table_prefetch(const Table *table, uint64_t hash, unsigned key_count) {
    enum { LIKELY_BYTES = 56 };
    uintptr_t home = (uintptr_t)table_home(table, hash, key_count);
    PREFETCH(home);
    PREFETCH(home + LIKELY_BYTES);
}

ALWAYS_INLINE uint8_t *table_filter(const Table *table, uint64_t hash, unsigned key_count) {
    const TableShard *shard = table_shard(table, hash);
    return (uint8_t *)((uintptr_t)shard->slots + (size_t)shard->capacity * (key_count + SET_WORDS) * sizeof(Value) +
                       table_home_index(table, hash));
}

ALWAYS_INLINE uint8_t filter_bits(uint64_t hash) { return (uint8_t)(bit(hash & 7) | bit(hash >> 3 & 7)); }

/* `filter` is NULL for a shard that has no slots. */
ALWAYS_INLINE bool filter_admits(const uint8_t *filter, uint64_t hash) {
    static const uint8_t NOTHING = 0;
    return !(filter_bits(hash) & ~*(filter ? filter : &NOTHING));
}

/* The slot that holds the key, or the vacant one where it belongs. NULL if its shard has no slots. */
ALWAYS_INLINE Value *table_probe(const Table *table, uint64_t hash, const Value *key, unsigned key_count) {
    ASSERT(key_count == table->key_count && hash == hash_values(key, key_count));
    const TableShard *shard = table_shard(table, hash);
    if (!shard->slots) return NULL;
    Value *slot = table_home(table, hash, key_count),
          *end = shard->slots + (size_t)shard->capacity * (key_count + SET_WORDS);
    while (!same_values(slot, key, key_count) && row_set(slot, key_count)) {
        slot += key_count + SET_WORDS;
        if (slot == end) slot = shard->slots;
    }
    return slot;
}

ALWAYS_INLINE Set table_find(const Table *table, uint64_t hash, const Value *key, unsigned key_count) {
    const Value *slot = table_probe(table, hash, key, key_count);
    return slot ? row_set(slot, key_count) : 0;
}

static inline Set table_get(const Table *table, const Value *key) {
    return table_find(table, hash_values(key, table->key_count), key, table->key_count);
}

static inline const Set *table_direct_place(const Table *table, Value key) {
    ASSERT(table->direct.sets);
    return &table->direct.sets[MIN((uint32_t)key - (uint32_t)table->direct.first, table->direct.count)];
}

/* Notes that a table which will not change again is about to be probed, and gives it `direct` once that pays. */
void table_expect_probes(Worker *w, Table *table, double probes);
void table_forget_direct(Worker *w, Table *table);

/* Makes room in a shard for this many keys in all. */
void table_reserve(Worker *w, Table *table, unsigned shard, size_t keys);
/* Makes room in a full shard. */
void table_grow(Worker *w, Table *table, unsigned shard);
/* Spreads the slots over the shards, if they are piled. */
void table_spread(Worker *w, Table *table);
/* The same for an inbox, which may be NULL. */
void table_spread_inbox(Worker *w, const Table *table, ShardedRows *inbox);

static inline size_t keys_that_fit(size_t capacity) { return capacity * 13 / 16; }

/* Copies in rows whose keys are new, to a shard that has room. Counts nothing. */
void table_place_all(Table *table, unsigned shard, Segment rows);

/* The key's slot, which is claimed if the key is new. The caller must then put a set in it. */
ALWAYS_INLINE Value *table_claim(Worker *w, Table *table, uint64_t hash, const Value *key, unsigned key_count) {
    ASSERT(!table->direct.sets);
    TableShard *shard = table_shard(table, hash);
    Value *slot = table_probe(table, hash, key, key_count);
    if (slot && row_set(slot, key_count)) return slot;
    if (UNLIKELY(shard->count >= keys_that_fit(shard->capacity))) {
        table_grow(w, table, shard_of_hash(hash, table->spread));
        slot = table_probe(table, hash, key, key_count);
    }
    shard->count++;
    *table_filter(table, hash, key_count) |= filter_bits(hash);
    copy_values(slot, key, key_count);
    return slot;
}

/* For serial code that fills a table by hand. Counts the key, but no facts. */
void table_put(Worker *w, Table *table, const Value *key, Set set);
void table_vacate(Table *table, uint64_t hash, Value *slot);

/* A table's content is `table_parts` segments in each shard of `table_shards`. */
unsigned table_parts(const Worker *w, const Table *table);
uint64_t table_shards(const Worker *w, const Table *table);

static inline Segment table_slots(const Table *table, unsigned shard) {
    return (Segment){table->shards[shard].slots, table->shards[shard].capacity};
}

/* The rows that wait to be merged are `table_waiting_parts` segments in each shard. */
static inline unsigned table_waiting_parts(const Worker *w, const Table *table) {
    return w->runtime->worker_count + (table->sealed ? table->sealed->most : 0);
}

static inline Segment table_waiting(const Worker *w, const Table *table, unsigned shard, unsigned part) {
    if (part < w->runtime->worker_count) return rows_segment(table->inboxes[part], shard, table->width);
    part -= w->runtime->worker_count;
    return part < table->sealed->shards[shard].count ? table->sealed->shards[shard].items[part].rows : (Segment){0};
}

static inline Segment table_segment(const Worker *w, const Table *table, unsigned shard, unsigned part) {
    return table->built ? table_slots(table, shard) : table_waiting(w, table, shard, part);
}

/*
 * Moves the rows in a shard of the worker's own inbox, which is spread, to a block of their size. Rows that stay for
 * long are then neither copied again and again by a buffer that grows, nor kept in one that is half empty.
 */
void table_seal(Worker *w, Table *table, unsigned shard);
void table_free_sealed(Worker *w, Table *table, unsigned shard);
/* Gives back the unused room of buffers that will get no more rows. Only between jobs. */
void table_trim_inboxes(Worker *w, Table *table);
/* Frees those of all shards. Only between jobs. */
void table_forget_sealed(Worker *w, Table *table);
/* How many words a buffer holds before it is sealed, and before it overflows. */
size_t table_seal_words(const Worker *w, const Table *table);
size_t table_overflow_words(const Worker *w, const Table *table);

/* Puts tuples that lie end to end in the inbox of a table that has every column. For any worker. */
void table_add_tuples(Worker *w, Table *table, const Value *tuples, size_t count);
/* The facts of a table that has every column. */
TupleSource table_tuples(const Worker *w, const Table *table);

/* The shards in which some worker has rows. */
uint64_t filled_shards(const Worker *w, ShardedRows *const *by_worker);

static inline ShardedRows *table_inbox(Worker *w, Table *table) {
    if (UNLIKELY(!table->inboxes[w->index])) table->inboxes[w->index] = rows_new(w, PILED);
    return table->inboxes[w->index];
}

/* Adds a row to a worker's own inbox, and spreads that once it is worth sharing out. */
ALWAYS_INLINE void inbox_add(Worker *w, const Table *table, ShardedRows *inbox, uint64_t hash, const Value *values,
                             unsigned width, Set set) {
    enum { VALUES_PER_WEIGHT = 64 };
    rows_add(w, inbox, hash, values, width, set);
    if (inbox->spread == PILED &&
        (inbox->weight += 1 + (uint32_t)(set_count(set) / VALUES_PER_WEIGHT)) > table->heaviest_pile)
        table_spread_inbox(w, table, inbox);
}

#endif
