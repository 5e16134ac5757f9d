/* Names that every part of the engine uses. */
#ifndef DL_BASE_H
#define DL_BASE_H

#include <stdatomic.h>
#include <string.h>

#include "engine.h"

typedef dl_value Value;
typedef struct Worker Worker;

enum { MAX_ARITY = 64 };

#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define ALWAYS_INLINE static inline __attribute__((always_inline))
#define PREFETCH(address) prefetch((const void *)(address))

/* GCC drops the calls of a function that only prefetches, unless it also has a statement like this one. */
ALWAYS_INLINE void prefetch(const void *address) {
    __builtin_prefetch(address);
    __asm__ volatile("");
}

/*
 * An invariant, or what a function needs of its caller. It takes no longer than the function itself, and changes
 * nothing. Without DL_ASSERTIONS it is still compiled, so that it cannot rot, but makes no code.
 */
#ifdef DL_ASSERTIONS
#undef NDEBUG
#include <assert.h>
#define ASSERT(condition) assert(condition)
enum { HAS_ASSERTIONS = 1 };
#else
#define ASSERT(condition) ((void)sizeof(!(condition)))
enum { HAS_ASSERTIONS = 0 };
#endif

#define RELAXED_LOAD(place) atomic_load_explicit(&(place), memory_order_relaxed)
#define RELAXED_STORE(place, value) atomic_store_explicit(&(place), value, memory_order_relaxed)
#define RELAXED_ADD(place, amount) atomic_fetch_add_explicit(&(place), amount, memory_order_relaxed)

/* Visits the positions of the bits that are set in `mask`, lowest first. */
#define EACH_BIT(position, mask)                                                           \
    for (uint64_t position##_left = (mask), position;                                      \
         position##_left && (position = (uint64_t)__builtin_ctzll(position##_left), true); \
         position##_left &= position##_left - 1)

static inline uint64_t bit(uint64_t position) { return (uint64_t)1 << position; }
static inline uint64_t low_bits(unsigned count) { return count >= 64 ? UINT64_MAX : bit(count) - 1; }

/* Where the baseline has no instruction for it, the compiler's own would be a call. */
static inline unsigned bit_count(uint64_t mask) {
    mask -= mask >> 1 & 0x5555555555555555u;
    mask = (mask & 0x3333333333333333u) + (mask >> 2 & 0x3333333333333333u);
    return (unsigned)(((mask + (mask >> 4)) & 0x0F0F0F0F0F0F0F0Fu) * 0x0101010101010101u >> 56);
}

/* The first position from `at` whose bit is set, or is not. If there is none, `end`, which is a multiple of 64. */
static inline size_t next_bit(const uint64_t *words, size_t at, size_t end, bool is_set) {
    for (; at < end; at = (at | 63) + 1) {
        uint64_t word = (is_set ? words[at / 64] : ~words[at / 64]) >> at % 64;
        if (word) return at + (size_t)__builtin_ctzll(word);
    }
    return end;
}

static inline void flip_bits(uint64_t *words, size_t at, size_t count) {
    for (size_t here; count; at += here, count -= here) {
        here = MIN(count, 64 - at % 64);
        words[at / 64] ^= low_bits((unsigned)here) << at % 64;
    }
}

static inline uint64_t hash_mix(uint64_t hash, uint64_t word) {
    hash = (hash ^ word) * 0x9E3779B97F4A7C15u;
    return hash ^ hash >> 32;
}

ALWAYS_INLINE uint64_t hash_values(const Value *values, unsigned count) {
    uint64_t hash = 0;
    for (unsigned i = 0; i < count; i++) hash = hash_mix(hash, (uint32_t)values[i]);
    return hash;
}

ALWAYS_INLINE bool same_values(const Value *a, const Value *b, unsigned count) {
    for (unsigned i = 0; i < count; i++)
        if (a[i] != b[i]) return false;
    return true;
}

/* Tuples are mostly a few words, for which a call to memcpy costs more than the copy. */
ALWAYS_INLINE void copy_values(Value *to, const Value *from, unsigned count) {
    if (count == 1) to[0] = from[0];
    else if (count == 2) memcpy(to, from, 2 * sizeof *to);
    else if (count == 3) memcpy(to, from, 3 * sizeof *to);
    else if (count > 8) memcpy(to, from, count * sizeof *to);
    else if (count) {
        memcpy(to, from, 4 * sizeof *to);
        memcpy(to + count - 4, from + count - 4, 4 * sizeof *to);
    }
}

static inline uint64_t next_random(uint64_t *state) { return hash_mix(hash_mix(0, ++*state), 0); }

static inline float as_float(Value value) {
    float number;
    memcpy(&number, &value, sizeof number);
    return number;
}

static inline Value from_float(float number) {
    Value value;
    memcpy(&value, &number, sizeof value);
    return value;
}

#endif
