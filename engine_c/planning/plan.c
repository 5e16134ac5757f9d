#include "planning/plan.h"

enum { ROWS_WORTH_SPLITTING = 200 };

typedef struct Allocator {
    Worker *w;
    Plan *plan;
    unsigned planned; /* how many registers the planner used */
    Reg *current;     /* where each of them is now */
} Allocator;

Reg plan_add_register(Worker *w, Plan *plan, bool is_set, int variable) {
    PUSH(w, plan->variables, variable);
    return (Reg)(plan->variables.count - 1) | (is_set ? SET_REG : 0);
}

static Reg *scratch_regs(Allocator *a) { return arena_alloc(a->w, &a->w->scratch, a->planned * sizeof(Reg)); }

/* For each register, one more than the position of the last operation in the range that reads it. */
static Reg *last_reads(Allocator *a, unsigned first, unsigned end) {
    Reg *last = memset(scratch_regs(a), 0, a->planned * sizeof(Reg));
    for (unsigned at = first; at < end; at++) {
        Regs in = a->plan->ops.items[at].in;
        for (unsigned i = 0; i < in.count; i++) last[reg_number(in.items[i])] = at + 1;
        if (a->plan->ops.items[at].kind != OP_NEST) last[a->plan->ops.items[at].origin] = at + 1;
    }
    last[NO_REG] = 0;
    return last;
}

static void keep_read_after(Regs *live, const Reg *last, unsigned position) {
    unsigned kept = 0;
    for (unsigned i = 0; i < live->count; i++)
        if (last[reg_number(live->items[i])] > position + 1) live->items[kept++] = live->items[i];
    live->count = kept;
}

static Regs located(Allocator *a, Regs planned) {
    Regs regs = {arena_alloc(a->w, &a->plan->memory, planned.count * sizeof(Reg)), planned.count};
    for (unsigned i = 0; i < regs.count; i++) regs.items[i] = a->current[reg_number(planned.items[i])];
    return regs;
}

static void carry(Allocator *a, Op *op, Regs live) {
    op->carried_from = located(a, live);
    for (unsigned i = 0; i < live.count; i++) {
        int variable = a->plan->variables.items[reg_number(live.items[i])];
        a->current[reg_number(live.items[i])] =
            plan_add_register(a->w, a->plan, false, variable) | (live.items[i] & BITS_REG);
    }
    op->carried_to = located(a, live);
}

static void allocate(Allocator *a, unsigned first, unsigned end, Regs live);

static void allocate_nest(Allocator *a, unsigned at, Regs live) {
    Op *nest = &a->plan->ops.items[at];
    Reg *outside = memcpy(scratch_regs(a), a->current, a->planned * sizeof(Reg));
    Regs inside = {memcpy(scratch_regs(a), live.items, live.count * sizeof(Reg)), live.count};
    keep_read_after(&inside, last_reads(a, at + 1, at + 1 + nest->inner), at);
    carry(a, nest, inside);
    nest[nest->inner].origin = a->current[nest->origin] = inside.items[inside.count++] = nest->origin;
    allocate(a, at + 1, at + 1 + nest->inner, inside);
    memcpy(a->current, outside, a->planned * sizeof(Reg));
}

static void allocate(Allocator *a, unsigned first, unsigned end, Regs live) {
    const Reg *last = last_reads(a, first, end);
    for (unsigned at = first; at < end; at++) {
        Op *op = &a->plan->ops.items[at];
        for (unsigned i = 0; i < op->in.count; i++) op->in.items[i] = a->current[reg_number(op->in.items[i])];
        if (op->kind == OP_NEST) allocate_nest(a, at, live);
        else op->origin = a->current[op->origin];
        at += op->inner;
        keep_read_after(&live, last, at);
        if (op_is_loop(op)) carry(a, op, live);
        for (unsigned i = 0; i < op->out.count; i++) {
            Reg reg = op->out.items[i];
            a->current[reg_number(reg)] = reg;
            if (last[reg_number(reg)]) live.items[live.count++] = reg;
            op->is_unread = !last[reg_number(reg)];
        }
        if (!op_is_loop(op)) op->kept = located(a, live);
    }
}

