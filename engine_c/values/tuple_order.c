/*
 * Each column is turned into unsigned keys with the order of its values. The source is read three times: to rank its
 * ids, to count the tuples of each bucket, and to put them there. Each bucket then fits the cache, and is sorted alone,
 * so that no second copy of the whole is needed.
 */
#include "values/tuple_order.h"

#include "runtime/pool.h"
#include "values/order.h"
#include "values/radix.h"
#include "values/ranks.h"

enum { FEW_TUPLES = 12, BUCKET_TUPLES = 2048, EAGER_BUCKET_TUPLES = 4, MOST_BUCKET_BITS = 11, LARGEST_SHARE = 32 };
enum { ARRAY_PART_TUPLES = 1 << 16 };

typedef struct Bounds {
    uint32_t least, greatest;
} Bounds;

typedef struct Sort {
    const TupleSource *source;
    const int32_t *types;
    unsigned arity;
    Ranks *ranks;   /* by column */
    Bounds *bounds; /* of the first column's keys, by part */
    uint32_t least;
    unsigned shift;
    size_t buckets;
    size_t *next;   /* by part and bucket: first a count, and then where the next tuple goes */
    size_t *starts; /* by bucket, and then the end */
    size_t *kept;   /* by bucket, without repeats */
    size_t largest; /* that one worker sorts */
    Value *tuples;
    TupleVisitor *visitor;
} Sort;

static bool is_ranked(int32_t type) { return type >= DL_LONG; }

static void read_part(Worker *w, void *context, size_t part) {
    const Sort *sort = context;
    sort->source->read(w, sort->source, part, sort->visitor, context);
}

static void visit_all(Worker *w, Sort *sort, TupleVisitor *visitor) {
    sort->visitor = visitor;
    pool_run(w, read_part, sort, sort->source->parts);
}

static void survey(Worker *w, void *context, size_t part, Value *tuples, size_t count) {
    const Sort *sort = context;
    size_t arity = sort->arity, end = count * arity;
    for (size_t column = 0; column < arity; column++) {
        if (!is_ranked(sort->types[column])) continue;
        for (size_t at = column; at < end; at += arity) PREFETCH(rank_home(&sort->ranks[column], tuples[at]));
        for (size_t at = column; at < end; at += arity) rank_note(&sort->ranks[column], tuples[at]);
    }
    Bounds bounds = sort->bounds[part];
    for (size_t at = 0; at < end; at += arity) {
        bounds.least = MIN(bounds.least, scalar_key(sort->types[0], tuples[at]));
        bounds.greatest = MAX(bounds.greatest, scalar_key(sort->types[0], tuples[at]));
    }
    sort->bounds[part] = bounds;
    checkpoint(w, count);
}

static void to_keys(const Sort *sort, size_t column, Value *tuples, size_t count) {
    size_t arity = sort->arity, end = count * arity;
    int32_t type = sort->types[column];
    const Ranks *ranks = &sort->ranks[column];
    for (size_t at = column; is_ranked(type) && at < end; at += arity) PREFETCH(rank_home(ranks, tuples[at]));
    for (size_t at = column; at < end; at += arity)
        tuples[at] = (Value)(is_ranked(type) ? rank_note(ranks, tuples[at])->rank : scalar_key(type, tuples[at]));
}

static void from_keys(const Sort *sort, Value *tuples, size_t count) {
    for (size_t column = 0, arity = sort->arity; column < arity; column++) {
        int32_t type = sort->types[column];
        const Value *ids = sort->ranks[column].ids.items;
        for (size_t at = column; at < count * arity; at += arity)
            tuples[at] = is_ranked(type) ? ids[tuples[at]] : scalar_of_key(type, (uint32_t)tuples[at]);
    }
}

static size_t bucket_of(const Sort *sort, Value key) { return (uint64_t)((uint32_t)key - sort->least) >> sort->shift; }

static void count_by_bucket(Worker *w, void *context, size_t part, Value *tuples, size_t count) {
    const Sort *sort = context;
    size_t *counts = sort->next + part * sort->buckets;
    to_keys(sort, 0, tuples, count);
    for (size_t i = 0; i < count; i++) counts[bucket_of(sort, tuples[i * sort->arity])]++;
    checkpoint(w, count);
}

