#include "relations/wide_collector.h"

#include "runtime/pool.h"
#include "values/wide.h"

enum { FEWEST_FRESH = 1 << 16 };

static uint64_t wide_columns(const Relation *relation) {
    uint64_t columns = 0;
    for (unsigned column = 0; column < relation->arity; column++)
        if (kind_is_wide((dl_kind)relation->signature.types[column])) columns |= bit(column);
    return columns;
}

/* Only if facts and records are all that can hold a value: not a history, a provider, the host or another stratum. */
static bool can_collect(const Worker *w, Relation *const *relations, size_t count) {
    bool replaces_wides = false;
    for (size_t i = 0; i < count; i++) {
        const Relation *relation = relations[i];
        if (relation->provider || relation->is_complete || relation->total.base->most_per_key) return false;
        replaces_wides |= relation->is_erasable && wide_columns(relation);
    }
    return replaces_wides && !w->runtime->options.proofs && !w->dictionary->functors.count;
}

WideCollector wide_collector_open(Worker *w, Relation *const *relations, size_t count) {
    /* The last stratum may have failed. */
    wide_collector_close(w);
    if (!can_collect(w, relations, count)) return (WideCollector){0};
    w->dictionary->wides.makes_young = true;
    return (WideCollector){relations, count, RELAXED_LOAD(w->dictionary->records.count), FEWEST_FRESH};
}

static void mark_word(const Worker *w, Value word, bool for_ever) {
    if (wide_is_stored(word)) wide_store_mark(&w->dictionary->wides, wide_id(word), for_ever);
}

static void mark_new_records(const Worker *w, WideCollector *collector) {
    for (; collector->records_seen < RELAXED_LOAD(w->dictionary->records.count); collector->records_seen++) {
        const Value *words = record_words(w->dictionary, (Value)collector->records_seen);
        const Shape *shape = w->dictionary->shapes.items[words[0]];
        for (unsigned field = 0; field < shape->arity; field++)
            if (kind_is_wide((dl_kind)shape->fields[field])) mark_word(w, words[field + 1], true);
    }
}

static void mark_tuples(Worker *w, void *context, size_t part, Value *tuples, size_t count) {
    (void)part;
    const Relation *relation = context;
    EACH_BIT(column, wide_columns(relation))
        for (size_t i = 0; i < count; i++) mark_word(w, tuples[i * relation->arity + column], false);
}

/* Its deltas and indexes hold no other facts than the base table does. */
static void mark_part(Worker *w, void *context, size_t part) {
    Relation *relation = context;
    TupleSource source = table_tuples(w, relation->total.base);
    source.read(w, &source, part, mark_tuples, relation);
}

void wide_collector_run(Worker *w, WideCollector *collector) {
    WideStore *store = &w->dictionary->wides;
    if (!collector->count || (wide_store_fresh(store) < collector->fresh_allowed && !w->runtime->options.eager)) return;
    w->runtime->must_finish = true;
    mark_new_records(w, collector);
    uint64_t work = 0;
    for (size_t i = 0; i < collector->count; i++) {
        Relation *relation = collector->relations[i];
        if (!wide_columns(relation)) continue;
        TupleSource source = table_tuples(w, relation->total.base);
        pool_run(w, mark_part, relation, source.parts);
        work += source.count;
    }
    wide_store_sweep(w, store);
    for (unsigned shard = 0; shard < WIDE_SHARDS; shard++) work += store->shards[shard].count;
    collector->fresh_allowed = MAX(work, FEWEST_FRESH);
    w->runtime->must_finish = false;
}

void wide_collector_close(Worker *w) { wide_store_keep_all(&w->dictionary->wides); }
