#include "planning/draft.h"

#include <math.h>

#include "sets/set_algebra.h"
#include "values/scalar.h"
#include "values/wide.h"

static const double TYPICAL_RANGE = 50, LEAST_SHARE = 1e-3;

/* The variables that a literal reads or binds in its own scope. */
#define EACH_VARIABLE(variable, literal)                                                        \
    for (int at = (literal)->kind == DL_AGGREGATE, variable; at <= (int)(literal)->count; at++) \
        if ((variable = at < (int)(literal)->count        ? (literal)->arguments[at]            \
                        : (literal)->kind == DL_CONSTRUCT ? NO_VARIABLE                         \
                                                          : (literal)->target) != NO_VARIABLE)

static Draft allocate(const Problem *problem) {
    Worker *w = problem->w;
    return (Draft){.problem = problem,
                   .variables = arena_alloc(w, &w->scratch, problem->rule->variable_count * sizeof(Binding)),
                   .literals = arena_alloc(w, &w->scratch, problem->body->count * sizeof(Progress))};
}

Draft draft_start(const Problem *problem, const Draft *outer) {
    const Rule *rule = problem->rule;
    Draft draft = allocate(problem);
    draft.rows = outer ? outer->rows : 1;
    draft.loops = outer ? outer->loops : 0;
    for (unsigned i = 0; i < rule->variable_count; i++)
        draft.variables[i] = (Binding){.status = rule_is_given(rule, (int)i) ? BOUND : UNBOUND, .domain = 1};
    for (unsigned i = 1; outer && i < problem->aggregate->count; i++) {
        int variable = problem->aggregate->arguments[i];
        draft.variables[variable] = (Binding){
            .status = BOUND, .reg = outer->variables[variable].reg, .domain = outer->variables[variable].domain};
    }
    for (unsigned i = 0; i < problem->body->count; i++) {
        const Literal *literal = &problem->body->literals[i];
        draft.literals[i] = (Progress){0};
        draft.literals_left++;
        draft.guards_left += literal->guards_faults;
        draft.head_values_left += literal->only_for_head;
        EACH_VARIABLE(variable, literal) draft.variables[variable].uses++;
    }
    const int *results = outer ? problem->aggregate->arguments : rule->head_arguments;
    for (unsigned i = 0; i < (outer ? 1 : rule->head->arity); i++)
        if (results[i] != NO_VARIABLE) draft.variables[results[i]].result_uses++;
    return draft;
}

void draft_assign(Draft *to, const Draft *from) {
    Draft copy = *from;
    copy.variables = memcpy(to->variables, from->variables, from->problem->rule->variable_count * sizeof(Binding));
    copy.literals = memcpy(to->literals, from->literals, from->problem->body->count * sizeof(Progress));
    *to = copy;
}

Draft draft_clone(const Draft *draft) {
    Draft clone = allocate(draft->problem);
    draft_assign(&clone, draft);
    return clone;
}

Reg draft_new_reg(const Draft *draft, bool is_set, int variable) {
    Plan *plan = draft->problem->plan;
    return plan ? plan_add_register(draft->problem->w, plan, is_set, variable) : NO_REG;
}

static Regs keep_regs(const Problem *problem, Regs regs) {
    Reg *items = arena_alloc(problem->w, &problem->plan->memory, regs.count * sizeof *items);
    for (unsigned i = 0; i < regs.count; i++) items[i] = regs.items[i];
    return (Regs){items, regs.count};
}

void draft_append(const Draft *draft, Op op) {
    const Problem *problem = draft->problem;
    op.in = keep_regs(problem, op.in);
    op.out = keep_regs(problem, op.out);
    op.rows = draft->rows;
    PUSH(problem->w, problem->plan->ops, op);
}

