#include "relations/commit.h"

#include "relations/history.h"
#include "relations/tuples.h"
#include "sets/set_algebra.h"
#include "tables/loose.h"
#include "tables/merge.h"

enum { FREE_UPKEEP = 512, LEAST_GROWTH_BYTES = 8 << 20 };

static Table *table_like(Worker *w, const Relation *relation) {
    return table_new(w, relation->arity, relation->total.base->key_mask, relation->total.base->value_column);
}

void relation_begin_rounds(Worker *w, Relation *relation, bool with_deltas) {
    Table *base = relation->total.base;
    if (!base->built) RELAXED_STORE(base->facts, 0);
    base->built = true;
    if (relation->is_erasable) {
        relation->doomed = table_like(w, relation);
        relation->doomed->built = base->mode == MERGE_ADD;
        relation->doomed->overflow = relation->doomed;
        table_inbox(w, relation->doomed);
    }
    if (with_deltas) {
        base->added = relation->delta.base;
        table_inbox(w, base->added);
    }
    if (!with_deltas && relation->storage == DL_PLAIN && !relation->shape && !relation->size_limit)
        loose_allow(w, base);
    if (relation->provider) relation->target->overflow = relation->target;
    else if (!with_deltas) base->overflow = base;
    else if (!relation->shape) {
        if (!base->overflow || base->overflow == base) base->overflow = table_like(w, relation);
        base->overflow->built = true;
        base->overflow->mode = base->mode;
        /* All that it sees is of one round. */
        base->overflow->lattice =
            (Lattice){base->lattice.join == DL_LATEST ? DL_MAX : base->lattice.join, base->lattice.type};
    }
}

void relation_end_rounds(Worker *w, Relation *relation) {
    relation_clear_delta(w, relation);
    relation->total.base->added = relation->total.base->replaced = NULL;
}

static void drop_index(Worker *w, Table *index) {
    if (!index->built) return;
    table_clear(w, index);
    index->built = false;
}

static void drop_unread_index(Worker *w, Table *index) {
    table_forget_direct(w, index);
    drop_index(w, index);
    w->tables->last_drop = index->dropped_at = ++w->runtime->stamp;
}

void drop_idle_indexes(Worker *w) {
    TableSpace *tables = w->tables;
    size_t before = tables->bytes_at_idle_check, now = w->runtime->pages.used;
    if (now < before + MAX(LEAST_GROWTH_BYTES, before / 64) && !w->runtime->options.eager) return;
    tables->bytes_at_idle_check = now;
    for (size_t i = 0; i < tables->all.count; i++) {
        Table *index = tables->all.items[i];
        const Store *store = index->store;
        bool is_idle = index->built && !index->was_read && !index->dropped_at;
        if (is_idle && store && index != store->base && store->relation->is_complete) drop_unread_index(w, index);
        index->was_read = false;
    }
}

static void drop_delta_indexes(Worker *w, Relation *relation) {
    for (Table *index = relation->delta.base->next; index; index = index->next) drop_index(w, index);
}

void relation_clear_delta(Worker *w, Relation *relation) {
    table_clear(w, relation->delta.base);
    drop_delta_indexes(w, relation);
}

void relation_reopen(Worker *w, Relation *relation) {
    ASSERT(relation->is_complete && !relation->is_growing);
    relation_expect_input(w, relation);
    for (Table *table = relation->total.base; table; table = table->next) {
        table_forget_direct(w, table);
        table_forget_orderings(w, table);
    }
    if (relation->history) history_forget_index(w, relation);
    if (!relation->gains) relation->gains = table_like(w, relation);
    relation->gains->built = true;
    relation->is_complete = false;
}

void relation_note_gains(Worker *w, Relation *relation) {
    queue_projection(w, relation->gains, relation->delta.base);
    run_projections(w);
    tables_merge(w, &relation->gains, 1);
}

void relation_publish_gains(Worker *w, Relation *relation) {
    Table *gains = relation->gains, *delta = relation->delta.base;
    EACH_BIT(shard, table_shards(w, gains)) {
        Segment slots = table_slots(gains, (unsigned)shard);
        EACH_ROW(row, slots, gains->width)
            inbox_add(w, delta, delta->inboxes[0], hash_values(row, gains->width), row, gains->width,
                      row_set(row, gains->width));
    }
    RELAXED_STORE(delta->facts, RELAXED_LOAD(gains->facts));
    RELAXED_STORE(delta->keys, RELAXED_LOAD(gains->keys));
    table_clear(w, gains);
}

void relation_drop(Worker *w, Relation *relation) {
    Table *base = relation->total.base;
    if (base->overflow != base) table_discard(w, base->overflow);
    /* The members of an equivalence class share one set, which none of them may free. */
    base->borrows_sets = relation->storage == DL_EQUIVALENCE;
    for (Table *table = base; table; table = table->next) table_discard(w, table);
    for (Table *table = relation->delta.base; table; table = table->next) table_discard(w, table);
    /* While it publishes, a provider writes to the history of the base table. */
    if (relation->news) relation->news->history = NULL;
    Table *staging = relation->provider ? relation->target : NULL;
    Table *helpers[] = {relation->gains, relation->doomed, relation->news, base->changes, staging};
    for (size_t i = 0; i < sizeof helpers / sizeof *helpers; i++) table_discard(w, helpers[i]);
    relation->is_dropped = true;
}

