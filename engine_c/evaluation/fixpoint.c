/*
 * Semi-naive evaluation. The first round runs every rule on whatever there is. Each later round runs a rule
 * once for each of its atoms whose relation grew, with that atom reading only the new facts. A stratum
 * that is resumed has no such first round: what earlier strata gained is their delta.
 */
#include "evaluation/fixpoint.h"

#include "evaluation/join.h"
#include "evaluation/verify.h"
#include "planning/feedback.h"
#include "planning/planner.h"
#include "relations/commit.h"
#include "relations/history.h"
#include "relations/wide_collector.h"
#include "runtime/pool.h"
#include "tables/collector.h"

enum { NANOSECONDS_PER_TASK = 40 * 1000, TASKS_PER_WORKER = 24 };

typedef VECTOR(Relation *) Relations;

typedef struct Stratum {
    Worker *w;
    Relation *const *relations;
    size_t count;
    bool removes, has_limits, is_resumed;
    uint64_t rounds_ended;
    uint64_t facts_reported; /* to dl_progress */
    WideCollector wides;
    VECTOR(Variant *) scheduled;
    Relations changed; /* those that have a delta */
    Relations touched; /* those that this round's rules write to */
} Stratum;

static void run_join_task(Worker *w, void *context, size_t task) {
    (void)context;
    join_run(w, w->evaluator->join_tasks.items[task], UINT64_MAX);
}

static uint32_t slices_for(const Runtime *runtime, const Plan *plan) {
    double work = MAX(plan->expected, (double)plan->last_spent);
    if (!plan->split || runtime->worker_count == 1) return 1;
    if (runtime->options.eager) return 3;
    return 1 + (uint32_t)MIN(work / NANOSECONDS_PER_TASK, TASKS_PER_WORKER * runtime->worker_count);
}

static void touch(Stratum *stratum, Relation *relation) {
    if (!relation->is_touched) PUSH(stratum->w, stratum->touched, relation);
    relation->is_touched = true;
    if (relation->total.base->covered) touch(stratum, relation->total.base->covered->store->relation);
}

static void schedule(Stratum *stratum, Variant *variant) {
    ASSERT(variant->rule->head->is_growing && !variant->rule->head->is_dropped);
    Worker *w = stratum->w;
    Rule *rule = variant->rule;
    double start = w->runtime->options.profile ? seconds_now() : 0;
    Plan *plan = planner_prepare(w, variant);
    if (!plan) return;
    if (start) rule->planning_seconds += seconds_now() - start;
    rule->rounds += rule->last_round != stratum->rounds_ended;
    rule->last_round = stratum->rounds_ended;
    uint32_t slices = slices_for(w->runtime, plan);
    uint64_t allowance = feedback_allowance(w, variant, plan);
    for (uint32_t slice = 0; slice < slices; slice++)
        PUSH(w, w->evaluator->join_tasks, (JoinTask){plan, slice, slices, allowance});
    PUSH(w, stratum->scheduled, variant);
    touch(stratum, rule->head);
}

/* Runs what was scheduled, and then again, with new plans, whatever was abandoned. */
static void run_joins(Stratum *stratum) {
    Worker *w = stratum->w;
    while (stratum->scheduled.count) {
        pool_run(w, run_join_task, NULL, w->evaluator->join_tasks.count);
        size_t count = stratum->scheduled.count;
        stratum->scheduled.count = w->evaluator->join_tasks.count = 0;
        for (size_t i = 0; i < count; i++)
            if (RELAXED_LOAD(stratum->scheduled.items[i]->running->abandoned))
                schedule(stratum, stratum->scheduled.items[i]);
    }
}

static Relations take_touched(Stratum *stratum) {
    Relations touched = stratum->touched;
    for (size_t i = 0; i < touched.count; i++) touched.items[i]->is_touched = false;
    stratum->touched.count = 0;
    return touched;
}

typedef enum { DERIVING, REMOVING_NEW_FACTS, REMOVING_OLD_FACTS } Phase;

