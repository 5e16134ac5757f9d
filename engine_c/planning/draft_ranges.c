/* Inequalities as searches: a variable's candidates are cut down to a range before anything goes through them. */
#include "planning/draft.h"

static const double ONE_SIDED_SHARE = 0.5, TWO_SIDED_SHARE = 0.1;

typedef struct End {
    int variable; /* NO_VARIABLE if there is none */
    bool is_upper, is_strict;
} End;

/* What the literal says of this variable, if it compares it with one that is bound. */
static End end_in(const Draft *draft, unsigned index, int variable) {
    const Literal *literal = &draft->problem->body->literals[index];
    End none = {.variable = NO_VARIABLE};
    if (literal->kind != DL_TEST || literal->code < DL_LT || literal->code > DL_GE) return none;
    if (draft->literals[index].done || literal->type > DL_SYMBOL) return none;
    bool is_left = literal->arguments[0] == variable;
    int other = literal->arguments[is_left];
    if (literal->arguments[!is_left] != variable || status_of(draft, other) != BOUND) return none;
    return (End){other, (literal->code >= DL_GT) != is_left, literal->code == DL_LT || literal->code == DL_GT};
}

bool range_could_restrict(const Draft *draft, int variable) {
    for (unsigned i = 0; draft->problem->body->has_comparisons && i < draft->problem->body->count; i++)
        if (end_in(draft, i, variable).variable != NO_VARIABLE) return true;
    return false;
}

/* The index that the register's sets are straight from, if it no longer changes. */
static Table *final_source(const Plan *plan, Reg reg) {
    for (const Op *op = plan->ops.items; op < plan->ops.items + plan->ops.count; op++) {
        bool is_built = op->kind == OP_LOOKUP || (op->kind == OP_SCAN && op->code == SCAN_BUILT);
        if (!is_built || op->out.items[op->out.count - 1] != reg) continue;
        const Store *store = op->table->store;
        return store->relation->is_complete && !store->relation->provider && !store_is_delta(store) ? op->table : NULL;
    }
    return NULL;
}

static Reg emit_search(const Draft *draft, int variable, dl_kind kind, const End ends[2]) {
    const Problem *problem = draft->problem;
    Reg candidates = draft->variables[variable].reg, bounds[2], result = draft_new_reg(draft, true, variable);
    for (int i = 0; i < 2; i++)
        bounds[i] = ends[i].variable == NO_VARIABLE ? NO_REG : draft_read(draft, ends[i].variable);
    Op op = {.kind = OP_BETWEEN,
             .code = (ends[0].is_strict ? STRICT_LOWER : 0) | (ends[1].is_strict ? STRICT_UPPER : 0),
             .type = kind,
             .in = REGS(candidates, bounds[0], bounds[1]),
             .out = REGS(result)};
    if (kind != DL_NUMBER) {
        size_t bytes = problem->w->runtime->worker_count * sizeof(Orderings);
        Table *source = final_source(problem->plan, candidates);
        if (source && !source->orderings) source->orderings = heap_zeroed(problem->w, bytes);
        op.orderings =
            source ? source->orderings : memset(arena_alloc(problem->w, &problem->plan->memory, bytes), 0, bytes);
        op.remembers = source != NULL;
        problem->plan->has_orderings |= !source;
    }
    draft_append(draft, op);
    return result;
}

static void restrict_candidates(Draft *draft, int variable) {
    const Body *body = draft->problem->body;
    End ends[2] = {{.variable = NO_VARIABLE}, {.variable = NO_VARIABLE}};
    dl_kind kind = DL_NUMBER;
    unsigned count = 0;
    for (unsigned i = 0; i < body->count; i++) {
        End end = end_in(draft, i, variable);
        if (end.variable == NO_VARIABLE || ends[end.is_upper].variable != NO_VARIABLE) continue;
        /* `as` lets one variable be compared as two kinds. */
        if (count && kind != body->literals[i].type) continue;
        kind = body->literals[i].type;
        ends[end.is_upper] = end;
        count++;
        draft_mark_done(draft, i);
    }
    Binding *binding = &draft->variables[variable];
    if (draft->problem->plan) binding->reg = emit_search(draft, variable, kind, ends);
    /* A range with two ends is mostly meant to pick out a few, however many there are. */
    double size = count == 2 ? MIN(binding->size * TWO_SIDED_SHARE, 1 + log2(1 + binding->size))
                             : binding->size * ONE_SIDED_SHARE;
    draft->cost += draft->rows * cost_of_set(size);
    draft->rows *= MIN(size, 1);
    binding->size = (float)MAX(size, 1);
    binding->sharing = 1;
}

bool range_settle_one(Draft *draft) {
    const Problem *problem = draft->problem;
    for (int variable = 0; problem->body->has_comparisons && variable < (int)problem->rule->variable_count;
         variable++) {
        if (status_of(draft, variable) != CANDIDATES || !range_could_restrict(draft, variable)) continue;
        restrict_candidates(draft, variable);
        return true;
    }
    return false;
}

void range_narrow_to(const Draft *draft, Reg candidates, RangePart part) {
    const Plan *plan = draft->problem->plan;
    Op *last = &plan->ops.items[plan->ops.count - 1];
    if (last->kind != OP_BETWEEN || last->out.items[0] != candidates) return;
    /* Of two zeros, a fold keeps whichever it meets first. */
    bool has_ties = last->type == DL_FLOAT || last->type == DL_DOUBLE;
    if (part == RANGE_COUNT || (!has_ties && last->type == draft->problem->aggregate->type)) last->part = part;
}