/* A constant is loaded where it is used, so that no loop has to carry it. */
Reg draft_read(const Draft *draft, int variable) {
    ASSERT(status_of(draft, variable) != UNBOUND);
    if (!draft->problem->plan || !rule_is_given(draft->problem->rule, variable)) return draft->variables[variable].reg;
    Reg reg = draft_new_reg(draft, false, variable);
    draft_emit(draft, (Op){.kind = OP_CONSTANT, .code = variable, .out = REGS(reg)});
    return reg;
}

/* People join columns that have something to do with each other, and it costs more to expect too few rows than too
 * many. */
double draft_survivors(const Draft *draft, double share) {
    return share >= 1 ? 1 : power(MAX(share, LEAST_SHARE), draft->problem->trust / 2);
}

void draft_bind_value(Draft *draft, int variable, Reg reg, double domain) {
    if (variable == NO_VARIABLE) return;
    Binding *binding = &draft->variables[variable];
    if (binding->status != UNBOUND) {
        Reg known = draft_read(draft, variable);
        draft_emit(draft, (Op){.kind = binding->status == BOUND ? OP_TEST : OP_MEMBER, .in = REGS(known, reg)});
        draft->cost += draft->rows * (binding->status == BOUND ? COST_STEP : COST_ROW);
        if (binding->status == BOUND) return;
        draft->rows *= draft_survivors(draft, binding->size / MAX(domain, binding->domain));
    }
    binding->status = BOUND;
    binding->reg = reg;
    binding->domain = (float)domain;
}

static void combine(Draft *draft, Binding *binding, SetOperation operation, Reg other) {
    Reg result = draft_new_reg(draft, true, (int)(binding - draft->variables));
    bool remembers = binding->result_uses && !draft->problem->aggregate;
    draft_emit(draft, (Op){.kind = OP_COMBINE,
                           .code = (int32_t)operation,
                           .remembers = remembers,
                           .in = REGS(binding->reg, other),
                           .out = REGS(result)});
    binding->reg = result;
}

void draft_bind_set(Draft *draft, int variable, Reg reg, double size, double domain, double sharing) {
    if (variable == NO_VARIABLE) return;
    Binding *binding = &draft->variables[variable];
    if (binding->status == BOUND) {
        Reg value = draft_read(draft, variable);
        draft_emit(draft, (Op){.kind = OP_MEMBER, .in = REGS(reg, value)});
        draft->cost += draft->rows * COST_ROW;
        return;
    }
    if (binding->status == CANDIDATES) {
        combine(draft, binding, SET_INTERSECTION, reg);
        double smaller = MIN(size, binding->size), larger = MAX(size, binding->size);
        draft->cost += draft->rows * cost_of_set(smaller + MIN(larger, 16 * smaller));
        size = smaller * draft_survivors(draft, larger / MAX(domain, binding->domain));
        draft->rows *= MIN(size, 1);
        domain = MIN(domain, binding->domain);
        sharing = MAX(sharing, binding->sharing);
    } else {
        binding->status = CANDIDATES;
        binding->reg = reg;
    }
    binding->size = (float)MAX(size, 1);
    binding->domain = (float)domain;
    binding->sharing = (float)sharing;
}

void draft_subtract(Draft *draft, int variable, Reg reg) {
    combine(draft, &draft->variables[variable], SET_DIFFERENCE, reg);
    draft->cost += draft->rows * cost_of_set(draft->variables[variable].size);
}

void draft_expand(Draft *draft, int variable) {
    Binding *binding = &draft->variables[variable];
    Reg reg = draft_new_reg(draft, false, variable);
    draft_emit(draft, (Op){.kind = OP_EXPAND, .in = REGS(binding->reg), .out = REGS(reg)});
    bool is_same_for_every_row = !binding->sharing && draft->loops;
    double size = binding->size * (is_same_for_every_row ? PRODUCT_RISK : 1);
    draft->cost += draft->rows * (COST_ROW + size * COST_STEP);
    draft->rows *= size;
    draft->loops++;
    binding->status = BOUND;
    binding->reg = reg;
}

