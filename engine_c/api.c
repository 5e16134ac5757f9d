/* Making an engine, and declaring its program. */
#include <stdlib.h>

#include "evaluation/verify.h"
#include "planning/plan.h"
#include "relations/commit.h"
#include "runtime/memo.h"
#include "sets/kernels.h"
#include "sets/set_algebra.h"
#include "state.h"
#include "storage/storage.h"
#include "values/columns.h"

enum { SCRATCH_BYTES = 128 << 10 };

static void add_type(Worker *w, void *kind) { PUSH(w, w->dictionary->types, (Type){.kind = *(dl_kind *)kind}); }

static void furnish(Worker *w, void *context) {
    (void)context;
    SetStore *sets = NEW(w, SetStore);
    for (unsigned i = 0; i < w->runtime->worker_count; i++) {
        Worker *worker = &w->runtime->workers[i];
        worker->sets = sets;
        worker->set_memo = NEW(w, Memo);
        worker->join_memo = NEW(w, Memo);
        worker->builder = NEW(w, SetBuilder);
        /* A first chunk that is never released, since most uses of the scratch arena are tiny. */
        worker->scratch.next = arena_alloc(w, &worker->scratch, SCRATCH_BYTES);
        worker->empty_scratch = worker->scratch;
    }
    for (dl_kind kind = DL_NUMBER; kind <= DL_SYMBOL; kind++) add_type(w, &kind);
    intern(w, &w->dictionary->records, &(Value){-1}, sizeof(Value));
}

dl_engine *dl_new(const dl_options *options) {
    unsigned worker_count = MAX(options->threads, 1);
    Engine *engine = aligned_alloc(_Alignof(Engine), sizeof *engine);
    Worker *workers = aligned_alloc(_Alignof(Worker), worker_count * sizeof *workers);
    if (!engine || !workers) {
        free(engine);
        free(workers);
        return NULL;
    }
    memset(engine, 0, sizeof *engine);
    engine->runtime.options = *options;
    engine->runtime.workers = workers;
    engine->runtime.worker_count = worker_count;
    engine->runtime.started = seconds_now();
    for (unsigned i = 0; i < worker_count; i++)
        workers[i] = (Worker){.runtime = &engine->runtime,
                              .index = i,
                              .pool = &engine->pool,
                              .kernels = kernels_choose(options->portable),
                              .column_kernels = column_kernels_choose(options->portable),
                              .dictionary = &engine->dictionary,
                              .tables = &engine->tables,
                              .program = &engine->program,
                              .evaluator = &engine->evaluator};
    pages_open(&engine->runtime.pages, options->max_memory);
    pool_open(&engine->pool, &engine->runtime);
    guarded(engine, furnish, NULL);
    return engine;
}

void dl_free(dl_engine *engine) {
    if (!engine) return;
    pool_close(&engine->pool);
    pages_close(&engine->runtime.pages);
    free(engine->mark);
    free(engine->runtime.workers);
    free(engine);
}

const dl_error *dl_last_error(const dl_engine *engine) { return &engine->runtime.error; }

static void verify(Worker *w, void *context) {
    (void)context;
    verify_everything(w);
}

dl_status dl_verify(dl_engine *engine) { return guarded(engine, verify, NULL); }

bool dl_has_assertions(void) { return HAS_ASSERTIONS; }

void dl_set_timeout(dl_engine *engine, double seconds) {
    engine->runtime.started = seconds_now();
    engine->runtime.options.timeout = seconds;
}

bool dl_recover(dl_engine *engine) {
    dl_status status = engine->runtime.error.status;
    if (!engine->runtime.options.recoverable || status == DL_OUT_OF_MEMORY || status == DL_MEMORY_LIMIT) return false;
    for (Worker *w = engine->runtime.workers; w < engine->runtime.workers + engine->runtime.worker_count; w++) {
        arena_release(w, &w->scratch, w->empty_scratch);
        w->builder->sets.count = w->builder->values.count = 0;
    }
    engine->tables.shard_tasks.count = engine->evaluator.join_tasks.count = 0;
    engine->runtime.error = (dl_error){0};
    engine->runtime.stopped = false;
    return true;
}

