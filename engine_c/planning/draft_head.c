/*
 * The end of a plan, where the three set-at-a-time shapes come from:
 *   pass on   the head's set column is a variable that still has candidates;
 *   gather    the head's key is known, so the rest of the body runs as a nest that unites what it finds,
 *             once for each distinct input;
 *   scatter   one key column still has candidates too, and the row is posted as a product.
 */
#include <math.h>

#include "planning/draft.h"

enum { FEWEST_ROWS_TO_GATHER = 8 };
static const double SHARING_WORTH_REMEMBERING = 0.9, HOPED_FOR_SHARE = 0.01;

static Table *head_table(const Draft *draft) {
    const Rule *rule = draft->problem->rule;
    return rule->action == DL_REMOVE ? rule->head->doomed : rule->head->target;
}

static int head_variable(const Draft *draft, unsigned place) {
    return draft->problem->rule->head_arguments[head_table(draft)->columns[place]];
}

static int set_variable(const Draft *draft) { return head_variable(draft, head_table(draft)->width); }

/* Expands the key's variables, except for the one that has most to gain from being scattered. Returns that one. */
static int prepare_key(Draft *draft) {
    int scattered = NO_VARIABLE;
    for (unsigned place = 0; place < head_table(draft)->width; place++) {
        int variable = head_variable(draft, place);
        const Binding *binding = &draft->variables[variable];
        if (binding->status == CANDIDATES && binding->result_uses == 1 &&
            (scattered == NO_VARIABLE || binding->size > draft->variables[scattered].size))
            scattered = variable;
    }
    for (unsigned place = 0; place < head_table(draft)->width; place++) {
        int variable = head_variable(draft, place);
        if (variable != scattered && status_of(draft, variable) == CANDIDATES) draft_expand(draft, variable);
    }
    return scattered;
}

bool head_can_gather(const Draft *draft) {
    /* A nest runs within one task, so it needs rows enough to keep the others busy. */
    bool has_rows = draft->rows >= FEWEST_ROWS_TO_GATHER || draft->problem->w->runtime->options.plan_seed;
    if (draft->is_gathering || counts_solutions(draft) || !has_rows) return false;
    for (unsigned place = 0; place < head_table(draft)->width; place++) {
        const Binding *binding = &draft->variables[head_variable(draft, place)];
        if (binding->status == UNBOUND || (binding->status == CANDIDATES && binding->uses)) return false;
    }
    return true;
}

/* A nest's inputs come again only when each of them does. */
static double share_of_distinct_inputs(const Draft *draft) {
    const Rule *rule = draft->problem->rule;
    double repeated = 1, values = 1;
    unsigned sets = 0, large_sets = 0;
    for (int variable = 0; variable < (int)rule->variable_count; variable++) {
        const Binding *binding = &draft->variables[variable];
        if (binding->status == UNBOUND || rule_is_given(rule, variable) ||
            !(binding->uses || variable == set_variable(draft)))
            continue;
        sets += binding->status == CANDIDATES;
        large_sets += binding->status == CANDIDATES && binding->size > SMALL_SET;
        if (binding->status == CANDIDATES)
            repeated *= binding->size > SMALL_SET || !binding->sharing ? 1 - binding->sharing : 0;
        else values *= binding->domain > 1 ? binding->domain : draft->rows;
    }
    if (values > 1) repeated *= 1 - sqrt(MIN(values / draft->rows, 1));
    /* Large sets are remembered in any case, so fetching one before the nest is never worse than inside it. */
    double hope = draft->problem->variant->expects_sharing ? 1 - HOPED_FOR_SHARE : 1 - SHARING_WORTH_REMEMBERING;
    if (sets == 1 && large_sets) repeated = MAX(repeated, hope * (1 - MIN(values / draft->rows, 1)));
    return MAX(1 - repeated, 1 / draft->rows);
}

