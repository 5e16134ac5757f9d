#include "statistics.h"

#include <math.h>

enum { SAMPLE_SIZE = 1024, SMALL_SAMPLE_SIZE = 256, LARGE_RELATION = 1 << 16 };

typedef struct Estimate {
    uint64_t columns;
    double distinct, skew;
} Estimate;

typedef struct Statistics {
    uint64_t facts, stamp; /* when it was sampled */
    uint64_t unindexed_records;
    size_t count;
    Values sample;
    double sharing;
    VECTOR(Estimate) estimates;
} Statistics;

static Value value_near(Set set, double fraction) {
    SetCursor cursor = set_cursor(set);
    Value value = 0;
    cursor.at = (uint64_t)(fraction * (double)cursor.end);
    if (set_read(&cursor, &value, 1)) return value;
    cursor = set_cursor(set);
    set_read(&cursor, &value, 1);
    return value;
}

static void add_to_sample(Worker *w, Statistics *statistics, const Table *table, const Value *row, Value value) {
    size_t arity = table->width + 1;
    RESERVE(w, statistics->sample, (statistics->count + 1) * arity);
    Value *tuple = statistics->sample.items + statistics->count++ * arity;
    for (unsigned place = 0; place < table->width; place++) tuple[table->columns[place]] = row[place];
    tuple[table->value_column] = value;
}

/* The gaps between sampled facts are geometric, which is the same as picking each fact by the toss of a coin. */
static double next_gap(uint64_t *seed, double rate) {
    return rate >= 1 ? 1 : 1 + floor(log((double)(next_random(seed) >> 11 | 1) * 0x1p-53) / log1p(-rate));
}

static void take_sample(Worker *w, Statistics *statistics, const Table *table) {
    double rate = (statistics->facts > LARGE_RELATION ? SAMPLE_SIZE : SMALL_SAMPLE_SIZE) / (double)statistics->facts;
    uint64_t seed = 0;
    double skip = next_gap(&seed, rate) - 1, unshared = 0;
    EACH_BIT(shard, table_shards(w, table)) {
        for (unsigned part = 0; part < table_parts(w, table); part++) {
            Segment segment = table_segment(table, (unsigned)shard, part);
            EACH_ROW(row, segment, table->width) {
                Set set = row_set(row, table->width);
                double count = (double)set_count(set);
                for (; skip < count; skip += next_gap(&seed, rate)) {
                    Arena mark = w->scratch;
                    add_to_sample(w, statistics, table, row, rate >= 1 ? set_values(w, set)[(size_t)skip] : value_near(set, skip / count));
                    arena_release(w, &w->scratch, mark);
                    unshared += set_is_shared(set) ? 1.0 / MAX(RELAXED_LOAD(shared_header(set)->holders), 1) : 1;
                }
                skip -= count;
            }
            checkpoint(w, segment.count / 4);
        }
    }
    statistics->sharing = statistics->count ? unshared / (double)statistics->count : 1;
}

void statistics_refresh(Worker *w, Relation *relation) {
    if (!relation->statistics) relation->statistics = NEW(w, Statistics);
    Statistics *statistics = relation->statistics;
    uint64_t facts = store_facts(&relation->total);
    if (relation->shape) {
        uint32_t pending = RELAXED_LOAD(w->engine->records.count) - (uint32_t)relation->shape->indexed_until;
        statistics->unindexed_records = pending / w->engine->shapes.count;
    }
    if (facts <= 2 * statistics->facts && 2 * facts >= statistics->facts) return;
    statistics->facts = facts;
    statistics->stamp = ++w->engine->stamp;
    statistics->count = statistics->estimates.count = 0;
    if (facts) take_sample(w, statistics, relation->total.base);
}

