#include "storage/custom_storage.h"

#include "storage/news.h"
#include "tables/merge.h"

typedef struct Custom {
    dl_provider provider;
    Values tuples;
} Custom;

/* What a provider puts in a sink is only copied, since a failure here would unwind through the provider's code. */
typedef struct Collector {
    dl_sink sink;
    Worker *w;
    unsigned arity;
    Values values;
    bool has_failed;
} Collector;

typedef struct Addition {
    Collector *collector;
    const Value *rows;
    size_t count;
} Addition;

static void append_rows(Worker *w, void *context) {
    const Addition *addition = context;
    Values *values = &addition->collector->values;
    size_t count = addition->count * addition->collector->arity;
    RESERVE(w, *values, values->count + count + 1);
    memcpy(values->items + values->count, addition->rows, count * sizeof(Value));
    values->count += count;
}

static bool collect(dl_sink *sink, const Value *rows, size_t count) {
    Collector *collector = (Collector *)sink;
    if (count && guarded_as(collector->w, append_rows, &(Addition){collector, rows, count}))
        collector->has_failed = true;
    return !collector->has_failed;
}

static Collector collector_for(Worker *w, const Relation *relation) {
    return (Collector){{collect, w->index}, w, relation->arity, {0}, false};
}

static void require(Worker *w, const Relation *relation, bool succeeded) {
    if (!succeeded) fail(w, DL_STORAGE_FAULT, "the storage of `%s` failed", relation->signature.name);
    check_now(w);
}

static uint64_t size(Worker *w, Relation *relation) {
    const Custom *custom = relation->provider_state;
    uint64_t facts = 0;
    require(w, relation, custom->provider.size(custom->provider.state, &facts));
    return facts;
}

static void accept(Worker *w, Relation *relation, const Table *staged) {
    Custom *custom = relation->provider_state;
    Table *base = relation->total.base;
    TupleSource source = table_tuples(w, staged);
    size_t count = sort_tuples(w, &source, relation->signature.types, &custom->tuples);
    if (!count) return;
    Collector gained = collector_for(w, relation);
    require(w, relation, custom->provider.insert(custom->provider.state, custom->tuples.items, count, &gained.sink));
    for (size_t at = 0; base->added && at < gained.values.count; at += relation->arity) {
        const Value *tuple = gained.values.items + at;
        table_push(w, provider_news(w, relation), tuple, set_of(tuple[base->width]));
    }
    DISCARD(w, gained.values);
    provider_publish(w, relation);
    RELAXED_STORE(base->facts, size(w, relation));
}

static Values matching(Worker *w, const Relation *relation, uint64_t known, const Value *tuple) {
    const Custom *custom = relation->provider_state;
    Collector found = collector_for(w, relation);
    require(w, relation, custom->provider.look_up(custom->provider.state, known, tuple, &found.sink));
    return found.values;
}

static Set values(Worker *w, Relation *relation, uint64_t known, const Value *tuple, unsigned column) {
    Values rows = matching(w, relation, known, tuple);
    size_t count = rows.count / relation->arity;
    for (size_t row = 0; row < count; row++) rows.items[row] = rows.items[row * relation->arity + column];
    Set set = set_of_values(w, rows.items, count);
    DISCARD(w, rows);
    return set;
}

void custom_storage_open(Worker *w, Relation *relation, const dl_provider *provider) {
    static const Provider PROVIDER = {.accept = accept, .values = values, .size = size};
    Custom *custom = NEW(w, Custom);
    custom->provider = *provider;
    relation->provider = &PROVIDER;
    relation->provider_state = custom;
}