static void run_readers(Stratum *stratum, Phase phase) {
    for (size_t i = 0; i < stratum->changed.count; i++) {
        Relation *relation = stratum->changed.items[i];
        for (size_t j = 0; j < relation->readers.count; j++) {
            Variant *variant = relation->readers.items[j];
            Phase own = variant->rule->action == DL_DERIVE ? DERIVING
                        : variant->delta == 0              ? REMOVING_NEW_FACTS
                                                           : REMOVING_OLD_FACTS;
            if (own == phase) schedule(stratum, variant);
        }
    }
    run_joins(stratum);
}

/* New facts that are subsumed go first, so that of two facts that subsume each other the older one stays. */
static void remove_subsumed(Stratum *stratum) {
    for (Phase phase = REMOVING_NEW_FACTS; phase <= REMOVING_OLD_FACTS; phase++) {
        run_readers(stratum, phase);
        Relations touched = take_touched(stratum);
        for (size_t i = 0; i < touched.count; i++) relation_erase_doomed(stratum->w, touched.items[i]);
    }
}

static void report_progress(Stratum *stratum, uint64_t rounds, uint64_t facts) {
    dl_progress *progress = stratum->w->runtime->options.progress;
    if (!progress) return;
    __atomic_store_n(&progress->rounds, progress->rounds + rounds, __ATOMIC_RELAXED);
    __atomic_store_n(&progress->facts, progress->facts - stratum->facts_reported + facts, __ATOMIC_RELAXED);
    stratum->facts_reported = facts;
}

/* The deltas only estimate this: a relation that is not recursive has none, and a fact may be replaced. */
static uint64_t facts_gained(const Stratum *stratum) {
    uint64_t gained = 0;
    for (size_t i = 0; i < stratum->count; i++) {
        uint64_t facts = store_facts(&stratum->relations[i]->total);
        gained += facts - MIN(facts, stratum->relations[i]->facts_at_start);
    }
    return gained;
}

/* Input is of round 0 whenever it comes, as it rests on nothing. */
static void end_round(Stratum *stratum, bool is_input) {
    Worker *w = stratum->w;
    Value round = is_input ? 0 : (Value)MIN(stratum->rounds_ended, INT32_MAX);
    stratum->rounds_ended++;
    for (size_t i = 0; i < stratum->changed.count; i++) relation_clear_delta(w, stratum->changed.items[i]);
    stratum->changed.count = 0;
    Relations touched = take_touched(stratum);
    relations_commit(w, touched.items, touched.count, round);
    for (size_t i = 0; i < touched.count; i++)
        if (store_facts(&touched.items[i]->delta)) PUSH(w, stratum->changed, touched.items[i]);
    for (size_t i = 0; stratum->is_resumed && i < stratum->changed.count; i++)
        relation_note_gains(w, stratum->changed.items[i]);
    if (stratum->removes) remove_subsumed(stratum);
    uint64_t facts = stratum->facts_reported;
    for (size_t i = 0; i < stratum->changed.count; i++) facts += store_facts(&stratum->changed.items[i]->delta);
    report_progress(stratum, !is_input, facts);
    collect_garbage(w);
    wide_collector_run(w, &stratum->wides);
    if (w->runtime->options.verify) verify_everything(w);
}

static bool has_reached_limit(const Stratum *stratum) {
    for (size_t i = 0; stratum->has_limits && i < stratum->count; i++) {
        const Relation *relation = stratum->relations[i];
        if (relation->size_limit && store_facts(&relation->total) >= relation->size_limit) return true;
    }
    return false;
}

static Variant *variant_of(Worker *w, Rule *rule, unsigned atom) {
    for (size_t i = 0; i < rule->variants.count; i++)
        if (rule->variants.items[i]->delta == (int)atom) return rule->variants.items[i];
    Variant *variant = NEW(w, Variant);
    *variant = (Variant){.rule = rule, .delta = (int)atom};
    PUSH(w, rule->variants, variant);
    return variant;
}

static void add_readers(Stratum *stratum, Rule *rule) {
    stratum->removes |= rule->action == DL_REMOVE;
    for (unsigned i = 0; i < rule->body.count; i++) {
        const Literal *literal = &rule->body.literals[i];
        if (literal->kind != DL_ATOM || !literal->relation->is_growing) continue;
        Variant *variant = variant_of(stratum->w, rule, i);
        PUSH(stratum->w, literal->relation->readers, variant);
    }
}

