#include "relations/relation.h"

#include "tables/merge.h"

static void open_store(Worker *w, Store *store, Relation *relation, unsigned set_column) {
    *store =
        (Store){relation, table_new(w, relation->arity, low_bits(relation->arity) & ~bit(set_column), (int)set_column)};
    store->base->store = store;
}

Relation *relation_new(Worker *w, const dl_relation *declared) {
    ASSERT(declared->set_column < MAX(declared->arity, 1));
    static const int32_t PADDING_TYPE = DL_NUMBER;
    Relation *relation = NEW(w, Relation);
    const int32_t *types =
        declared->arity ? heap_copy(w, declared->types, declared->arity * sizeof *types) : &PADDING_TYPE;
    relation->id = -1;
    relation->signature = (Signature){heap_copy(w, declared->name, strlen(declared->name) + 1), declared->arity, types};
    relation->arity = MAX(declared->arity, 1);
    relation->storage = declared->storage;
    relation->size_limit = declared->size_limit;
    open_store(w, &relation->total, relation, declared->set_column);
    open_store(w, &relation->delta, relation, declared->set_column);
    Table *base = relation->target = relation->total.base;
    if (declared->storage == DL_LATTICE) {
        base->mode = MERGE_JOIN;
        base->lattice = (Lattice){declared->join, types[declared->set_column]};
        if (declared->join == DL_HULL)
            base->changes = table_new(w, relation->arity, base->key_mask, base->value_column);
        relation->is_erasable = true;
    } else if (declared->storage != DL_PLAIN) {
        relation->target = table_new(w, relation->arity, base->key_mask, base->value_column);
        relation->target->built = base->built = true;
    }
    return relation;
}

Table *store_find_index(const Store *store, uint64_t key_mask, int value_column) {
    /* A delta's base table is never built, so probing a delta takes an index like any other. */
    Table *index = store_is_delta(store) ? store->base->next : store->base;
    while (index && (index->key_mask != key_mask || index->value_column != value_column)) index = index->next;
    return index;
}

Table *store_index(Worker *w, Store *store, uint64_t key_mask, int value_column) {
    Table *index = store_find_index(store, key_mask, value_column);
    if (index) return index;
    index = table_new(w, store->relation->arity, key_mask, value_column);
    index->store = store;
    index->overflow = value_column == AS_LIST ? NULL : index; /* a list finds repeats only within one merge */
    index->next = store->base->next;
    return store->base->next = index;
}

static void project_shard(Worker *w, const ShardTask *task) {
    const Table *source = task->source;
    Table *index = task->table;
    unsigned places[MAX_ARITY] = {0}, width = index->width, hole = width + 1;
    for (unsigned to = 0; to <= width; to++) {
        for (unsigned from = 0; from < source->width; from++)
            if (source->columns[from] == index->columns[to]) places[to] = from;
        if (index->columns[to] == source->value_column) hole = to;
    }
    for (unsigned part = 0; part < table_parts(w, source); part++) {
        Segment segment = table_segment(w, source, task->shard, part);
        EACH_ROW(row, segment, source->width) {
            Value values[MAX_ARITY];
            for (unsigned to = 0; to < width; to++) values[to] = row[places[to]];
            Set set = row_set(row, source->width), last = hole == width ? set : set_of(row[places[width]]);
            if (hole < width && !set_is_single(set)) {
                table_push_product(w, index, values, hole, set, last);
                continue;
            }
            if (hole < width) values[hole] = set_single_value(set);
            table_push(w, index, values, last);
        }
        checkpoint(w, segment.count);
    }
}

void queue_projection(Worker *w, Table *index, const Table *source) {
    ASSERT(!table_is_list(source) && index != source);
    queue_shard_tasks(w, index, source, table_shards(w, source));
}

void run_projections(Worker *w) { run_shard_tasks(w, project_shard); }

/* The rows of a delta have distinct keys, and outlive its indexes. */
static void borrow_shard(Worker *w, const ShardTask *task) {
    Table *index = task->table;
    Segment rows = table_segment(w, task->source, task->shard, 0);
    table_reserve(w, index, task->shard, 2 * rows.count);
    table_place_all(index, task->shard, rows);
}

void index_build(Worker *w, Table *index) {
    ASSERT(index->store && w->index == 0);
    index->upkeep = 0;
    index->was_read = true;
    if (index->built) return;
    bool must_finish = w->runtime->must_finish;
    w->runtime->must_finish = true;
    Table *base = index->store->base;
    RELAXED_STORE(index->facts, 0);
    index->borrows_sets = index != base && index->key_mask == base->key_mask && !table_is_list(index);
    if (index->borrows_sets) {
        index->spread = base->inboxes[0] ? base->inboxes[0]->spread : PILED;
        queue_shard_tasks(w, index, base, table_shards(w, base));
        run_shard_tasks(w, borrow_shard);
    } else if (index != base) {
        index->has_repeats = !base->built && !store_is_delta(index->store);
        queue_projection(w, index, base);
        run_projections(w);
    }
    index->built = true;
    tables_merge(w, &index, 1);
    index->has_repeats = false;
    if (index->store->relation->is_complete) table_drop_inboxes(w, index);
    w->runtime->must_finish = must_finish;
}
