#include "evaluation/verify.h"

#include "evaluation/evaluator.h"
#include "relations/relation_verify.h"
#include "runtime/pool.h"
#include "sets/set_algebra.h"
#include "tables/table_verify.h"

static void verify_nothing_is_under_way(Worker *w) {
    VERIFY(w, !w->pool->running && !w->tables->shard_tasks.count && !w->evaluator->join_tasks.count);
    for (const Worker *each = w->runtime->workers; each < w->runtime->workers + w->runtime->worker_count; each++) {
        VERIFY(w, each->scratch.next == each->empty_scratch.next);
        VERIFY(w, !each->builder->values.count && !each->builder->sets.count);
    }
}

void verify_everything(Worker *w) {
    verify_nothing_is_under_way(w);
    VERIFY(w, pages_are_accounted_for(&w->runtime->pages));
    set_store_verify(w);
    dictionary_verify(w);
    for (size_t i = 0; i < w->tables->all.count; i++) table_verify(w, w->tables->all.items[i]);
    for (size_t i = 0; i < w->program->relations.count; i++) relation_verify(w, w->program->relations.items[i]);
    for (size_t i = 0; i < w->dictionary->shapes.count; i++)
        if (w->dictionary->shapes.items[i]->records) relation_verify(w, w->dictionary->shapes.items[i]->records);
    check_now(w);
}
