#include "testing.h"

int main(void) {
    void (*const tests[])(void) = {
        test_free_blocks_are_joined,
        test_set_operations,
        test_set_growth,
        test_concurrent_interning,
        test_closure,
        test_pointer_shapes,
        test_equivalence,
        test_subsumption,
        test_memory_limits,
        test_interruption,
        test_dropping_after_an_interruption,
        test_text,
        test_resuming,
        test_rewinding,
        test_reachability,
        test_damage_is_found,
        test_rounds_are_verified,
        test_assertions_are_on,
    };
    size_t count = sizeof tests / sizeof *tests;
    for (size_t i = 0; i < count; i++) tests[i]();
    printf("%zu passed, 0 failed\n", count);
    return 0;
}
