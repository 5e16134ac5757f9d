#include "tables/collector.h"

#include "runtime/pool.h"
#include "tables/table.h"
#include "values/dictionary.h"

enum { LEAST_GARBAGE_BYTES = 8 << 20 };

static void mark_shard(Worker *w, void *context, size_t shard) {
    (void)context;
    for (size_t i = 0; i < w->tables->all.count; i++) table_mark_shard(w, w->tables->all.items[i], (unsigned)shard);
}

static void collect_sets(Worker *w) {
    size_t fresh = RELAXED_LOAD(w->sets->fresh_bytes);
    if (!w->runtime->options.eager && fresh < MAX(LEAST_GARBAGE_BYTES, w->tables->bytes_in_use / 16)) return;
    w->runtime->must_finish = true;
    pool_run(w, mark_shard, NULL, SHARDS);
    set_store_sweep(w);
    w->runtime->must_finish = false;
    w->tables->bytes_in_use = w->runtime->pages.used;
}

void collect_garbage(Worker *w) {
    Interner *interners[] = {&w->dictionary->symbols, &w->dictionary->records};
    for (size_t i = 0; i < sizeof interners / sizeof *interners; i++)
        if (RELAXED_LOAD(interners[i]->untidy)) interner_tidy(w, interners[i]);
    /* What a sweep frees is mostly used again as it is, in the next round. */
    heap_tidy(w);
    collect_sets(w);
}