static void put_in_buckets(Worker *w, void *context, size_t part, Value *tuples, size_t count) {
    const Sort *sort = context;
    size_t *next = sort->next + part * sort->buckets;
    unsigned arity = sort->arity;
    for (size_t column = 0; column < arity; column++) to_keys(sort, column, tuples, count);
    for (size_t i = 0; i < count; i++, tuples += arity)
        copy_values(sort->tuples + next[bucket_of(sort, tuples[0])]++ * arity, tuples, arity);
    checkpoint(w, count);
}

static void choose_buckets(Worker *w, Sort *sort) {
    Bounds whole = {UINT32_MAX, 0};
    for (size_t part = 0; part < sort->source->parts; part++)
        whole = (Bounds){MIN(whole.least, sort->bounds[part].least), MAX(whole.greatest, sort->bounds[part].greatest)};
    if (is_ranked(sort->types[0])) whole = (Bounds){0, (uint32_t)sort->ranks[0].ids.count - 1};
    size_t bucket_tuples = w->runtime->options.eager ? EAGER_BUCKET_TUPLES : BUCKET_TUPLES;
    size_t most = MIN(sort->source->count / bucket_tuples + 1, bit(MOST_BUCKET_BITS));
    sort->least = whole.least;
    while (bucket_of(sort, (Value)whole.greatest) >= most) sort->shift++;
    sort->buckets = bucket_of(sort, (Value)whole.greatest) + 1;
    sort->largest = MAX(sort->source->count / LARGEST_SHARE, 4 * bucket_tuples);
}

static void turn_counts_into_places(Sort *sort) {
    size_t start = 0;
    for (size_t bucket = 0; bucket < sort->buckets; bucket++) {
        sort->starts[bucket] = start;
        for (size_t part = 0; part < sort->source->parts; part++) {
            size_t *next = &sort->next[part * sort->buckets + bucket], count = *next;
            *next = start;
            start += count;
        }
    }
    ASSERT(start == sort->source->count);
    sort->starts[sort->buckets] = start;
}

static size_t drop_repeats(Value *tuples, size_t count, unsigned arity) {
    size_t kept = MIN(count, 1);
    for (size_t i = 1; i < count; i++) {
        if (same_values(tuples + i * arity, tuples + (kept - 1) * arity, arity)) continue;
        if (kept != i) copy_values(tuples + kept * arity, tuples + i * arity, arity);
        kept++;
    }
    return kept;
}

static size_t bucket_size(const Sort *sort, size_t bucket) { return sort->starts[bucket + 1] - sort->starts[bucket]; }
static Value *bucket_tuples(const Sort *sort, size_t bucket) {
    return sort->tuples + sort->starts[bucket] * sort->arity;
}

static void finish_bucket(Worker *w, void *context, size_t bucket) {
    const Sort *sort = context;
    size_t count = bucket_size(sort, bucket);
    Value *tuples = bucket_tuples(sort, bucket);
    if (count <= sort->largest) radix_sort_alone(w, (uint32_t *)tuples, count, sort->arity, sort->arity);
    sort->kept[bucket] = sort->source->may_repeat ? drop_repeats(tuples, count, sort->arity) : count;
    from_keys(sort, tuples, sort->kept[bucket]);
    checkpoint(w, count);
}

static size_t sort_buckets(Worker *w, Sort *sort) {
    for (size_t bucket = 0; bucket < sort->buckets; bucket++)
        if (bucket_size(sort, bucket) > sort->largest)
            radix_sort(w, (uint32_t *)bucket_tuples(sort, bucket), bucket_size(sort, bucket), sort->arity, sort->arity);
    pool_run(w, finish_bucket, sort, sort->buckets);
    size_t count = 0;
    for (size_t bucket = 0; bucket < sort->buckets; count += sort->kept[bucket++])
        if (count != sort->starts[bucket])
            memmove(sort->tuples + count * sort->arity, bucket_tuples(sort, bucket),
                    sort->kept[bucket] * sort->arity * sizeof(Value));
    return count;
}

static void *zeroed_scratch(Worker *w, size_t bytes) { return memset(arena_alloc(w, &w->scratch, bytes), 0, bytes); }