/* Haas and Stokes's Duj1 for the distinct values, and the rate of collisions for the skew. */
static Estimate measure(Worker *w, const Statistics *statistics, unsigned arity, uint64_t columns) {
    enum { SLOTS = 4 * SAMPLE_SIZE };
    size_t mask = 3;
    while (mask < 2 * statistics->count && mask < SLOTS) mask = 2 * mask + 1;
    Arena mark = w->scratch;
    struct Seen {
        uint32_t hash, times;
    } *seen = memset(arena_alloc(w, &w->scratch, (mask + 1) * sizeof *seen), 0, (mask + 1) * sizeof *seen);
    double distinct = 0, once = 0, pairs = 0, sampled = (double)statistics->count, facts = MAX((double)statistics->facts, sampled);
    for (size_t i = 0; i < statistics->count; i++) {
        uint64_t hash = 0;
        EACH_BIT(column, columns) hash = hash_mix(hash, (uint32_t)statistics->sample.items[i * arity + column]);
        size_t at = hash >> 32;
        while (seen[at & mask].times && seen[at & mask].hash != (uint32_t)hash) at++;
        uint32_t before = seen[at & mask].times++;
        seen[at & mask].hash = (uint32_t)hash;
        distinct += before == 0;
        once += (before == 0) - (before == 1);
        pairs += before;
    }
    arena_release(w, &w->scratch, mark);
    distinct = sampled * distinct / (sampled - once + once * sampled / facts);
    double own_group = 1 + (pairs ? (facts - 1) * 2 * pairs / (sampled * (sampled - 1)) : 0);
    return (Estimate){columns, distinct, MAX(1, own_group * distinct / facts)};
}

static Estimate estimate(Worker *w, const Relation *relation, uint64_t columns) {
    Statistics *statistics = relation->statistics;
    if (!statistics->count) return (Estimate){columns, pow(estimate_facts(&relation->total), 0.7), 1};
    for (size_t i = 0; i < statistics->estimates.count; i++)
        if (statistics->estimates.items[i].columns == columns) return statistics->estimates.items[i];
    Estimate measured = measure(w, statistics, relation->arity, columns);
    PUSH(w, statistics->estimates, measured);
    return measured;
}

double estimate_facts(const Store *store) {
    const Statistics *statistics = store->relation->statistics;
    return (double)MAX(store_facts(store) + statistics->unindexed_records, 1);
}

double estimate_distinct(Worker *w, const Store *store, uint64_t columns) {
    const Relation *relation = store->relation;
    double facts = estimate_facts(store), keys = (double)RELAXED_LOAD(store->base->keys);
    if (!columns) return 1;
    if (columns == low_bits(relation->arity) || (relation->shape && columns >> relation->shape->arity)) return facts;
    if (keys && columns == store->base->key_mask) return keys;
    double most = keys && !(columns & ~store->base->key_mask) ? keys : facts;
    for (const Table *index = relation->total.base; index; index = index->next)
        if (index->built && index->key_mask == columns) return MIN(most, (double)MAX(RELAXED_LOAD(index->keys), 1));
    double distinct = estimate(w, relation, columns).distinct;
    return MIN(most, MAX(distinct, 1));
}

double estimate_skew(Worker *w, const Relation *relation, uint64_t columns) { return estimate(w, relation, columns).skew; }

double estimate_constant_share(const Rule *rule, Literal *atom, const Relation *relation) {
    const Statistics *statistics = relation->statistics;
    if (!statistics->count) return 0.1;
    if (atom->sampled == statistics->stamp) return atom->constant_share;
    double matching = 0.3;
    for (size_t i = 0; i < statistics->count; i++) {
        bool matches = true;
        for (unsigned column = 0; matches && column < relation->arity; column++) {
            int variable = atom->arguments[column];
            matches = variable == NO_VARIABLE || rule->roles[variable] != DL_CONSTANT ||
                      rule->values[variable] == statistics->sample.items[i * relation->arity + column];
        }
        matching += matches;
    }
    atom->sampled = statistics->stamp;
    return atom->constant_share = matching / ((double)statistics->count + 0.3);
}

double estimate_sharing(const Relation *relation) { return relation->statistics->count ? relation->statistics->sharing : 1; }
