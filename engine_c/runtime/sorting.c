#include "runtime/sorting.h"

enum { LARGEST_RANK_SORT = 48, DIGIT_BITS = 11, SMALL_DIGIT_BITS = 8, FEW_VALUES = 2048 };

/* Counting the smaller values is quadratic, but has no branch to mispredict, and it vectorises. */
static void rank_sort(Value *values, size_t count) {
    Value copy[LARGEST_RANK_SORT];
    memcpy(copy, values, count * sizeof *values);
    for (size_t i = 0; i < count; i++) values[i] = INT32_MIN;
    for (size_t i = 0; i < count; i++) {
        uint32_t rank = 0;
        for (size_t j = 0; j < count; j++) rank += copy[j] < copy[i];
        values[rank] = copy[i];
    }
    /* Equal values share a rank, and leave gaps after it. */
    for (size_t i = 1; i < count; i++) values[i] = MAX(values[i], values[i - 1]);
}

static void radix_sort(Worker *w, Value *values, size_t count) {
    Value least = INT32_MAX, greatest = INT32_MIN;
    for (size_t i = 0; i < count; i++) {
        least = MIN(least, values[i]);
        greatest = MAX(greatest, values[i]);
    }
    unsigned bits = 32 - (unsigned)__builtin_clz(((uint32_t)greatest - (uint32_t)least) | 1);
    unsigned widest = count < FEW_VALUES ? SMALL_DIGIT_BITS : DIGIT_BITS;
    unsigned passes = (bits + widest - 1) / widest, digit_bits = (bits + passes - 1) / passes;
    uint32_t mask = (1u << digit_bits) - 1, starts[1 << DIGIT_BITS];
    Arena mark = w->scratch;
    Value *from = values, *to = arena_alloc(w, &w->scratch, count * sizeof *values);
    for (unsigned shift = 0; shift < bits; shift += digit_bits) {
        memset(starts, 0, (mask + 1) * sizeof *starts);
        for (size_t i = 0; i < count; i++) starts[((uint32_t)from[i] - (uint32_t)least) >> shift & mask]++;
        for (uint32_t digit = 0, total = 0; digit <= mask; digit++) {
            total += starts[digit];
            starts[digit] = total - starts[digit];
        }
        for (size_t i = 0; i < count; i++)
            to[starts[((uint32_t)from[i] - (uint32_t)least) >> shift & mask]++] = from[i];
        Value *sorted = to;
        to = from;
        from = sorted;
        checkpoint(w, count / 8);
    }
    if (from != values) memcpy(values, from, count * sizeof *values);
    arena_release(w, &w->scratch, mark);
}

size_t sort_distinct(Worker *w, Value *values, size_t count) {
    size_t ascending = 1;
    while (ascending < count && values[ascending - 1] < values[ascending]) ascending++;
    if (ascending >= count) return count;
    if (count <= LARGEST_RANK_SORT) rank_sort(values, count);
    else radix_sort(w, values, count);
    size_t kept = 1;
    for (size_t i = 1; i < count; i++) {
        bool differs = values[i] != values[kept - 1];
        values[kept] = values[i];
        kept += differs;
    }
    return kept;
}

size_t merge_distinct(Value *out, const Value *a, size_t a_count, const Value *b, size_t b_count) {
    size_t i = 0, j = 0, count = 0;
    while (i < a_count && j < b_count) {
        Value x = a[i], y = b[j];
        out[count++] = MIN(x, y);
        i += x <= y;
        j += y <= x;
    }
    memcpy(out + count, a + i, (a_count - i) * sizeof *out);
    count += a_count - i;
    memcpy(out + count, b + j, (b_count - j) * sizeof *out);
    return count + b_count - j;
}
