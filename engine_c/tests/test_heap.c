/* Memory that was freed in blocks of one size serves any other. */
#include "runtime/heap.h"
#include "state.h"
#include "testing.h"

enum { BLOCKS = 300000, SMALL = 96, LARGE = 3000, KEPT_EVERY = 1000 };

static void check_reuse(Worker *w, void *context) {
    (void)context;
    unsigned char **blocks = NEW_ARRAY(w, unsigned char *, BLOCKS);
    for (size_t i = 0; i < BLOCKS; i++) blocks[i] = memset(heap_alloc(w, SMALL), 1, SMALL);
    size_t peak = w->runtime->pages.used;
    for (size_t i = 0; i < BLOCKS; i++)
        if (i % KEPT_EVERY) heap_free(w, blocks[i], SMALL);
    heap_tidy(w);
    EXPECT(w->runtime->pages.used < peak / 2 && pages_are_accounted_for(&w->runtime->pages));
    for (size_t i = 0; i < BLOCKS * SMALL / LARGE * 3 / 4; i++) heap_zeroed(w, LARGE);
    EXPECT(w->runtime->pages.used <= peak);
    for (size_t i = 0; i < BLOCKS; i += KEPT_EVERY)
        for (size_t at = 0; at < SMALL; at++) EXPECT(blocks[i][at] == 1);
}

static void check_long_run(Worker *w, void *context) {
    (void)context;
    unsigned char *kept = memset(heap_alloc(w, SMALL), 1, SMALL), **blocks = NEW_ARRAY(w, unsigned char *, BLOCKS);
    for (size_t i = 0; i < BLOCKS; i++) blocks[i] = heap_alloc(w, SMALL);
    for (size_t i = 0; i < BLOCKS; i++) heap_free(w, blocks[i], SMALL);
    heap_tidy(w);
    EXPECT(kept[0] == 1 && pages_are_accounted_for(&w->runtime->pages));
}

void test_free_blocks_are_joined(void) {
    for (int is_all_freed = 0; is_all_freed < 2; is_all_freed++) {
        Engine *engine = dl_new(&(dl_options){.threads = 1});
        EXPECT(guarded(engine, is_all_freed ? check_long_run : check_reuse, NULL) == DL_OK);
        dl_free(engine);
    }
}
