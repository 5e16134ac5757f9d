/*
 * The search starts from a greedy plan. Then, at each step of the best plan so far, it tries every other move
 * and finishes greedily from there; after that it does the same from every other first move. It stops when it has spent
 * a fraction of what that plan is expected to cost, so a rule that has little to do is planned in microseconds.
 */
#include "planning/planner.h"

#include <math.h>

#include "planning/draft.h"
#include "planning/feedback.h"
#include "planning/fusion.h"
#include "planning/statistics.h"
#include "relations/shape_records.h"

enum {
    COST_OF_TRYING_A_MOVE = 400,
    COST_PER_LITERAL_LEFT = 12,
    COST_OF_A_PLAN = 5000, /* times the square of its literals */
    DRIFT = 3,
    KEY_DRIFT = 10,
    NEGLIGIBLE_FACTS = 32,
    MOST_TRIES = 60000
};
static const double PLANNING_SHARE = 0.15, FIRST_STAKE = 1e6;

typedef struct Search {
    Worker *w;
    Draft trial, walker;
    Moves options, path, best;
    double best_cost, cost_to_beat; /* the second is that of the best plan with another first move */
    uint64_t tries;
} Search;

/* The cost so far, and a guess at the rest from how many rows there will be once the candidates are expanded. */
static double outlook(const Draft *draft) {
    double rows = draft->rows, largest = 1;
    for (unsigned i = 0; i < draft->problem->rule->variable_count; i++)
        if (draft->variables[i].status == CANDIDATES && draft->variables[i].uses)
            largest = MAX(largest, draft->variables[i].size);
    return draft->cost + (rows * largest + 1) * (COST_EMIT + COST_PER_LITERAL_LEFT * draft->literals_left);
}

static Move greedy_move(Search *search) {
    Move best = search->options.items[0];
    double least = INFINITY;
    for (size_t i = 0; i < search->options.count && search->options.count > 1; i++) {
        draft_assign(&search->trial, &search->walker);
        draft_move(&search->trial, search->options.items[i]);
        double cost = outlook(&search->trial);
        if (cost < least) least = cost, best = search->options.items[i];
    }
    search->tries += search->options.count;
    checkpoint(search->w, 16 * search->options.count);
    return best;
}

/* For tests. Any move will do, unless the plan would then take seconds. */
static Move random_move(Search *search, uint32_t seed) {
    static const double RUINOUS = 2e8;
    uint64_t dice = seed + (++search->w->runtime->stamp << 32);
    Move move = search->options.items[next_random(&dice) % search->options.count];
    draft_assign(&search->trial, &search->walker);
    draft_move(&search->trial, move);
    return outlook(&search->trial) < RUINOUS ? move : greedy_move(search);
}

static void walk(Search *search, Move move) {
    draft_move(&search->walker, move);
    PUSH(search->w, search->path, move);
}

static void copy_moves(Worker *w, Moves *to, const Moves *from, size_t count) {
    RESERVE(w, *to, count);
    for (to->count = 0; to->count < count; to->count++) to->items[to->count] = from->items[to->count];
}

static uint64_t hash_move(uint64_t hash, Move move) {
    return hash_mix(hash, hash_values((Value[]){(Value)move.kind, move.subject, move.column}, 3));
}

/* Finishes the walker's plan, and keeps it if it is the best so far. */
static bool roll_out(Search *search) {
    uint32_t seed = search->w->runtime->options.plan_seed;
    while (search->walker.literals_left) {
        if (search->walker.cost >= search->best_cost) return false;
        draft_list_moves(&search->walker, &search->options);
        walk(search, seed ? random_move(search, seed) : greedy_move(search));
    }
    draft_finish(&search->walker);
    const Problem *problem = search->walker.problem;
    double cost = search->walker.cost;
    if (search->path.count && !problem->aggregate)
        cost *= feedback_overrun(problem->variant, hash_move(0, search->path.items[0]));
    if (cost >= search->best_cost) return false;
    search->best_cost = cost;
    copy_moves(search->w, &search->best, &search->path, search->path.count);
    return true;
}

static bool has_budget(const Search *search) {
    double stake = MIN(search->best_cost, search->cost_to_beat) * search->walker.problem->expected_runs;
    /* A recursive rule earns its planning by what it has really cost, since many never meet the rows expected. */
    const Variant *variant = search->walker.problem->variant;
    if (variant->delta != NO_DELTA) stake = MIN(stake, (double)variant->spent + FIRST_STAKE);
    return search->tries < MOST_TRIES && (double)search->tries * COST_OF_TRYING_A_MOVE < PLANNING_SHARE * stake;
}

