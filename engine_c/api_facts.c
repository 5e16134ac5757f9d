/* Putting facts in, running strata and getting facts out. */
#include "evaluation/fixpoint.h"
#include "evaluation/join.h"
#include "planning/planner.h"
#include "relations/commit.h"
#include "relations/tuples.h"
#include "state.h"
#include "storage/closure.h"
#include "storage/equivalence.h"
#include "tables/merge.h"

typedef struct Request {
    int32_t id;
    const Value *values;
    size_t count;
    dl_rows *rows;
    uint64_t *size;
    Values *result; /* what `rows` will point into */
} Request;

static Relation *relation_of(const Worker *w, const Request *request) {
    return w->program->relations.items[request->id];
}

static void insert(Worker *w, void *context) {
    const Request *request = context;
    relation_expect_input(w, relation_of(w, request));
    relation_add_tuples(w, relation_of(w, request), request->values, request->count);
}

dl_status dl_insert(dl_engine *engine, int32_t relation, const dl_value *rows, size_t count) {
    return guarded(engine, insert, &(Request){.id = relation, .values = rows, .count = count});
}

static void run_stratum(Worker *w, void *context) {
    const Request *request = context;
    Relation **relations = NEW_ARRAY(w, Relation *, request->count);
    for (size_t i = 0; i < request->count; i++) relations[i] = w->program->relations.items[request->values[i]];
    fixpoint_run(w, relations, request->count);
    heap_free(w, relations, request->count * sizeof *relations);
}

static void blame_fastest_growing(Engine *engine, const int32_t *relations, uint32_t count) {
    uint64_t most = 0;
    for (uint32_t i = 0; i < count; i++) {
        const Relation *relation = engine->program.relations.items[relations[i]];
        uint64_t facts = store_facts(&relation->total), growth = facts - MIN(facts, relation->facts_at_start);
        if (i && growth <= most) continue;
        most = growth;
        engine->runtime.error.relation = relation->id;
        engine->runtime.error.facts = facts;
    }
}

dl_status dl_run_stratum(dl_engine *engine, const int32_t *relations, uint32_t count) {
    if (engine->runtime.stopped) return engine->runtime.error.status;
    dl_status status = guarded(engine, run_stratum, &(Request){.values = relations, .count = count});
    if (status) blame_fastest_growing(engine, relations, count);
    return status;
}

static void forget_gains(Worker *w, void *context) {
    (void)context;
    for (size_t i = 0; i < w->program->relations.count; i++) relation_clear_delta(w, w->program->relations.items[i]);
}

dl_status dl_forget_gains(dl_engine *engine) { return guarded(engine, forget_gains, NULL); }

static void close_transitively(Worker *w, void *context) {
    Request *both = context;
    closure_complete(w, relation_of(w, &both[0]), relation_of(w, &both[1]));
}

dl_status dl_close_transitively(dl_engine *engine, int32_t relation, int32_t steps) {
    return guarded(engine, close_transitively, (Request[]){{.id = relation}, {.id = steps}});
}

static void measure(Worker *w, void *context) {
    const Request *request = context;
    Relation *relation = relation_of(w, request);
    index_build(w, relation->total.base);
    *request->size =
        store_is_virtual(&relation->total) ? relation->provider->size(w, relation) : store_facts(&relation->total);
}

dl_status dl_size(dl_engine *engine, int32_t relation, uint64_t *size) {
    return guarded(engine, measure, &(Request){.id = relation, .size = size});
}

static dl_rows sorted_rows(Worker *w, Relation *relation, Values *result) {
    size_t count = relation_sorted_tuples(w, relation, result);
    return (dl_rows){result->items, count};
}

static void read_relation(Worker *w, void *context) {
    const Request *request = context;
    *request->rows = sorted_rows(w, relation_of(w, request), request->result);
}

dl_status dl_read(dl_engine *engine, int32_t relation, dl_rows *rows) {
    return guarded(engine, read_relation, &(Request){.id = relation, .rows = rows, .result = &engine->result});
}

static void query(Worker *w, void *context) {
    const Request *request = context;
    Rule *rule = w->program->rules.items[request->id];
    const Value *parameter = request->values;
    for (unsigned i = 0; i < rule->variable_count; i++)
        if (rule->roles[i] == DL_PARAMETER) rule->values[i] = *parameter++;
    Table *answers = rule->head->total.base;
    answers->built = true;
    answers->overflow = answers;
    /* A join counts repeats, so one that was cut short may have to go further to find enough distinct rows. */
    for (uint64_t most = request->count ? request->count : UINT64_MAX;; most *= 8) {
        Plan *plan = planner_prepare(w, &rule->whole);
        bool is_cut_short = plan && join_run(w, (JoinTask){plan, 0, 1, UINT64_MAX}, most) >= most;
        tables_merge(w, &answers, 1);
        if (!is_cut_short || RELAXED_LOAD(answers->facts) >= request->count) break;
    }
    *request->rows = sorted_rows(w, rule->head, request->result);
    if (request->count) request->rows->count = MIN(request->rows->count, request->count);
    table_clear(w, answers);
}

dl_status dl_query(dl_engine *engine, int32_t rule, const dl_value *parameters, size_t limit, dl_rows *rows) {
    return guarded(engine, query, &(Request){rule, parameters, limit, rows, NULL, &engine->result});
}

dl_status dl_unions(dl_engine *engine, int32_t relation, dl_rows *rows) {
    const Values *unions = equivalence_unions(engine->program.relations.items[relation]);
    *rows = (dl_rows){unions->items, unions->count / 3};
    return engine->runtime.error.status;
}
