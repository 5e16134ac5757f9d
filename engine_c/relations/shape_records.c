#include "relations/shape_records.h"

#include "relations/commit.h"
#include "tables/merge.h"

Relation *shape_relation(Worker *w, Shape *shape) {
    if (shape->records) return shape->records;
    const int32_t types[MAX_ARITY] = {0};
    shape->records = relation_new(
        w, &(dl_relation){.name = shape->name, .arity = shape->arity + 1, .types = types, .set_column = shape->arity});
    shape->records->shape = shape;
    return shape->records;
}

void shape_index_records(Worker *w, Shape *shape) {
    Value end = (Value)RELAXED_LOAD(w->dictionary->records.count);
    if (shape->indexed_until == end) return;
    Relation *relation = shape->records;
    relation_begin_rounds(w, relation, true);
    for (Value record = shape->indexed_until; record < end; record++) {
        const Value *words = record_words(w->dictionary, record);
        if (words[0] == shape->id) table_push(w, relation->target, words + 1, set_of(record));
    }
    shape->indexed_until = end;
    relations_commit(w, &relation, 1, 0);
    relation_end_rounds(w, relation);
}