static bool try_other_moves(Search *search, const Draft *start, size_t first_step) {
    bool improved = false;
    Draft prefix = draft_clone(start);
    Moves others = {0};
    for (size_t step = 0; step < search->best.count && has_budget(search); step++) {
        if (step >= first_step) draft_list_moves(&prefix, &others);
        for (size_t i = 0; i < others.count && has_budget(search); i++) {
            if (!memcmp(&others.items[i], &search->best.items[step], sizeof(Move))) continue;
            draft_assign(&search->walker, &prefix);
            copy_moves(search->w, &search->path, &search->best, step);
            walk(search, others.items[i]);
            search->tries++;
            improved |= roll_out(search);
        }
        draft_move(&prefix, search->best.items[step]);
    }
    DISCARD(search->w, others);
    return improved;
}

/* A greedy finish can make a good first move look bad, as when it takes two more moves to reach a gather. */
static void try_other_openings(Search *search, const Draft *start) {
    if (!search->best.count || !has_budget(search)) return;
    Moves openings = {0}, champion = {0};
    draft_list_moves(start, &openings);
    copy_moves(search->w, &champion, &search->best, search->best.count);
    search->cost_to_beat = search->best_cost;
    for (size_t i = 0; i < openings.count && has_budget(search); i++) {
        if (!memcmp(&openings.items[i], &champion.items[0], sizeof(Move))) continue;
        draft_assign(&search->walker, start);
        search->path.count = 0;
        search->best_cost = INFINITY;
        walk(search, openings.items[i]);
        roll_out(search);
        while (try_other_moves(search, start, 1)) continue;
        if (search->best_cost >= search->cost_to_beat) continue;
        search->cost_to_beat = search->best_cost;
        copy_moves(search->w, &champion, &search->best, search->best.count);
    }
    DISCARD(search->w, openings);
    DISCARD(search->w, search->best);
    search->best = champion;
}

static double solve(Problem problem, const Draft *outer, Plan *plan) {
    Worker *w = problem.w;
    for (unsigned i = 0; i < problem.body->count; i++)
        if (problem.body->literals[i].relation) statistics_refresh(w, problem.body->literals[i].relation);
    Arena mark = w->scratch;
    Draft draft = draft_start(&problem, outer);
    draft_settle(&draft);
    Search search = {.w = w,
                     .trial = draft_clone(&draft),
                     .walker = draft_clone(&draft),
                     .best_cost = INFINITY,
                     .cost_to_beat = INFINITY};
    roll_out(&search);
    while (!w->runtime->options.plan_seed && try_other_moves(&search, &draft, 0)) continue;
    if (!w->runtime->options.plan_seed) try_other_openings(&search, &draft);

    problem.plan = plan;
    draft = draft_start(&problem, outer);
    draft_settle(&draft);
    for (size_t i = 0; i < search.best.count; i++) {
        draft_move(&draft, search.best.items[i]);
        plan->signature = hash_move(plan->signature, search.best.items[i]);
    }
    if (search.best.count && !problem.aggregate) plan->opening = hash_move(0, search.best.items[0]);
    draft_finish(&draft);
    DISCARD(w, search.options);
    DISCARD(w, search.path);
    DISCARD(w, search.best);
    arena_release(w, &w->scratch, mark);
    return draft.cost;
}

static double plan_aggregate(const Draft *outer, const Literal *aggregate) {
    Problem problem = *outer->problem;
    problem.body = &aggregate->body;
    problem.aggregate = aggregate;
    problem.delta = NO_DELTA;
    problem.plan = NULL;
    return solve(problem, outer, outer->problem->plan);
}

static uint64_t facts_of(const Literal *literal) {
    return literal->kind == DL_ATOM ? store_facts(&literal->relation->total) : 0;
}

static Plan *make_plan(Worker *w, const Variant *variant) {
    Rule *rule = variant->rule;
    Plan *plan = NEW(w, Plan);
    plan->rule = rule;
    plan_add_register(w, plan, false, NO_VARIABLE); /* takes the place of NO_REG */
    plan->made_at_run = variant->runs;
    plan->revision = variant->revision;
    plan->resumptions = w->program->resumptions;
    plan->facts_then = arena_alloc(w, &plan->memory, rule->body.count * sizeof *plan->facts_then);
    for (unsigned i = 0; i < rule->body.count; i++) plan->facts_then[i] = facts_of(&rule->body.literals[i]);
    /* What has run many times is likely to run as many again. */
    double expected_runs = (double)variant->runs + (variant->delta == NO_DELTA ? 0 : 4);
    plan->cost = solve((Problem){w, rule, &rule->body, NULL, variant->delta, expected_runs,
                                 1.0 / (1 + variant->surprises), variant, NULL, plan_aggregate},
                       NULL, plan);
    plan_finish(w, plan);
    fusion_find_runs(w, plan);
    return plan;
}

