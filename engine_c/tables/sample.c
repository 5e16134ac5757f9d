#include "tables/sample.h"

#include <math.h>

#include "runtime/pool.h"

enum { LARGE_SAMPLE = 1024, SMALL_SAMPLE = 256, MOST_SAMPLED = 2 * LARGE_SAMPLE, LARGE_POPULATION = 1 << 14 };

static Value value_near(Set set, double fraction) {
    SetCursor cursor = set_cursor(set);
    Value value = 0;
    cursor.at = (uint64_t)(fraction * (double)cursor.end);
    if (set_read(&cursor, &value, 1)) return value;
    cursor = set_cursor(set);
    set_read(&cursor, &value, 1);
    return value;
}

typedef struct Sampling {
    const Table *table;
    Value *tuples;
    double rate;
    bool by_key;
    uint8_t shards[SHARDS];           /* those that hold anything */
    _Atomic uint64_t count, unshared; /* the second is in 255ths */
} Sampling;

static void add_to_sample(const Worker *w, Sampling *sampling, const Value *row, Set set, Value value) {
    const Table *table = sampling->table;
    size_t at = pool_add(w, &sampling->count, 1);
    if (at >= MOST_SAMPLED) return;
    Value *tuple = sampling->tuples + at * (table->width + 1);
    for (unsigned place = 0; place < table->width; place++) tuple[table->columns[place]] = row[place];
    tuple[table->value_column] = value;
    pool_add(w, &sampling->unshared,
             UINT8_MAX / (set_is_shared(set) ? MAX(RELAXED_LOAD(shared_header(set)->holders), 1u) : 1));
}

/* The gaps between sampled facts are geometric, which is the same as picking each fact by the toss of a coin. */
static double next_gap(uint64_t *seed, double rate) {
    return rate >= 1 ? 1 : 1 + floor(log((double)(next_random(seed) >> 11 | 1) * 0x1p-53) / log1p(-rate));
}

static void sample_shard(Worker *w, void *context, size_t task) {
    enum { LOOKAHEAD = 16 };
    Sampling *sampling = context;
    const Table *table = sampling->table;
    unsigned shard = sampling->shards[task];
    uint64_t seed = (uint64_t)shard << 32;
    size_t ahead = LOOKAHEAD * (table->width + SET_WORDS);
    double skip = next_gap(&seed, sampling->rate) - 1;
    for (unsigned part = 0; part < table_parts(w, table); part++) {
        Segment segment = table_segment(w, table, shard, part);
        EACH_ROW(row, segment, table->width) {
            if (!sampling->by_key && (size_t)(row_end - row) > ahead) set_prefetch(row_set(row + ahead, table->width));
            Set set = row_set(row, table->width);
            double count = sampling->by_key ? 1 : (double)set_count(set);
            for (; skip < count; skip += next_gap(&seed, sampling->rate)) {
                Arena mark = w->scratch;
                add_to_sample(w, sampling, row, set,
                              sampling->rate >= 1 && skip ? set_values(w, set)[(size_t)skip]
                                                          : value_near(set, skip / count));
                arena_release(w, &w->scratch, mark);
            }
            skip -= count;
        }
        checkpoint(w, segment.count / 4);
    }
}

void sample_draw(Worker *w, Sample *sample, const Table *table, bool by_key) {
    size_t arity = table->width + 1;
    sample->population = (double)(by_key ? RELAXED_LOAD(table->keys) : RELAXED_LOAD(table->facts));
    double wanted = sample->population > LARGE_POPULATION ? LARGE_SAMPLE : SMALL_SAMPLE;
    Arena mark = w->scratch;
    Value *tuples = arena_alloc(w, &w->scratch, MOST_SAMPLED * arity * sizeof *tuples);
    Sampling sampling = {table, tuples, wanted / MAX(sample->population, 1), by_key, {0}, 0, 0};
    size_t tasks = 0;
    EACH_BIT(shard, table_shards(w, table)) sampling.shards[tasks++] = (uint8_t)shard;
    pool_run(w, sample_shard, &sampling, tasks);
    sample->count = MIN(RELAXED_LOAD(sampling.count), MOST_SAMPLED);
    sample->sharing = sample->count ? (double)RELAXED_LOAD(sampling.unshared) / UINT8_MAX / (double)sample->count : 1;
    RESERVE(w, sample->tuples, sample->count * arity + 1);
    memcpy(sample->tuples.items, tuples, sample->count * arity * sizeof *tuples);
    arena_release(w, &w->scratch, mark);
}
