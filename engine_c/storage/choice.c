#include "storage/choice.h"

#include "tables/merge.h"

typedef struct Choice {
    VECTOR(Table *) taken; /* for each domain, the keys that have a fact */
    Values candidates;
} Choice;

static void key_of(const Table *table, const Value *tuple, Value *key) {
    for (unsigned place = 0; place < table->key_count; place++) key[place] = tuple[table->columns[place]];
}

static bool choose(Worker *w, Choice *choice, const Value *tuple) {
    Value key[MAX_ARITY];
    for (size_t i = 0; i < choice->taken.count; i++) {
        key_of(choice->taken.items[i], tuple, key);
        if (table_get(choice->taken.items[i], key)) return false;
    }
    for (size_t i = 0; i < choice->taken.count; i++) {
        key_of(choice->taken.items[i], tuple, key);
        table_put(w, choice->taken.items[i], key, set_of(0));
    }
    return true;
}

static void accept(Worker *w, Relation *relation, const Table *staged) {
    Choice *choice = relation->provider_state;
    Table *base = relation->total.base;
    TupleSource source = table_tuples(w, staged);
    size_t count = sort_tuples(w, &source, relation->signature.types, &choice->candidates);
    for (size_t i = 0; i < count; i++) {
        const Value *tuple = choice->candidates.items + i * relation->arity;
        Value key[MAX_ARITY];
        key_of(base, tuple, key);
        if (choose(w, choice, tuple)) table_push(w, base, key, set_of(tuple[base->value_column]));
        checkpoint(w, 0);
    }
    tables_merge(w, &base, 1);
}

/* Each fact took one key of each domain. */
static void verify(Worker *w, const Relation *relation) {
    const Choice *choice = relation->provider_state;
    for (size_t i = 0; i < choice->taken.count; i++)
        VERIFY(w, RELAXED_LOAD(choice->taken.items[i]->keys) == store_facts(&relation->total));
}

void choice_open(Worker *w, Relation *relation, const dl_relation *declared) {
    static const Provider PROVIDER = {.accept = accept, .verify = verify};
    Choice *choice = NEW(w, Choice);
    for (uint32_t i = 0; i < declared->choice_domain_count; i++) {
        uint64_t domain = declared->choice_domains[i];
        if (domain == low_bits(relation->arity)) continue;
        PUSH(w, choice->taken, table_new(w, relation->arity, domain, __builtin_ctzll(~domain)));
    }
    relation->provider = &PROVIDER;
    relation->provider_state = choice;
}
