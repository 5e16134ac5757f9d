#include "relations/history.h"

#include "tables/merge.h"

enum { SHORT_CHAIN = 32 };

/* One row of the log. A key's entries are chained from the oldest. */
typedef struct Entry {
    const Value *row;
    int32_t next, length;
} Entry;

typedef struct History {
    Relation *ever;
    uint64_t indexed_shards;
    VECTOR(Entry) entries;
    Table *first_entry;
    Table *round_of_fact; /* for the keys whose chains are too long to walk each time */
} History;

void history_start(Worker *w, Relation *relation) {
    relation->history = NEW(w, History);
    relation->total.base->history = rows_new(w, SPREAD);
}

void history_forget_index(Worker *w, Relation *relation) {
    History *history = relation->history;
    history->indexed_shards = history->entries.count = 0;
    if (history->first_entry) table_clear(w, history->first_entry);
    if (history->round_of_fact) table_clear(w, history->round_of_fact);
}

Relation *history_relation(Worker *w, Relation *relation) {
    History *history = relation->history;
    if (!history || !relation->is_erasable) return relation;
    if (history->ever) return history->ever;
    const Table *base = relation->total.base;
    Signature signature = relation->signature;
    history->ever = relation_new(w, &(dl_relation){.name = signature.name,
                                                   .arity = signature.arity,
                                                   .types = signature.types,
                                                   .set_column = (unsigned)base->value_column});
    for (unsigned shard = 0; shard < SHARDS; shard++) {
        Segment log = rows_segment(base->history, shard, base->width + 1);
        EACH_ROW(row, log, base->width + 1) table_push(w, history->ever->target, row, row_set(row, base->width + 1));
    }
    index_build(w, history->ever->target);
    return history->ever;
}

static void index_shard(Worker *w, History *history, const Table *base, unsigned shard) {
    if (!history->first_entry) history->first_entry = table_new(w, base->width + 1, base->key_mask, base->value_column);
    Segment log = rows_segment(base->history, shard, base->width + 1);
    for (size_t i = log.count; i--;) {
        const Value *row = log.words + i * (base->width + 1 + SET_WORDS);
        Set later = table_get(history->first_entry, row);
        int32_t next = later ? set_single_value(later) : -1;
        table_put(w, history->first_entry, row, set_of((Value)history->entries.count));
        Entry entry = {row, next, later ? history->entries.items[next].length + 1 : 1};
        PUSH(w, history->entries, entry);
        checkpoint(w, 0);
    }
    history->indexed_shards |= bit(shard);
}

/* The facts of one key are told apart by the key's first entry. */
static void index_chain(Worker *w, History *history, int32_t first, unsigned width) {
    for (int32_t at = first; at >= 0; at = history->entries.items[at].next) {
        const Value *row = history->entries.items[at].row;
        Arena mark = w->scratch;
        Set set = row_set(row, width + 1);
        const Value *values = set_values(w, set);
        for (size_t i = 0; i < set_count(set); i++) {
            Value fact[] = {first, values[i]};
            if (!table_get(history->round_of_fact, fact))
                table_put(w, history->round_of_fact, fact, set_of(row[width]));
        }
        arena_release(w, &w->scratch, mark);
        checkpoint(w, set_count(set));
    }
}

Value history_round(Worker *w, Relation *relation, const Value *tuple) {
    if (relation->provider && relation->provider->round_of) return relation->provider->round_of(relation, tuple);
    History *history = relation->history;
    if (!history) return relation->rules.count > 0;
    const Table *base = relation->total.base;
    Value key[MAX_ARITY], value = tuple[base->value_column];
    for (unsigned place = 0; place < base->width; place++) key[place] = tuple[base->columns[place]];
    unsigned shard = shard_of_hash(hash_values(key, base->width), SPREAD);
    if (!(history->indexed_shards & bit(shard))) index_shard(w, history, base, shard);
    int32_t first = set_single_value(table_get(history->first_entry, key));
    ASSERT(table_get(history->first_entry, key));
    const Entry *entry = &history->entries.items[first];
    if (entry->length <= SHORT_CHAIN) {
        while (!set_contains(row_set(entry->row, base->width + 1), value)) entry = &history->entries.items[entry->next];
        return entry->row[base->width];
    }
    if (!history->round_of_fact) history->round_of_fact = table_new(w, 3, 3, 2);
    Value fact[] = {first, value};
    if (!table_get(history->round_of_fact, fact)) index_chain(w, history, first, base->width);
    return set_single_value(table_get(history->round_of_fact, fact));
}
