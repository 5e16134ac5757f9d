#include "relations/tuples.h"

void relation_expect_input(Worker *w, Relation *relation) {
    if (relation->is_complete) index_build(w, relation->total.base);
}

void relation_add_tuples(Worker *w, Relation *relation, const Value *tuples, size_t count) {
    static const Value PADDING = 0;
    if (relation->signature.arity) table_add_tuples(w, relation->target, tuples, count);
    else table_add_tuples(w, relation->target, &PADDING, MIN(count, 1));
}

static void copy_from_column(Worker *w, Relation *relation, Value *tuple, unsigned column, Values *tuples) {
    Arena mark = w->scratch;
    Set set = relation->provider->values(w, relation, low_bits(column), tuple, column);
    const Value *values = set_values(w, set);
    for (size_t i = 0, count = set_count(set); i < count; i++) {
        tuple[column] = values[i];
        if (column + 1 < relation->arity) {
            copy_from_column(w, relation, tuple, column + 1, tuples);
            continue;
        }
        RESERVE(w, *tuples, tuples->count + relation->arity);
        copy_values(tuples->items + tuples->count, tuple, relation->arity);
        tuples->count += relation->arity;
    }
    checkpoint(w, set_count(set));
    arena_release(w, &w->scratch, mark);
}

static size_t sort_virtual_tuples(Worker *w, Relation *relation, Values *sorted) {
    Value tuple[MAX_ARITY] = {0};
    Values tuples = {0};
    if (store_facts(&relation->total)) copy_from_column(w, relation, tuple, 0, &tuples);
    TupleSource source = tuples_in_array(tuples.items, tuples.count / relation->arity, relation->arity);
    size_t count = sort_tuples(w, &source, relation->signature.types, sorted);
    DISCARD(w, tuples);
    return count;
}

size_t relation_sorted_tuples(Worker *w, Relation *relation, Values *sorted) {
    if (store_is_virtual(&relation->total)) return sort_virtual_tuples(w, relation, sorted);
    TupleSource source = table_tuples(w, relation->total.base);
    return sort_tuples(w, &source, relation->signature.types, sorted);
}
