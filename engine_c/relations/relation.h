/*
 * A relation has two stores: all its facts, and those that the last round added. Each store has a base
 * table, keyed on every column but one, and whichever other indexes the plans have asked for. An index is
 * built when a plan is about to read it, follows the deltas from then on, and is dropped if it goes unread.
 */
#ifndef DL_RELATION_H
#define DL_RELATION_H

#include "tables/table.h"
#include "values/dictionary.h"

typedef struct Relation Relation;

typedef struct Signature {
    const char *name;
    unsigned arity; /* as declared, so it may be 0 */
    const int32_t *types;
} Signature;

typedef struct Store {
    Relation *relation;
    Table *base; /* its `next` leads to the other indexes */
} Store;

/*
 * Storage that is not just the facts derived. Rules write to a staging table, and between rounds the provider
 * decides what that means for the base table. Whatever it adds there must also reach the delta.
 */
typedef struct Provider {
    void (*accept)(Worker *w, Relation *relation, const Table *staged);
    /* The round since which a fact holds, if the base table's history cannot tell. */
    Value (*round_of)(const Relation *relation, const Value *tuple);
    /*
     * Set when the provider keeps the facts itself, and the base table stays empty: the values of one column among the
     * facts that agree with `tuple` in the `known` columns. For any worker; the set may be in its scratch arena.
     */
    Set (*values)(Worker *w, Relation *relation, uint64_t known, const Value *tuple, unsigned column);
    uint64_t (*size)(Worker *w, Relation *relation);
    /* The invariants of its own state, between rounds. May be NULL. */
    void (*verify)(Worker *w, const Relation *relation);
} Provider;

struct Relation {
    int32_t id;
    Signature signature;
    unsigned arity; /* at least 1 */
    dl_storage storage;
    uint64_t size_limit;
    Store total, delta;
    Table *target; /* where rules and input put facts: the base table, or a provider's staging table */
    Table *doomed; /* the facts that subsumption is about to remove */
    Table *gains;  /* see relation_reopen */
    Table *news;   /* see provider_news */
    const Provider *provider;
    void *provider_state;
    Shape *shape; /* set when the facts are the records of this shape */

    bool is_growing;  /* its stratum is running */
    bool is_complete; /* its stratum has run */
    bool is_erasable;
    bool is_dropped;
    bool is_touched; /* rules wrote to it in this round */
    uint64_t facts_at_start, rounds_ended;
    double stratum_seconds;
    VECTOR(struct Rule *) rules;
    VECTOR(struct Variant *) readers; /* the rules of its own stratum that join its delta */
    struct Statistics *statistics;
    struct History *history;
};

/* Storage other than DL_PLAIN and DL_LATTICE still needs its provider: see storage_open. */
Relation *relation_new(Worker *w, const dl_relation *declared);

/* An upper bound while the facts are unmerged input, an estimate if the store is virtual, and otherwise exact. */
static inline uint64_t store_facts(const Store *store) { return RELAXED_LOAD(store->base->facts); }
static inline bool store_is_delta(const Store *store) { return store == &store->relation->delta; }
static inline bool store_is_virtual(const Store *store) {
    return store->relation->provider && store->relation->provider->values && !store_is_delta(store);
}

/* NULL if no plan has asked for this index yet. */
Table *store_find_index(const Store *store, uint64_t key_mask, int value_column);
Table *store_index(Worker *w, Store *store, uint64_t key_mask, int value_column);
/* Makes an index ready to be probed. */
void index_build(Worker *w, Table *index);
/* Queues the shard tasks that post the facts of `source` to `index`. run_projections runs them. */
void queue_projection(Worker *w, Table *index, const Table *source);
void run_projections(Worker *w);

#endif
