/* The literals that need no choice: each is done as soon as its inputs are bound, the cheap ones first. */
#include "planning/draft.h"
#include "values/functors.h"

enum { COST_AGGREGATE = 150, COST_HOST_CALL = 500, TYPICAL_YIELD = 2 };
static const double TEST_PASS_RATE = 0.5, EQUALITY_PASS_RATE = 0.3;

static bool are_bound(const Draft *draft, const int *variables, unsigned count) {
    for (unsigned i = 0; i < count; i++)
        if (variables[i] == NO_VARIABLE || status_of(draft, variables[i]) != BOUND) return false;
    return true;
}

static Regs read_all(const Draft *draft, const int *variables, unsigned count) {
    const Problem *problem = draft->problem;
    if (!problem->plan) return (Regs){0};
    Regs regs = {arena_alloc(problem->w, &problem->plan->memory, count * sizeof(Reg)), count};
    for (unsigned i = 0; i < count; i++) regs.items[i] = draft_read(draft, variables[i]);
    return regs;
}

static void bind_result(Draft *draft, int variable, Reg reg, double domain) {
    if (variable != NO_VARIABLE && status_of(draft, variable) == BOUND) draft->rows *= EQUALITY_PASS_RATE;
    draft_bind_value(draft, variable, reg, domain);
}

static void emit_function(Draft *draft, const Literal *literal, OpKind kind, unsigned inputs, double cost) {
    Regs in = read_all(draft, literal->arguments, inputs);
    Reg result = draft_new_reg(draft, false, literal->target) | (literal->keeps_bits ? BITS_REG : 0);
    draft_emit(draft, (Op){.kind = kind,
                           .code = literal->code,
                           .type = literal->type,
                           .literal = literal,
                           .in = in,
                           .out = REGS(result)});
    draft->cost += draft->rows * cost;
    bind_result(draft, literal->target, result, 1);
}

static void emit_yield(Draft *draft, const Literal *literal) {
    Regs in = read_all(draft, literal->arguments, literal->count);
    Reg results = draft_new_reg(draft, true, literal->target);
    draft_emit(draft,
               (Op){.kind = OP_YIELD, .code = literal->code, .literal = literal, .in = in, .out = REGS(results)});
    draft->cost += draft->rows * (literal->code >= DL_HOST ? COST_HOST_CALL : COST_INTERN);
    draft_bind_set(draft, literal->target, results, literal->code == DL_EQUAL_REALS ? 1 : TYPICAL_YIELD, draft->rows,
                   1);
}

static bool settle_test(Draft *draft, const Literal *test) {
    if (are_bound(draft, test->arguments, test->count)) {
        Regs in = read_all(draft, test->arguments, test->count);
        draft_emit(draft, (Op){.kind = test->kind == DL_TEST ? OP_TEST : OP_DIFFER,
                               .code = test->code,
                               .type = test->type,
                               .literal = test,
                               .in = in});
        draft->cost += draft->rows * (test->type == DL_SYMBOL && test->code > DL_NE ? COST_INTERN : COST_STEP);
        draft->rows *= test->kind == DL_DIFFER || test->code == DL_NE ? 1
                       : test->code == DL_EQ                          ? EQUALITY_PASS_RATE
                                                                      : TEST_PASS_RATE;
        return true;
    }
    for (int side = 0; side < 2 && test->kind == DL_TEST; side++) {
        int known = test->arguments[side], open = test->arguments[!side];
        if (status_of(draft, known) != BOUND) continue;
        if (test->code == DL_EQ) {
            draft_bind_value(draft, open, draft_read(draft, known), draft->variables[known].domain);
            return true;
        }
        if (status_of(draft, open) != CANDIDATES) return false;
        if (test->code != DL_NE) return false;
        /* If the candidates are going to be expanded anyway, a test is cheaper than a copy. */
        if (draft->variables[open].uses > 1) return false;
        draft_subtract(draft, open, draft_read(draft, known));
        return true;
    }
    return false;
}

static bool settle_record(Draft *draft, const Literal *record) {
    unsigned arity = record->count - 1;
    if (status_of(draft, record->target) != BOUND) {
        if (!are_bound(draft, record->arguments, arity)) return false;
        emit_function(draft, record, record->matches_record ? OP_FIND : OP_PACK, arity, COST_INTERN);
        return true;
    }
    const Problem *problem = draft->problem;
    Reg whole = draft_read(draft, record->target);
    Reg *fields = problem->plan ? arena_alloc(problem->w, &problem->plan->memory, arity * sizeof(Reg)) : NULL;
    for (unsigned i = 0; fields && i < arity; i++)
        fields[i] = record->arguments[i] == NO_VARIABLE ? NO_REG : draft_new_reg(draft, false, record->arguments[i]);
    draft_emit(
        draft,
        (Op){.kind = OP_UNPACK, .code = record->code, .literal = record, .in = REGS(whole), .out = {fields, arity}});
    draft->cost += draft->rows * COST_PROBE;
    for (unsigned i = 0; i < arity; i++) bind_result(draft, record->arguments[i], fields ? fields[i] : NO_REG, 1);
    return true;
}