static void add_functor(Worker *w, void *context) {
    dl_functor functor = *(const dl_functor *)context;
    functor.parameters = heap_copy(w, functor.parameters, functor.arity * sizeof *functor.parameters);
    PUSH(w, w->dictionary->functors, functor);
}

dl_status dl_add_functor(dl_engine *engine, const dl_functor *functor) {
    return guarded(engine, add_functor, (void *)functor);
}

dl_status dl_add_type(dl_engine *engine, dl_kind kind) { return guarded(engine, add_type, &kind); }

static void add_shape(Worker *w, void *context) {
    const Shape *given = context;
    Shape *shape = NEW(w, Shape);
    shape->id = (int32_t)w->dictionary->shapes.count;
    shape->type = given->type;
    shape->name = heap_copy(w, given->name, strlen(given->name) + 1);
    shape->arity = given->arity;
    shape->fields = heap_copy(w, given->fields, given->arity * sizeof *given->fields);
    PUSH(w, w->dictionary->shapes, shape);
    PUSH(w, w->dictionary->types.items[shape->type].shapes, shape);
}

dl_status dl_add_shape(dl_engine *engine, int32_t type, const char *name, const int32_t *fields, uint32_t arity) {
    return guarded(engine, add_shape, &(Shape){.type = type, .name = name, .arity = arity, .fields = fields});
}

typedef struct Declaration {
    const void *given;
    int32_t *id;
} Declaration;

static void add_relation(Worker *w, void *context) {
    const Declaration *declaration = context;
    Relation *relation = relation_new(w, declaration->given);
    storage_open(w, relation, declaration->given);
    *declaration->id = relation->id = (int32_t)w->program->relations.count;
    PUSH(w, w->program->relations, relation);
}

dl_status dl_add_relation(dl_engine *engine, const dl_relation *relation, int32_t *id) {
    return guarded(engine, add_relation, &(Declaration){relation, id});
}

void dl_limit_keys(dl_engine *engine, int32_t relation, uint32_t most, int32_t overflow) {
    Table *base = engine->program.relations.items[relation]->total.base;
    base->most_per_key = most;
    base->crowded_keys = engine->program.relations.items[overflow]->target;
}

void dl_widen_keys(dl_engine *engine, int32_t relation, uint32_t most, int32_t summaries, int32_t covered) {
    Relation *const *relations = engine->program.relations.items;
    Table *base = relations[relation]->total.base;
    base->most_per_key = most;
    base->summaries = relations[summaries]->total.base;
    base->covered = relations[covered]->total.base;
    base->covered->takes_covered = true;
}

static void drop(Worker *w, void *context) {
    Relation *relation = context;
    relation_drop(w, relation);
    for (size_t i = 0; i < relation->rules.count; i++) rule_free_plans(w, relation->rules.items[i]);
}

dl_status dl_drop(dl_engine *engine, int32_t relation) {
    return guarded(engine, drop, engine->program.relations.items[relation]);
}

static void add_rules(Worker *w, void *context) {
    const Declaration *declaration = context;
    *declaration->id = (int32_t)w->program->rules.count;
    for (Words words = *(const Words *)declaration->given; words.next != words.end;) {
        Rule *rule = rule_decode(w, &words);
        rule->id = (int32_t)w->program->rules.count;
        PUSH(w, w->program->rules, rule);
        if (rule->action != DL_QUERY) PUSH(w, rule->head->rules, rule);
        rule->head->is_erasable |= rule->action == DL_REMOVE;
    }
}

dl_status dl_add_rules(dl_engine *engine, const int32_t *words, size_t length, int32_t *first) {
    return guarded(engine, add_rules, &(Declaration){&(Words){words, words + length}, first});
}