void draft_mark_done(Draft *draft, unsigned index) {
    ASSERT(!draft->literals[index].done && draft->literals_left > 0);
    const Literal *literal = &draft->problem->body->literals[index];
    draft->literals[index].done = true;
    draft->literals_left--;
    draft->guards_left -= literal->guards_faults;
    draft->head_values_left -= literal->only_for_head;
    EACH_VARIABLE(variable, literal) draft->variables[variable].uses--;
}

static bool range_is_ready(const Draft *draft, const Literal *range) {
    for (unsigned i = 0; i < range->count; i++)
        if (status_of(draft, range->arguments[i]) != BOUND) return false;
    return true;
}

void draft_list_moves(const Draft *draft, Moves *moves) {
    const Problem *problem = draft->problem;
    moves->count = 0;
    for (unsigned i = 0; i < problem->body->count; i++) {
        const Literal *literal = &problem->body->literals[i];
        if (draft->literals[i].done) continue;
        if (literal->kind == DL_ATOM || literal->matches_record) atom_list_moves(draft, i, moves);
        if (literal->kind == DL_RANGE && range_is_ready(draft, literal))
            PUSH(problem->w, *moves, (Move){MOVE_RANGE, (int)i, 0});
    }
    for (int variable = 0; variable < (int)problem->rule->variable_count; variable++) {
        if (status_of(draft, variable) != CANDIDATES || !draft->variables[variable].uses) continue;
        PUSH(problem->w, *moves, (Move){MOVE_EXPAND, variable, 0});
    }
    if (!moves->count) PUSH(problem->w, *moves, (Move){MOVE_FORCE, 0, 0});
    else if (head_can_gather(draft)) PUSH(problem->w, *moves, (Move){MOVE_GATHER, 0, 0});
}

static double range_length(const Problem *problem, const Literal *literal) {
    const Rule *rule = problem->rule;
    bool is_wide = kind_is_wide(literal->type);
    Value bounds[3] = {0};
    for (unsigned i = 0; i < literal->count; i++) {
        if (rule->roles[literal->arguments[i]] != DL_CONSTANT) return TYPICAL_RANGE;
        bounds[i] = rule->values[literal->arguments[i]];
        if (is_wide) bounds[i] = wide_convert(problem->w, literal->type, DL_FLOAT, bounds[i]);
    }
    Range range = range_open(is_wide ? DL_FLOAT : literal->type, bounds, literal->count);
    double length = (range.end - range.next) / range.step;
    return length > 1 && isfinite(length) ? length : 1;
}

static void enumerate_range(Draft *draft, unsigned index) {
    const Literal *range = &draft->problem->body->literals[index];
    Reg bounds[3], value = draft_new_reg(draft, false, range->target);
    for (unsigned i = 0; i < range->count; i++) bounds[i] = draft_read(draft, range->arguments[i]);
    draft_emit(
        draft,
        (Op){
            .kind = OP_RANGE, .type = range->type, .literal = range, .in = {bounds, range->count}, .out = REGS(value)});
    double length = range_length(draft->problem, range);
    draft->rows *= length;
    draft->cost += draft->rows * COST_ROW;
    draft->loops++;
    draft_bind_value(draft, range->target, value, length);
    draft_mark_done(draft, index);
}

void draft_move(Draft *draft, Move move) {
    if (move.kind == MOVE_EXPAND) draft_expand(draft, move.subject);
    else if (move.kind == MOVE_GATHER) head_start_gathering(draft);
    else if (move.kind == MOVE_RANGE) enumerate_range(draft, (unsigned)move.subject);
    else if (move.kind != MOVE_FORCE) atom_move(draft, move);
    else if (!draft_settle_one(draft, true))
        fail_rule(draft->problem->w, draft->problem->rule->id, -1, "some variable is never bound");
    draft_settle(draft);
    /* An estimate of no rows would make all that follows look free. */
    draft->rows = MAX(MIN(draft->rows, 1e100), 1);
}