static size_t sort_many(Worker *w, Sort *sort) {
    const TupleSource *source = sort->source;
    Arena mark = w->scratch;
    sort->ranks = zeroed_scratch(w, sort->arity * sizeof(Ranks));
    sort->bounds = arena_alloc(w, &w->scratch, source->parts * sizeof(Bounds));
    for (size_t part = 0; part < source->parts; part++) sort->bounds[part] = (Bounds){UINT32_MAX, 0};
    for (unsigned column = 0; column < sort->arity; column++)
        if (is_ranked(sort->types[column])) sort->ranks[column] = ranks_open(w, sort->types[column], source->count);
    visit_all(w, sort, survey);
    for (unsigned column = 0; column < sort->arity; column++)
        if (is_ranked(sort->types[column])) ranks_settle(w, &sort->ranks[column], sort->types[column]);
    choose_buckets(w, sort);
    sort->next = zeroed_scratch(w, source->parts * sort->buckets * sizeof(size_t));
    sort->starts = zeroed_scratch(w, (sort->buckets + 1) * sizeof(size_t));
    sort->kept = zeroed_scratch(w, sort->buckets * sizeof(size_t));
    visit_all(w, sort, count_by_bucket);
    turn_counts_into_places(sort);
    visit_all(w, sort, put_in_buckets);
    size_t count = sort_buckets(w, sort);
    for (unsigned column = 0; column < sort->arity; column++)
        if (is_ranked(sort->types[column])) ranks_close(w, &sort->ranks[column]);
    arena_release(w, &w->scratch, mark);
    return count;
}

static int compare_tuples(Worker *w, const Sort *sort, const Value *a, const Value *b) {
    for (unsigned column = 0; column < sort->arity; column++)
        if (a[column] != b[column]) return compare_values(w, sort->types[column], a[column], b[column]);
    return 0;
}

static void insert_in_order(Worker *w, void *context, size_t part, Value *tuples, size_t count) {
    (void)part;
    const Sort *sort = context;
    unsigned arity = sort->arity;
    for (; count--; tuples += arity) {
        Value *hole = sort->tuples + (*sort->kept)++ * arity;
        for (; hole > sort->tuples && compare_tuples(w, sort, tuples, hole - arity) < 0; hole -= arity)
            copy_values(hole, hole - arity, arity);
        copy_values(hole, tuples, arity);
    }
}

static size_t sort_few(Worker *w, Sort *sort) {
    size_t count = 0;
    sort->kept = &count;
    for (size_t part = 0; part < sort->source->parts; part++)
        sort->source->read(w, sort->source, part, insert_in_order, sort);
    return drop_repeats(sort->tuples, count, sort->arity);
}

size_t sort_tuples(Worker *w, const TupleSource *source, const int32_t *types, Values *sorted) {
    if (source->count > SIZE_MAX / (4 * MAX_ARITY * sizeof(Value))) fail(w, DL_OUT_OF_MEMORY, "out of memory");
    if (source->count * source->arity > sorted->capacity) DISCARD(w, *sorted);
    RESERVE(w, *sorted, source->count * source->arity);
    Sort sort = {.source = source, .types = types, .arity = source->arity, .tuples = sorted->items};
    size_t count = source->count <= FEW_TUPLES ? sort_few(w, &sort) : sort_many(w, &sort);
    sorted->count = count * source->arity;
    return count;
}

static void read_array(Worker *w, const TupleSource *source, size_t part, TupleVisitor *visit, void *context) {
    Value block[VISITED_VALUES];
    size_t arity = source->arity, end = source->count * (part + 1) / source->parts;
    for (size_t at = source->count * part / source->parts, count; at < end; at += count) {
        count = MIN(end - at, VISITED_VALUES / arity);
        memcpy(block, (const Value *)source->state + at * arity, count * arity * sizeof *block);
        visit(w, context, part, block, count);
    }
}

TupleSource tuples_in_array(const Value *tuples, size_t count, unsigned arity) {
    enum { MOST_PARTS = 64 };
    return (TupleSource){read_array, tuples, MIN(count / ARRAY_PART_TUPLES + 1, MOST_PARTS), count, arity, false};
}
