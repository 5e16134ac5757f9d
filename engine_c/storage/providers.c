/* What the providers that keep their own facts have in common. */
#include "storage/providers.h"

#include "tables/merge.h"

Table *provider_news(Worker *w, Relation *relation) {
    const Table *base = relation->total.base;
    if (!relation->news) relation->news = table_new(w, relation->arity, base->key_mask, base->value_column);
    relation->news->built = true;
    return relation->news;
}

void provider_publish(Worker *w, Relation *relation) {
    Table *news = relation->news;
    if (!news) return;
    const Table *base = relation->total.base;
    news->added = base->added;
    news->history = base->history;
    news->round = base->round;
    tables_merge(w, &news, 1);
    news->history = NULL;
    table_clear(w, news);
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

size_t provider_copy_tuples(Worker *w, Relation *relation, Values *tuples) {
    Value tuple[MAX_ARITY] = {0};
    tuples->count = 0;
    if (store_facts(&relation->total)) copy_from_column(w, relation, tuple, 0, tuples);
    return tuples->count / relation->arity;
}
