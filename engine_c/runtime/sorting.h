/* Sorted runs of values, in signed order. */
#ifndef DL_SORTING_H
#define DL_SORTING_H

#include "runtime/heap.h"

/* Sorts, drops repeats and returns how many values are left. */
size_t sort_distinct(Worker *w, Value *values, size_t count);

/* The union of two sorted runs without repeats. Returns its length. */
size_t merge_distinct(Value *out, const Value *a, size_t a_count, const Value *b, size_t b_count);

/* The position of the first value that is not below `bound`. */
static inline size_t lower_bound(const Value *values, size_t count, int64_t bound) {
    size_t low = 0;
    for (; count > 1; count -= count / 2) low += values[low + count / 2 - 1] < bound ? count / 2 : 0;
    return low + (count && values[low] < bound);
}

#endif