/* Another plan may do without it, and this one may have copies of its sets. */
static bool has_lost_an_index(const Worker *w, const Plan *plan) {
    if (w->tables->last_drop < plan->stamp) return false;
    for (const Op *op = plan->ops.items; op < plan->ops.items + plan->ops.count; op++)
        if (op->table && op->table->dropped_at > plan->stamp) return true;
    return false;
}

static bool is_stale(const Plan *plan, const Variant *variant, uint64_t delta_keys) {
    const Body *body = &plan->rule->body;
    if (variant->revision != plan->revision) return true;
    /* A plan that has cost less to run than another would to make is as good as any. */
    if (plan->ever_spent < (uint64_t)COST_OF_A_PLAN * body->count * body->count) return false;
    /* As many facts as before may be a few large sets or a great many small ones. */
    if (delta_keys > KEY_DRIFT * plan->delta_keys + NEGLIGIBLE_FACTS) return true;
    for (unsigned i = 0; i < body->count; i++)
        if (facts_of(&body->literals[i]) > DRIFT * plan->facts_then[i] + NEGLIGIBLE_FACTS) return true;
    return variant->runs > 4 * plan->made_at_run;
}

static void build_indexes(Worker *w, const Plan *plan) {
    w->runtime->must_finish = true;
    for (const Op *op = plan->ops.items; op < plan->ops.items + plan->ops.count; op++) {
        if (op->kind != OP_SCAN && op->kind != OP_LOOKUP) continue;
        const Store *store = op->table->store;
        if (store->relation->shape) shape_index_records(w, store->relation->shape);
    }
    for (const Op *op = plan->ops.items; op < plan->ops.items + plan->ops.count; op++) {
        if (op->kind == OP_LOOKUP && store_is_virtual(op->table->store)) continue;
        if (op->kind == OP_LOOKUP || (op->kind == OP_SCAN && op->code == SCAN_BUILT)) index_build(w, op->table);
        if (op->kind == OP_LOOKUP && op->table->store->relation->is_complete && !store_is_delta(op->table->store))
            table_expect_probes(w, op->table, op->rows);
    }
    w->runtime->must_finish = false;
}

static void retire(Worker *w, Variant *variant, Plan **place) {
    Plan *plan = *place, *kept = variant->retired;
    *place = NULL;
    if (plan && RELAXED_LOAD(plan->nanoseconds) > (kept ? RELAXED_LOAD(kept->nanoseconds) : 0)) {
        variant->retired = plan;
        plan = kept;
    }
    plan_free(w, plan);
}

Plan *planner_prepare(Worker *w, Variant *variant) {
    ASSERT(w->index == 0);
    const Body *body = &variant->rule->body;
    for (unsigned i = 0; i < body->count; i++)
        if (body->literals[i].kind == DL_ATOM && !facts_of(&body->literals[i])) return NULL;
    uint64_t facts = variant->delta == NO_DELTA ? 1 : store_facts(&body->literals[variant->delta].relation->delta);
    if (!facts) return NULL;
    unsigned size_class = MIN((unsigned)(63 - __builtin_clzll(facts / 8 | 1)) / 3, PLAN_SIZES - 1);
    variant->runs++;
    Plan **plan = &variant->plans[size_class];
    if (variant->running) {
        variant->spent += RELAXED_LOAD(variant->running->spent);
        variant->running->ever_spent += RELAXED_LOAD(variant->running->spent);
        variant->revision += feedback_review(w, variant, variant->running);
        variant->revision += feedback_consider_trial(w, variant, variant->running, (double)facts);
        RELAXED_STORE(variant->running->abandoned, false);
    }
    variant->last_facts = (double)facts;
    uint64_t keys =
        variant->delta == NO_DELTA ? 1 : RELAXED_LOAD(body->literals[variant->delta].relation->delta.base->keys);
    if (!*plan || has_lost_an_index(w, *plan) || is_stale(*plan, variant, keys) ||
        (*plan)->resumptions != w->program->resumptions || w->runtime->options.plan_seed) {
        retire(w, variant, plan);
        *plan = make_plan(w, variant);
        (*plan)->delta_facts = (double)facts;
        (*plan)->delta_keys = keys;
    }
    (*plan)->expected = ((*plan)->cost - (*plan)->indexing_cost) * MAX((double)facts / (*plan)->delta_facts, 1);
    build_indexes(w, *plan);
    plan_forget_orderings(w, *plan);
    (*plan)->runs++;
    (*plan)->last_spent = RELAXED_LOAD((*plan)->spent);
    RELAXED_STORE((*plan)->spent, 0);
    variant->running = *plan;
    (*plan)->stamp = ++w->runtime->stamp;
    return *plan;
}
