/* The only way that facts enter or leave a table: into its inboxes during a job, and from there into its shards. */
#ifndef DL_MERGE_H
#define DL_MERGE_H

#include "tables/table.h"

enum { FEW_INBOX_WORDS = 32 };

void table_flush_overflow(Worker *w, Table *table, unsigned shard);

/* Posts a row. The set must not be empty, and need not outlive the call. */
ALWAYS_INLINE void table_push_sized(Worker *w, Table *table, const Value *values, unsigned key_count, unsigned width,
                                    Set set) {
    ASSERT(key_count == table->key_count && width == table->width);
    ShardedRows *inbox = table_inbox(w, table);
    uint64_t hash = hash_values(values, key_count);
    inbox_add(w, table, inbox, hash, values, width, set);
    unsigned shard = shard_of_hash(hash, inbox->spread);
    /* A merge of a few rows has too little work to hide its own cache misses behind. */
    if (key_count && inbox->shards[shard].words.count < FEW_INBOX_WORDS && table->overflow != table) {
        PREFETCH(table_home(table, hash, key_count));
        PREFETCH(table_filter(table, hash, key_count));
    }
    if (UNLIKELY(inbox->shards[shard].words.count >= table->overflow_words + inbox->shards[shard].allowance) &&
        table->overflow)
        table_flush_overflow(w, table, shard);
}

void table_push(Worker *w, Table *table, const Value *values, Set set);

/*
 * Posts a row for each value of `spread`, put at position `hole` of `values`. When the same large set is
 * spread many times in a job, the sets that go with it are united first and it is spread once.
 */
void table_push_product(Worker *w, Table *table, Value *values, unsigned hole, Set spread, Set set);

/* Merges everything that was posted to these tables, in parallel. */
void tables_merge(Worker *w, Table *const *tables, size_t count);

/* Adds a task for each of the shards to the engine's list. */
void queue_shard_tasks(Worker *w, Table *table, const Table *source, uint64_t shards);
/* Runs the list, and empties it. */
void run_shard_tasks(Worker *w, void (*function)(Worker *w, const ShardTask *task));

#endif