static size_t count_built(const Table *index) {
    size_t count = 0;
    for (; index; index = index->next) count += index->built;
    return count;
}

/* Removes the facts of `doomed` from `first` and from the built indexes after it. */
static void erase_from_indexes(Worker *w, Table *first, const Table *doomed) {
    Arena mark = w->scratch;
    Table **indexes = arena_alloc(w, &w->scratch, count_built(first) * sizeof *indexes);
    Table **overflows = arena_alloc(w, &w->scratch, count_built(first) * sizeof *overflows);
    size_t count = 0;
    for (Table *index = first; index; index = index->next) {
        if (!index->built) continue;
        overflows[count] = index->overflow;
        indexes[count++] = index;
        index->overflow = NULL;
        index->mode = MERGE_ERASE;
        queue_projection(w, index, doomed);
    }
    run_projections(w);
    tables_merge(w, indexes, count);
    for (size_t i = 0; i < count; i++) {
        indexes[i]->overflow = overflows[i];
        indexes[i]->mode = MERGE_ADD;
    }
    arena_release(w, &w->scratch, mark);
}

static void erase_from_delta(Worker *w, const ShardTask *task) {
    Table *delta = task->table;
    Segment segment = table_segment(w, delta, task->shard, 0);
    uint64_t erased = 0;
    EACH_ROW(row, segment, delta->width) {
        Arena mark = w->scratch;
        Set old = row_set(row, delta->width), left = set_apply(w, SET_DIFFERENCE, old, table_get(task->source, row));
        erased += set_count(old) - set_count(left);
        if (left != old)
            row_put_set(row, delta->width,
                        left ? set_retain(w, &delta->inboxes[0]->shards[task->shard].sets, left) : 0);
        arena_release(w, &w->scratch, mark);
    }
    RELAXED_ADD(delta->facts, -erased);
}

void relation_erase_doomed(Worker *w, Relation *relation) {
    ASSERT(relation->is_erasable && relation->doomed);
    Table *doomed = relation->doomed, *delta = relation->delta.base;
    tables_merge(w, &doomed, 1);
    if (!RELAXED_LOAD(doomed->facts)) return;
    erase_from_indexes(w, relation->total.base, doomed);
    queue_shard_tasks(w, delta, doomed, table_shards(w, delta));
    run_shard_tasks(w, erase_from_delta);
    drop_delta_indexes(w, relation);
    table_clear(w, doomed);
}

static void update_indexes(Worker *w, Relation *const *relations, size_t relation_count) {
    size_t room = 0, count = 0;
    for (size_t i = 0; i < relation_count; i++) room += count_built(relations[i]->total.base->next);
    if (!room) return;
    Table **indexes = arena_alloc(w, &w->scratch, room * sizeof *indexes);
    for (size_t i = 0; i < relation_count; i++) {
        uint64_t added = store_facts(&relations[i]->delta);
        for (Table *index = relations[i]->total.base->next; index && added; index = index->next) {
            if (index->built && index->upkeep > FREE_UPKEEP + store_facts(&relations[i]->total) / 4)
                drop_unread_index(w, index);
            if (!index->built) continue;
            index->upkeep += added;
            indexes[count++] = index;
            queue_projection(w, index, relations[i]->delta.base);
        }
    }
    run_projections(w);
    tables_merge(w, indexes, count);
}

/* Widening reads the summaries and writes what they cover, so no two of these three may be merged at once. */
typedef enum { PLAIN_TURN, WIDENED_TURN, COVERED_TURN, TURNS } Turn;

static Turn turn_of(const Table *table) {
    return table->summaries ? WIDENED_TURN : table->takes_covered ? COVERED_TURN : PLAIN_TURN;
}

/* Only after its one round of rules. */
static bool stays_loose(Worker *w, const Relation *relation, Value round) {
    return round && !relation->total.base->added && loose_leave(w, relation->target);
}

void relations_commit(Worker *w, Relation *const *relations, size_t count, Value round) {
    Arena mark = w->scratch;
    Table **targets = arena_alloc(w, &w->scratch, count * sizeof *targets);
    for (size_t i = 0; i < count; i++) {
        Table *base = relations[i]->total.base;
        ASSERT(base->built && !store_facts(&relations[i]->delta));
        base->round = round;
        if (base->mode != MERGE_ADD) base->replaced = count_built(base->next) ? relations[i]->doomed : NULL;
    }
    for (size_t turn = PLAIN_TURN, merged = 0; turn < TURNS && merged < count; turn++) {
        size_t taken = 0;
        for (size_t i = 0; i < count; i++)
            if (turn_of(relations[i]->target) == turn) {
                merged++;
                if (!stays_loose(w, relations[i], round)) targets[taken++] = relations[i]->target;
            }
        tables_merge(w, targets, taken);
    }
    for (size_t i = 0; i < count; i++) {
        Relation *relation = relations[i];
        if (relation->provider) {
            relation->provider->accept(w, relation, relation->target);
            table_clear(w, relation->target);
        } else if (relation->target->replaced) {
            erase_from_indexes(w, relation->target->next, relation->doomed);
            table_clear(w, relation->doomed);
        }
    }
    update_indexes(w, relations, count);
    arena_release(w, &w->scratch, mark);
}
