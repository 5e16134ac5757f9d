#include "sets/kernels.h"

/* The word loops are written once and compiled for each instruction set. */
#define WORD_KERNELS(prefix, attributes)                                                                            \
    attributes static size_t prefix##_count_bits(const uint64_t *words, size_t count) {                             \
        size_t bits = 0;                                                                                            \
        for (size_t i = 0; i < count; i++) bits += (size_t)__builtin_popcountll(words[i]);                          \
        return bits;                                                                                                \
    }                                                                                                               \
    attributes static size_t prefix##_and(uint64_t *out, const uint64_t *a, const uint64_t *b, size_t count) {      \
        for (size_t i = 0; i < count; i++) out[i] = a[i] & b[i];                                                    \
        return prefix##_count_bits(out, count);                                                                     \
    }                                                                                                               \
    attributes static size_t prefix##_and_not(uint64_t *out, const uint64_t *a, const uint64_t *b, size_t count) {  \
        for (size_t i = 0; i < count; i++) out[i] = a[i] & ~b[i];                                                   \
        return prefix##_count_bits(out, count);                                                                     \
    }                                                                                                               \
    attributes static void prefix##_or_into(uint64_t *restrict out, const uint64_t *restrict words, size_t count) { \
        for (size_t i = 0; i < count; i++) out[i] |= words[i];                                                      \
    }

WORD_KERNELS(portable, )

static size_t portable_filter_sorted(Value *out, const Value *a, size_t a_count, const Value *b, size_t b_count,
                                     bool members) {
    size_t i = 0, j = 0, kept = 0;
    while (i < a_count && j < b_count) {
        Value x = a[i], y = b[j];
        out[kept] = x;
        kept += members ? x == y : x < y;
        i += x <= y;
        j += y <= x;
    }
    if (members) return kept;
    memcpy(out + kept, a + i, (a_count - i) * sizeof *out);
    return kept + a_count - i;
}

static void portable_insert_sorted(Value *values, size_t old, const Value *added, size_t count) {
    while (old && count) {
        bool is_old = values[old - 1] > added[count - 1];
        values[old + count - 1] = is_old ? values[old - 1] : added[count - 1];
        old -= is_old;
        count -= !is_old;
    }
    for (size_t i = 0; i < count; i++) values[i] = added[i];
}

static const Kernels PORTABLE = {portable_and,     portable_and_not,       portable_count_bits,
                                 portable_or_into, portable_filter_sorted, portable_insert_sorted};

#if defined(__x86_64__)
#include <immintrin.h>

#define AVX2 __attribute__((target("avx2,popcnt")))

WORD_KERNELS(avx2, AVX2)

/* A bit for each of the eight values at `a` that is among the eight at `b`. */
AVX2 static inline unsigned avx2_matches(const Value *a, const Value *b) {
    __m256i left = _mm256_loadu_si256((const __m256i *)a), equal = _mm256_setzero_si256();
    for (int i = 0; i < 8; i++) equal = _mm256_or_si256(equal, _mm256_cmpeq_epi32(left, _mm256_set1_epi32(b[i])));
    return (unsigned)_mm256_movemask_ps(_mm256_castsi256_ps(equal));
}

AVX2 static size_t avx2_filter_sorted(Value *out, const Value *a, size_t a_count, const Value *b, size_t b_count,
                                      bool members) {
    size_t i = 0, j = 0, kept = 0;
    for (; i + 8 <= a_count; i += 8) {
        size_t first = j;
        unsigned found = 0;
        for (; j + 8 <= b_count; j += 8) {
            found |= avx2_matches(a + i, b + j);
            if (b[j + 7] > a[i + 7]) break;
        }
        if (j + 8 > b_count) {
            j = first;
            break;
        }
        unsigned wanted = members ? found : ~found & 0xFF;
        if (wanted == 0xFF) {
            memcpy(out + kept, a + i, 8 * sizeof *out);
            kept += 8;
        } else {
            EACH_BIT(lane, wanted) out[kept++] = a[i + lane];
        }
    }
    return kept + portable_filter_sorted(out + kept, a + i, a_count - i, b + j, b_count - j, members);
}

/* Moves eight old values up at a time, whether or not all of them belong there: what is too much is overwritten next.
 */
AVX2 static void avx2_insert_sorted(Value *values, size_t old, const Value *added, size_t count) {
    while (old >= 8 && count >= 8) {
        __m256i block = _mm256_loadu_si256((const __m256i *)(values + old - 8));
        __m256i is_greater = _mm256_cmpgt_epi32(block, _mm256_set1_epi32(added[count - 1]));
        size_t greater = (size_t)__builtin_popcount((unsigned)_mm256_movemask_ps(_mm256_castsi256_ps(is_greater)));
        _mm256_storeu_si256((__m256i *)(values + old + count - 8), block);
        old -= greater;
        values[old + count - 1] = added[count - 1];
        count -= greater < 8;
    }
    portable_insert_sorted(values, old, added, count);
}

static const Kernels WITH_AVX2 = {avx2_and,     avx2_and_not,       avx2_count_bits,
                                  avx2_or_into, avx2_filter_sorted, avx2_insert_sorted};

const Kernels *kernels_choose(bool portable) {
    return !portable && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("popcnt") ? &WITH_AVX2 : &PORTABLE;
}
#else
const Kernels *kernels_choose(bool portable) {
    (void)portable;
    return &PORTABLE;
}
#endif
