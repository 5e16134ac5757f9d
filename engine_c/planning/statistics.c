#include "planning/statistics.h"

#include <math.h>

#include "tables/sample.h"

typedef struct Estimate {
    uint64_t columns;
    bool by_key;
    double distinct, agreement;
} Estimate;

typedef struct Statistics {
    uint64_t stamp; /* when it was sampled */
    uint64_t unindexed_records;
    Sample of_facts, of_keys; /* the second is empty when it would say the same */
    VECTOR(Estimate) estimates;
} Statistics;

void statistics_refresh(Worker *w, Relation *relation) {
    if (!relation->statistics) relation->statistics = NEW(w, Statistics);
    Statistics *statistics = relation->statistics;
    if (relation->shape) {
        uint32_t pending = RELAXED_LOAD(w->dictionary->records.count) - (uint32_t)relation->shape->indexed_until;
        statistics->unindexed_records = pending / w->dictionary->shapes.count;
    }
    const Table *base = relation->total.base;
    double facts = (double)RELAXED_LOAD(base->facts), keys = (double)RELAXED_LOAD(base->keys);
    if (facts <= 2 * statistics->of_facts.population && 2 * facts >= statistics->of_facts.population) return;
    statistics->stamp = ++w->runtime->stamp;
    statistics->estimates.count = statistics->of_keys.count = 0;
    sample_draw(w, &statistics->of_facts, base, false);
    if (base->key_count > 1 && keys && facts > 2 * keys) sample_draw(w, &statistics->of_keys, base, true);
}

static bool suits_key_sample(const Relation *relation, uint64_t columns) {
    return relation->statistics->of_keys.count && !(columns & ~relation->total.base->key_mask);
}

static const Sample *sample_of(const Relation *relation, bool by_key) {
    return by_key ? &relation->statistics->of_keys : &relation->statistics->of_facts;
}

/* Haas and Stokes's Duj1 for the distinct values, and the rate of collisions for the agreement. */
static Estimate measure(Worker *w, const Relation *relation, uint64_t columns, bool by_key) {
    const Sample *sample = sample_of(relation, by_key);
    size_t mask = 3;
    while (mask < 2 * sample->count) mask = 2 * mask + 1;
    Arena mark = w->scratch;
    struct Seen {
        uint32_t hash, times;
    } *seen = memset(arena_alloc(w, &w->scratch, (mask + 1) * sizeof *seen), 0, (mask + 1) * sizeof *seen);
    double distinct = 0, once = 0, pairs = 0, sampled = (double)sample->count,
           population = MAX(sample->population, sampled);
    for (size_t i = 0; i < sample->count; i++) {
        uint64_t hash = 0;
        EACH_BIT(column, columns) hash = hash_mix(hash, (uint32_t)sample->tuples.items[i * relation->arity + column]);
        size_t at = hash >> 32;
        while (seen[at & mask].times && seen[at & mask].hash != (uint32_t)hash) at++;
        uint32_t before = seen[at & mask].times++;
        seen[at & mask].hash = (uint32_t)hash;
        distinct += before == 0;
        once += (before == 0) - (before == 1);
        pairs += before;
    }
    arena_release(w, &w->scratch, mark);
    distinct = sampled * distinct / (sampled - once + once * sampled / population);
    /* One collision in a sample proves little. */
    return (Estimate){columns, by_key, distinct, pairs > 1 ? 2 * (pairs - 1) / (sampled * (sampled - 1)) : 0};
}

static Estimate estimate(Worker *w, const Relation *relation, uint64_t columns, bool by_key) {
    Statistics *statistics = relation->statistics;
    if (!statistics->of_facts.count) return (Estimate){columns, by_key, pow(estimate_facts(&relation->total), 0.7), 0};
    for (const Estimate *known = statistics->estimates.items;
         known && known < statistics->estimates.items + statistics->estimates.count; known++)
        if (known->columns == columns && known->by_key == by_key) return *known;
    Estimate measured = measure(w, relation, columns, by_key);
    PUSH(w, statistics->estimates, measured);
    return measured;
}

double estimate_facts(const Store *store) {
    return (double)MAX(store_facts(store) + store->relation->statistics->unindexed_records, 1);
}

double estimate_distinct(Worker *w, const Store *store, uint64_t columns) {
    const Relation *relation = store->relation;
    double facts = estimate_facts(store), keys = (double)RELAXED_LOAD(store->base->keys);
    if (!columns) return 1;
    if (columns == low_bits(relation->arity) || (relation->shape && columns >> relation->shape->arity)) return facts;
    if (keys && columns == store->base->key_mask) return keys;
    double most = keys && !(columns & ~store->base->key_mask) ? keys : facts;
    for (const Table *index = relation->total.base; index; index = index->next)
        if (index->key_mask == columns && index->built && !store_is_virtual(&relation->total))
            return MIN(most, (double)MAX(RELAXED_LOAD(index->keys), 1));
    double distinct = estimate(w, relation, columns, suits_key_sample(relation, columns)).distinct;
    return MIN(most, MAX(distinct, 1));
}

double estimate_agreement(Worker *w, const Relation *relation, uint64_t columns, uint64_t counted) {
    return estimate(w, relation, columns, suits_key_sample(relation, counted)).agreement;
}

static double share_with_constants(const Rule *rule, const Literal *atom, const Sample *sample) {
    static const double UNSEEN = 0.5; /* a constant that the sample missed is rare, but probably not absent */
    unsigned arity = atom->relation->arity;
    double matching = UNSEEN;
    for (size_t i = 0; i < sample->count; i++) {
        bool matches = true;
        for (unsigned column = 0; matches && column < arity; column++) {
            int variable = atom->arguments[column];
            matches = variable == NO_VARIABLE || rule->roles[variable] != DL_CONSTANT ||
                      rule->values[variable] == sample->tuples.items[i * arity + column];
        }
        matching += matches;
    }
    return matching / ((double)sample->count + UNSEEN);
}

double estimate_constant_share(const Rule *rule, Literal *atom, uint64_t counted) {
    const Relation *relation = atom->relation;
    if (!relation->statistics->of_facts.count) return 0.1;
    if (atom->sampled != relation->statistics->stamp) {
        atom->sampled = relation->statistics->stamp;
        for (int by_key = 0; by_key < 2; by_key++)
            atom->constant_shares[by_key] = share_with_constants(rule, atom, sample_of(relation, by_key));
    }
    return atom->constant_shares[suits_key_sample(relation, counted)];
}

double estimate_sharing(const Relation *relation) {
    return relation->statistics->of_facts.count ? relation->statistics->of_facts.sharing : 1;
}
