#ifndef DL_TESTING_H
#define DL_TESTING_H

#include <stdio.h>
#include <stdlib.h>

#include "runtime/base.h"

#define EXPECT(condition) \
    ((condition) ? (void)0 : (fprintf(stderr, "%s:%d: expected %s\n", __FILE__, __LINE__, #condition), abort()))

static inline uint32_t random_below(uint64_t *seed, uint32_t bound) {
    return (uint32_t)(next_random(seed) >> 32) % bound;
}

void test_free_blocks_are_joined(void);
void test_set_operations(void);
void test_set_growth(void);
void test_concurrent_interning(void);
void test_closure(void);
void test_pointer_shapes(void);
void test_equivalence(void);
void test_subsumption(void);
void test_memory_limits(void);
void test_interruption(void);
void test_dropping_after_an_interruption(void);
void test_text(void);
void test_resuming(void);
void test_rewinding(void);
void test_reachability(void);
void test_damage_is_found(void);
void test_rounds_are_verified(void);
void test_assertions_are_on(void);

#endif