/* The estimate for what follows a scan counts only the rows that pass its tests. */
static double rows_scanned(const Op *op) {
    if (op->kind != OP_SCAN) return 0;
    uint64_t keys = RELAXED_LOAD(op->table->keys);
    return (double)(keys ? keys : store_facts(op->table->store));
}

/* Every task repeats what comes before the split, so it is the first loop that yields enough to go round. */
static const Op *choose_split(const Plan *plan) {
    const Op *split = NULL;
    for (const Op *op = plan->ops.items; op < plan->ops.items + plan->ops.count; op += 1 + op->inner) {
        if (op->kind == OP_NEST && split) break;
        if (!op_is_loop(op) || (op->kind == OP_RANGE && op->type >= DL_FLOAT)) continue;
        split = op;
        if (MAX(op[1].rows, op->rows * rows_scanned(op)) >= ROWS_WORTH_SPLITTING) break;
    }
    return split;
}

static inline bool are_filled(Regs regs, const bool *filled) {
    for (unsigned i = 0; i < regs.count; i++)
        if (!filled[reg_number(regs.items[i])]) return false;
    return true;
}

static inline void fill(Regs regs, bool *filled) {
    for (unsigned i = 0; i < regs.count; i++) filled[reg_number(regs.items[i])] = true;
}

/* The last operation, and no other, is an end. None reads a register before it is filled, or from before a loop. */
static inline bool is_well_formed(Worker *w, const Plan *plan, const Op *op, const Op *end, const Op *nest) {
    size_t count = plan->variables.count;
    bool *filled = memset(arena_alloc(w, &w->scratch, count), 0, count);
    if (nest) {
        fill(nest->carried_to, filled);
        filled[nest->origin] = true;
    }
    for (; op < end; op += 1 + op->inner) {
        filled[NO_REG] = true;
        if (!are_filled(op->in, filled) || !are_filled(op->carried_from, filled)) return false;
        if (op->kind >= OP_UNITE) return op + 1 == end && (op->kind == OP_EMIT) == !nest;
        if (op->kind == OP_NEST && !is_well_formed(w, plan, op + 1, op + 1 + op->inner, op)) return false;
        if (op_is_loop(op)) fill(op->carried_to, memset(filled, 0, count));
        fill(op->out, filled);
    }
    return false;
}

void plan_finish(Worker *w, Plan *plan) {
    Arena mark = w->scratch;
    Allocator a = {w, plan, (unsigned)plan->variables.count, NULL};
    a.current = memset(scratch_regs(&a), 0, a.planned * sizeof(Reg));
    allocate(&a, 0, (unsigned)plan->ops.count, (Regs){scratch_regs(&a), 0});
    plan->split = choose_split(plan);
    ASSERT(is_well_formed(w, plan, plan->ops.items, plan->ops.items + plan->ops.count, NULL));
    arena_release(w, &w->scratch, mark);
}

void plan_forget_orderings(Worker *w, Plan *plan) {
    for (const Op *op = plan->ops.items; plan->has_orderings && op < plan->ops.items + plan->ops.count; op++)
        for (unsigned i = 0; op->orderings && !op->remembers && i < w->runtime->worker_count; i++)
            orderings_clear(w, &op->orderings[i]);
}

void plan_free(Worker *w, Plan *plan) {
    if (!plan) return;
    plan_forget_orderings(w, plan);
    arena_clear(w, &plan->memory);
    DISCARD(w, plan->ops);
    DISCARD(w, plan->variables);
    heap_free(w, plan, sizeof *plan);
}

static void free_plans(Worker *w, Variant *variant) {
    for (unsigned size = 0; size < PLAN_SIZES; size++) plan_free(w, variant->plans[size]);
    plan_free(w, variant->retired);
    *variant = (Variant){.rule = variant->rule, .delta = variant->delta};
}

void rule_free_plans(Worker *w, Rule *rule) {
    free_plans(w, &rule->whole);
    for (size_t i = 0; i < rule->variants.count; i++) free_plans(w, rule->variants.items[i]);
}
