/*
 * Each pass takes its digit from the range of values that a column really has in a bucket. Passes are stable, so
 * the runs that came out of one sorted set are found in order once their keys are, and cost nothing more.
 */
#include "values/radix.h"

#include "runtime/pool.h"

enum { INSERTION_ROWS = 24, MOST_DIGIT_BITS = 11, PARALLEL_ROWS = 1 << 15, CHECK_MASK = 0xFFF };

/* Rows that agree on the columns before `column`, and as much spare room. */
typedef struct Bucket {
    uint32_t *rows, *spare;
    size_t count;
    unsigned width, keys, column;
} Bucket;

typedef struct Split {
    Bucket whole;
    uint32_t least;
    unsigned shift;
    size_t digits;
    size_t *ends;
} Split;

ALWAYS_INLINE bool row_precedes(const Bucket *bucket, const uint32_t *a, const uint32_t *b) {
    for (unsigned column = bucket->column; column < bucket->keys; column++)
        if (a[column] != b[column]) return a[column] < b[column];
    return false;
}

ALWAYS_INLINE void copy_row(uint32_t *to, const uint32_t *from, unsigned width) {
    copy_values((Value *)to, (const Value *)from, width);
}

static bool is_in_order(Bucket bucket) {
    for (size_t i = 1; i < bucket.count; i++)
        if (row_precedes(&bucket, bucket.rows + i * bucket.width, bucket.rows + (i - 1) * bucket.width)) return false;
    return true;
}

static void insertion_sort(Bucket bucket) {
    uint32_t row[MAX_ARITY];
    for (size_t i = 1; i < bucket.count; i++) {
        uint32_t *hole = bucket.rows + i * bucket.width;
        copy_row(row, hole, bucket.width);
        for (; hole > bucket.rows && row_precedes(&bucket, row, hole - bucket.width); hole -= bucket.width)
            copy_row(hole, hole - bucket.width, bucket.width);
        copy_row(hole, row, bucket.width);
    }
}

/* For a bucket that is out of order, so that some column has two values. */
static Split choose_digit(Bucket bucket) {
    for (;; bucket.column++) {
        uint32_t least = UINT32_MAX, greatest = 0;
        for (size_t i = 0; i < bucket.count; i++) {
            least = MIN(least, bucket.rows[i * bucket.width + bucket.column]);
            greatest = MAX(greatest, bucket.rows[i * bucket.width + bucket.column]);
        }
        if (least == greatest) continue;
        unsigned range_bits = 32 - (unsigned)__builtin_clz(greatest - least);
        unsigned digit_bits = MIN(64 - (unsigned)__builtin_clzll(bucket.count), MOST_DIGIT_BITS);
        unsigned shift = range_bits - MIN(range_bits, digit_bits);
        return (Split){bucket, least, shift, ((greatest - least) >> shift) + 1, NULL};
    }
}

/* Moves the rows to the spare room, grouped by digit. */
static void scatter(Worker *w, Split *split) {
    const Split at = *split;
    const Bucket bucket = at.whole;
    size_t *next = split->ends =
        memset(arena_alloc(w, &w->scratch, at.digits * sizeof *next), 0, at.digits * sizeof *next);
    for (size_t i = 0; i < bucket.count; i++)
        next[(bucket.rows[i * bucket.width + bucket.column] - at.least) >> at.shift]++;
    for (size_t digit = 0, start = 0; digit < at.digits; digit++) {
        size_t size = next[digit];
        next[digit] = start;
        start += size;
    }
    for (size_t i = 0; i < bucket.count; i++) {
        const uint32_t *row = bucket.rows + i * bucket.width;
        copy_row(bucket.spare + next[(row[bucket.column] - at.least) >> at.shift]++ * bucket.width, row, bucket.width);
        if (!(i & CHECK_MASK)) checkpoint(w, MIN(bucket.count, CHECK_MASK));
    }
}

static void sort_bucket(Worker *w, Bucket bucket, bool may_share);

static void sort_digit(Worker *w, void *context, size_t digit) {
    const Split *split = context;
    size_t start = digit ? split->ends[digit - 1] : 0;
    Bucket part = split->whole;
    part.rows += start * part.width;
    part.spare += start * part.width;
    part.count = split->ends[digit] - start;
    if (!part.count) return;
    memcpy(part.rows, part.spare, part.count * part.width * sizeof *part.rows);
    if (part.count > 1) sort_bucket(w, part, false);
}

/* Each level settles at least five bits of a key, which bounds the depth. */
static void sort_bucket(Worker *w, Bucket bucket, bool may_share) {
    if (bucket.count <= INSERTION_ROWS) {
        insertion_sort(bucket);
        return;
    }
    if (is_in_order(bucket)) return;
    Arena mark = w->scratch;
    Split split = choose_digit(bucket);
    scatter(w, &split);
    if (may_share) pool_run(w, sort_digit, &split, split.digits);
    else
        for (size_t digit = 0; digit < split.digits; digit++) sort_digit(w, &split, digit);
    arena_release(w, &w->scratch, mark);
}

void radix_sort(Worker *w, uint32_t *rows, size_t count, unsigned width, unsigned keys) {
    size_t spare_bytes = count > INSERTION_ROWS ? count * width * sizeof *rows : 0;
    uint32_t *spare = spare_bytes ? heap_alloc(w, spare_bytes) : NULL;
    sort_bucket(w, (Bucket){rows, spare, count, width, keys, 0}, count >= PARALLEL_ROWS);
    heap_free(w, spare, spare_bytes);
}

void radix_sort_alone(Worker *w, uint32_t *rows, size_t count, unsigned width, unsigned keys) {
    Arena mark = w->scratch;
    uint32_t *spare = arena_alloc(w, &w->scratch, count * width * sizeof *rows);
    sort_bucket(w, (Bucket){rows, spare, count, width, keys, 0}, false);
    arena_release(w, &w->scratch, mark);
}
