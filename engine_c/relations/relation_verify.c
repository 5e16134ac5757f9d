#include "relations/relation_verify.h"

#include "tables/table_verify.h"
#include "values/wide.h"

static void verify_indexes(Worker *w, const Store *store) {
    for (const Table *index = store->base->next; index; index = index->next) {
        VERIFY(w, index->store == store && index->mode == MERGE_ADD && !filled_shards(w, index->inboxes));
        VERIFY(w, index->built || !RELAXED_LOAD(index->occupied));
        if (!index->built || store_is_virtual(store)) continue;
        if (!index->borrows_sets) table_verify_counts(w, index);
        table_verify_projection(w, index, store->base);
    }
}

static void verify_values_per_key(Worker *w, const Table *base, size_t most) {
    EACH_BIT(shard, RELAXED_LOAD(base->occupied)) {
        Segment slots = table_slots(base, (unsigned)shard);
        EACH_ROW(row, slots, base->width) {
            /* A summary may be derived when its key is already past the limit. */
            VERIFY(w, base->summaries || set_count(row_set(row, base->width)) <= most);
        }
    }
}

static void verify_wide_words(Worker *w, void *context, size_t part, Value *tuples, size_t count) {
    (void)part;
    const Relation *relation = context;
    for (size_t at = 0; at < count * relation->arity; at++)
        if (kind_is_wide((dl_kind)relation->signature.types[at % relation->arity]) && wide_is_stored(tuples[at]))
            VERIFY(w, wide_store_has(&w->dictionary->wides, wide_id(tuples[at])));
}

static void verify_wides(Worker *w, const Relation *relation) {
    TupleSource source = table_tuples(w, relation->total.base);
    for (size_t part = 0; w->dictionary->wides.makes_young && part < source.parts; part++)
        source.read(w, &source, part, verify_wide_words, (Relation *)relation);
}

static void verify_dropped(Worker *w, const Relation *relation) {
    const Table *tables[] = {relation->total.base, relation->delta.base, relation->target, relation->doomed,
                             relation->news};
    for (size_t i = 0; i < sizeof tables / sizeof *tables; i++)
        for (const Table *table = tables[i]; table; table = table->next)
            VERIFY(w, !RELAXED_LOAD(table->occupied) && !filled_shards(w, table->inboxes));
}

void relation_verify(Worker *w, const Relation *relation) {
    if (relation->is_dropped) {
        verify_dropped(w, relation);
        return;
    }
    const Table *base = relation->total.base, *delta = relation->delta.base;
    VERIFY(w, !(relation->is_growing && relation->is_complete) && !relation->is_touched && !delta->built);
    VERIFY(w, (relation->target == base) == !relation->provider);
    /* Input waits in the inboxes of other relations, but a commit leaves nothing behind. */
    bool is_loose = base->may_stay_loose && !base->built;
    VERIFY(w, !relation->is_growing || is_loose || (base->built && !filled_shards(w, relation->target->inboxes)));
    VERIFY(w, !relation->doomed || !table_shards(w, relation->doomed));
    if (store_is_virtual(&relation->total)) {
        VERIFY(w, !RELAXED_LOAD(base->occupied));
    } else {
        table_verify_counts(w, base);
        table_verify_subset(w, delta, base);
    }
    table_verify_counts(w, delta);
    verify_wides(w, relation);
    verify_indexes(w, &relation->total);
    verify_indexes(w, &relation->delta);
    if (relation->storage == DL_LATTICE) verify_values_per_key(w, base, 1);
    if (base->most_per_key) verify_values_per_key(w, base, base->most_per_key);
    if (relation->provider && relation->provider->verify) relation->provider->verify(w, relation);
}
