/* The inner loops of set operations, in a portable version and one for AVX2. */
#ifndef DL_KERNELS_H
#define DL_KERNELS_H

#include "runtime/base.h"

typedef struct Kernels {
    /* These return the number of bits set in the result. `out` may be `a`. */
    size_t (*and_words)(uint64_t *out, const uint64_t *a, const uint64_t *b, size_t count);
    size_t (*and_not_words)(uint64_t *out, const uint64_t *a, const uint64_t *b, size_t count);
    size_t (*count_bits)(const uint64_t *words, size_t count);
    void (*or_into)(uint64_t *out, const uint64_t *words, size_t count);
    /* Copies the values of `a` that are in `b`, or those that are not, and returns how many. Both are sorted. */
    size_t (*filter_sorted)(Value *out, const Value *a, size_t a_count, const Value *b, size_t b_count, bool members);
    /* Merges sorted values that it does not have into a sorted array with room for them. */
    void (*insert_sorted)(Value *values, size_t count, const Value *added, size_t added_count);
} Kernels;

/* The fastest that this processor can run. */
const Kernels *kernels_choose(bool portable);

#endif