static bool settle_aggregate(Draft *draft, const Literal *aggregate) {
    if (!are_bound(draft, aggregate->arguments + 1, aggregate->count - 1)) return false;
    Plan *plan = draft->problem->plan;
    Reg result = draft_new_reg(draft, false, aggregate->target);
    draft->cost += draft->rows * COST_AGGREGATE;
    if (plan) {
        size_t nest = plan->ops.count;
        draft_emit(draft, (Op){.kind = OP_NEST,
                               .origin = draft_new_reg(draft, false, NO_VARIABLE),
                               .remembers = true,
                               .literal = aggregate,
                               .out = REGS(result)});
        draft->cost += draft->problem->plan_aggregate(draft, aggregate);
        plan->ops.items[nest].inner = (unsigned)(plan->ops.count - nest - 1);
    }
    bind_result(draft, aggregate->target, result, 1);
    return true;
}

static bool settle_range(Draft *draft, const Literal *range) {
    if (status_of(draft, range->target) != BOUND || !are_bound(draft, range->arguments, range->count)) return false;
    Reg in[4] = {draft_read(draft, range->target)};
    for (unsigned i = 0; i < range->count; i++) in[i + 1] = draft_read(draft, range->arguments[i]);
    draft_emit(draft, (Op){.kind = OP_IN_RANGE, .type = range->type, .literal = range, .in = {in, range->count + 1}});
    draft->cost += draft->rows * COST_PROBE;
    draft->rows *= TEST_PASS_RATE;
    return true;
}

/* autoinc() gives each solution its own number, so they all have to be rows first. */
static bool settle_counter(Draft *draft, const Literal *counter) {
    for (unsigned i = 0; i < draft->problem->body->count; i++)
        if (draft->problem->body->literals[i].kind == DL_ATOM && !draft->literals[i].done) return false;
    for (int variable = 0; variable < (int)draft->problem->rule->variable_count; variable++)
        if (status_of(draft, variable) == CANDIDATES) draft_expand(draft, variable);
    emit_function(draft, counter, OP_COMPUTE, 0, COST_STEP);
    return true;
}

static bool settle_literal(Draft *draft, unsigned index, const Literal *literal) {
    switch (literal->kind) {
    case DL_ATOM:
    case DL_NEGATION: return atom_settle(draft, index);
    case DL_TEST:
    case DL_DIFFER: return settle_test(draft, literal);
    case DL_CONSTRUCT: return settle_record(draft, literal);
    case DL_AGGREGATE: return settle_aggregate(draft, literal);
    case DL_RANGE: return settle_range(draft, literal);
    default: break;
    }
    if (literal->kind == DL_COMPUTE && literal->code == DL_AUTOINC) return settle_counter(draft, literal);
    if (!are_bound(draft, literal->arguments, literal->count)) return false;
    if (literal->kind == DL_COMPUTE && operation_yields_set(draft->problem->w->dictionary, literal->code))
        emit_yield(draft, literal);
    else if (literal->kind == DL_COMPUTE)
        emit_function(draft, literal, OP_COMPUTE, literal->count,
                      literal->code >= DL_TO_STRING ? COST_INTERN : COST_STEP);
    else if (draft->literals[index - 1].done) emit_function(draft, literal, OP_ROUND, literal->count, COST_INTERN);
    else return false;
    return true;
}

typedef enum { CHEAP, COSTLY, FAULTING, FOR_HEAD, URGENCIES } Urgency;

static Urgency urgency_of(const Literal *literal) {
    if (literal->only_for_head) return FOR_HEAD;
    if (literal->may_fault) return FAULTING;
    return literal->kind == DL_AGGREGATE ? COSTLY : CHEAP;
}

static bool is_due(const Draft *draft, Urgency urgency) {
    if (urgency == FAULTING) return !draft->guards_left;
    return urgency != FOR_HEAD || draft->literals_left == draft->head_values_left;
}

bool draft_settle_one(Draft *draft, bool even_if_early) {
    const Body *body = draft->problem->body;
    for (unsigned urgencies = 1, urgency = CHEAP; urgency < URGENCIES; urgency++) {
        if (!(urgencies >> urgency & 1) || !(even_if_early || is_due(draft, (Urgency)urgency))) continue;
        for (unsigned i = 0; i < body->count; i++) {
            if (draft->literals[i].done) continue;
            Urgency own = urgency_of(&body->literals[i]);
            urgencies |= 1u << own;
            if (own != urgency || !settle_literal(draft, i, &body->literals[i])) continue;
            draft_mark_done(draft, i);
            return true;
        }
    }
    /* Last, so that a range has both its ends if they can be had. */
    return range_settle_one(draft);
}

void draft_settle(Draft *draft) {
    while (draft_settle_one(draft, false)) continue;
}