void head_start_gathering(Draft *draft) {
    prepare_key(draft);
    double share = share_of_distinct_inputs(draft);
    if (draft->problem->plan) draft->nest = (unsigned)draft->problem->plan->ops.count;
    bool remembers = share < SHARING_WORTH_REMEMBERING || draft->problem->w->runtime->options.plan_seed;
    draft_emit(draft, (Op){.kind = OP_NEST,
                           .origin = draft_new_reg(draft, false, NO_VARIABLE),
                           .remembers = remembers,
                           .out = REGS(draft_new_reg(draft, true, set_variable(draft)))});
    draft->is_gathering = true;
    draft->outer_rows = draft->rows;
    draft->gathered_rows = draft->rows *= share;
    draft->cost += draft->outer_rows * COST_PROBE + draft->rows * COST_NEST;
}

static void finish_gathering(Draft *draft, Reg *found, double *size) {
    draft_emit(draft, (Op){.kind = OP_UNITE, .in = REGS(*found)});
    draft->cost += draft->rows * (*size > 1 ? cost_of_set(*size) : COST_ROW);
    double per_row = draft->rows / draft->gathered_rows;
    *size = MIN(*size * MAX(per_row, 1), MAX(draft->variables[set_variable(draft)].domain, *size));
    draft->rows = draft->outer_rows * MIN(per_row, 1);
    Plan *plan = draft->problem->plan;
    if (!plan) return;
    Op *nest = &plan->ops.items[draft->nest];
    nest->inner = (unsigned)plan->ops.count - draft->nest - 1;
    *found = nest->out.items[0];
}

static void finish_head(Draft *draft) {
    int scattered = prepare_key(draft);
    const Binding *last = &draft->variables[set_variable(draft)];
    unsigned width = head_table(draft)->width;
    Reg row[MAX_ARITY];
    double size = last->status == CANDIDATES ? last->size : 1, sharing = last->status == CANDIDATES ? last->sharing : 1;
    row[width] = draft_read(draft, set_variable(draft));
    if (draft->is_gathering) finish_gathering(draft, &row[width], &size);
    for (unsigned place = 0; place < width; place++) row[place] = draft_read(draft, head_variable(draft, place));
    draft_emit(draft, (Op){.kind = OP_EMIT, .table = head_table(draft), .in = {row, width + 1}});
    double rows = draft->rows;
    if (scattered != NO_VARIABLE) {
        const Binding *spread = &draft->variables[scattered];
        rows *= MAX(spread->size * (spread->size > SMALL_SET ? spread->sharing : 1), 1);
    }
    draft->cost += rows * (COST_EMIT + (size > 1 ? cost_of_set(size * sharing) : 0));
}

static void finish_aggregate(Draft *draft) {
    const Problem *problem = draft->problem;
    int value = problem->aggregate->arguments[0];
    draft->cost += draft->rows * COST_ROW;
    if (!problem->plan) return;
    Regs in = {arena_alloc(problem->w, &problem->plan->memory, (problem->rule->variable_count + 1) * sizeof(Reg)), 1};
    in.items[0] = value == NO_VARIABLE ? NO_REG : draft_read(draft, value);
    for (int variable = 0; variable < (int)problem->rule->variable_count; variable++)
        if (variable != value && status_of(draft, variable) == CANDIDATES)
            in.items[in.count++] = draft->variables[variable].reg;
    if (problem->aggregate->code == DL_LEAST || problem->aggregate->code == DL_GREATEST)
        range_narrow_to(draft, in.items[0], problem->aggregate->code == DL_LEAST ? RANGE_LEAST : RANGE_GREATEST);
    for (unsigned i = 1; i < in.count; i++) range_narrow_to(draft, in.items[i], RANGE_COUNT);
    draft_emit(draft, (Op){.kind = OP_FOLD, .in = in});
}

void draft_finish(Draft *draft) {
    ASSERT(!draft->literals_left);
    if (draft->problem->aggregate) finish_aggregate(draft);
    else finish_head(draft);
}