static void open_stratum(Stratum *stratum) {
    Worker *w = stratum->w;
    for (size_t i = 0; i < stratum->count; i++) {
        if (stratum->is_resumed) relation_reopen(w, stratum->relations[i]);
        stratum->relations[i]->is_growing = true;
    }
    for (size_t i = 0; i < stratum->count && !stratum->is_resumed; i++)
        for (size_t j = 0; j < stratum->relations[i]->rules.count; j++)
            add_readers(stratum, stratum->relations[i]->rules.items[j]);
    for (size_t i = 0; i < stratum->count; i++) {
        Relation *relation = stratum->relations[i];
        const Table *base = relation->total.base;
        bool has_rounds = relation->readers.count || relation->is_erasable || base->most_per_key || base->takes_covered;
        if (base->summaries && !base->summaries->store->relation->is_growing) index_build(w, base->summaries);
        relation->facts_at_start = store_facts(&relation->total);
        relation_begin_rounds(w, relation, has_rounds || stratum->is_resumed);
        if (has_rounds && w->runtime->options.proofs && !relation->history) history_start(w, relation);
        stratum->has_limits |= relation->size_limit > 0;
        touch(stratum, relation);
    }
}

static void schedule_first_round(Stratum *stratum, Rule *rule) {
    if (!stratum->is_resumed && rule->action == DL_DERIVE) schedule(stratum, &rule->whole);
    for (unsigned i = 0; stratum->is_resumed && i < rule->body.count; i++) {
        const Literal *literal = &rule->body.literals[i];
        if (literal->kind == DL_ATOM && store_facts(&literal->relation->delta))
            schedule(stratum, variant_of(stratum->w, rule, i));
    }
}

static void run_rounds(Stratum *stratum) {
    end_round(stratum, true);
    for (size_t i = 0; i < stratum->count; i++)
        for (size_t j = 0; j < stratum->relations[i]->rules.count; j++)
            schedule_first_round(stratum, stratum->relations[i]->rules.items[j]);
    run_joins(stratum);
    end_round(stratum, false);
    while (stratum->changed.count && !has_reached_limit(stratum)) {
        run_readers(stratum, DERIVING);
        end_round(stratum, false);
    }
}

/* A program of many small strata would otherwise hold more memory in idle buffers and plans than in facts. */
static void tidy(Worker *w, Relation *relation) {
    for (Table *table = relation->total.base; table; table = table->next) table_drop_inboxes(w, table);
    for (Table *table = relation->delta.base; table; table = table->next) table_drop_inboxes(w, table);
    for (size_t i = 0; i < relation->rules.count && !w->runtime->options.profile; i++)
        rule_free_plans(w, relation->rules.items[i]);
}

void fixpoint_run(Worker *w, Relation *const *relations, size_t count) {
    ASSERT(count > 0);
    double start = seconds_now();
    Relation *first = relations[0];
    Stratum stratum = {.w = w,
                       .relations = relations,
                       .count = count,
                       .is_resumed = first->is_complete,
                       .rounds_ended = first->rounds_ended};
    w->program->resumptions += stratum.is_resumed;
    /* Plain input stays as it was loaded until a join shows which index it needs. */
    if (count > 1 || first->rules.count || first->storage != DL_PLAIN || first->total.base->crowded_keys ||
        stratum.is_resumed) {
        open_stratum(&stratum);
        stratum.wides = wide_collector_open(w, relations, count);
        run_rounds(&stratum);
        wide_collector_close(w);
        report_progress(&stratum, 0, facts_gained(&stratum));
        DISCARD(w, stratum.scheduled);
        DISCARD(w, stratum.changed);
        DISCARD(w, stratum.touched);
    }
    for (size_t i = 0; i < count; i++) {
        relation_end_rounds(w, relations[i]);
        if (stratum.is_resumed) relation_publish_gains(w, relations[i]);
        if (!w->runtime->options.recoverable) tidy(w, relations[i]);
        relations[i]->is_growing = false;
        relations[i]->is_complete = true;
        relations[i]->rounds_ended = stratum.rounds_ended;
        relations[i]->stratum_seconds += seconds_now() - start;
    }
    drop_idle_indexes(w);
}
