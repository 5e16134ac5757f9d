#include "feedback.h"

#include <math.h>

enum { SURPRISE = 3, SURPRISING_COST = 50 * 1000, MOST_SURPRISES = 4 };
enum { RUNAWAY = 16, RUNAWAY_COST = 10 * 1000 * 1000, MOST_RESTARTS = 3, EAGER_ALLOWANCE = 400 };

static Lesson *find_lesson(const Literal *atom, uint64_t bound, uint64_t wanted) {
    for (size_t i = 0; i < atom->lessons.count; i++)
        if (atom->lessons.items[i].bound == bound && atom->lessons.items[i].wanted == wanted)
            return &atom->lessons.items[i];
    return NULL;
}

double feedback_size(const Literal *atom, uint64_t bound, uint64_t wanted) {
    const Lesson *lesson = find_lesson(atom, bound, wanted);
    return lesson ? lesson->size : 0;
}

static bool teach(Worker *w, const Op *lookup, double size) {
    Literal *atom = (Literal *)lookup->literal;
    const Table *table = lookup->table;
    uint64_t wanted =
        table_is_list(table) ? low_bits(atom->count) & ~table->key_mask : bit((unsigned)table->value_column);
    Lesson *known = find_lesson(atom, table->key_mask, wanted);
    if (known && known->size * 2 > size) return false;
    if (known) known->size = size;
    else PUSH(w, atom->lessons, (Lesson){table->key_mask, wanted, size});
    return true;
}

/* What a loop went through had come from each of the lookups of its variable, so each was at least as large. */
static bool learn_from_loop(Worker *w, const Plan *plan, const Op *loop) {
    double size = (double)RELAXED_LOAD(loop[1].rows_met) / (double)MAX(RELAXED_LOAD(loop->rows_met), 1);
    if (size < SURPRISE * MAX(loop[1].rows / loop->rows, 1)) return false;
    if (loop->kind == OP_UNLIST) return teach(w, loop - 1, size);
    int variable = plan->variables.items[reg_number(loop->in.items[0])];
    bool learned = false;
    for (const Op *op = plan->ops.items; op < loop; op++)
        if (op->kind == OP_LOOKUP && op->code == MUST_EXIST &&
            plan->variables.items[reg_number(op->out.items[0])] == variable)
            learned |= teach(w, op, size);
    return learned;
}

bool feedback_review(Worker *w, Variant *variant, const Plan *plan) {
    bool abandoned = RELAXED_LOAD(plan->abandoned), learned = false;
    if (!abandoned && (double)RELAXED_LOAD(plan->spent) < SURPRISE * plan->expected + SURPRISING_COST) return false;
    variant->restarts += abandoned;
    for (const Op *op = plan->ops.items; op < plan->ops.items + plan->ops.count; op++)
        if (op->kind == OP_EXPAND || op->kind == OP_UNLIST) learned |= learn_from_loop(w, plan, op);
    if (!learned && variant->surprises == MOST_SURPRISES) return abandoned;
    variant->surprises += !learned;
    return true;
}

uint64_t feedback_allowance(const Worker *w, const Variant *variant, const Plan *plan, uint32_t slices) {
    /* Running again derives the same facts again, which is harmless unless they are numbered. */
    if (variant->restarts >= MOST_RESTARTS || variant->rule->numbers_rows) return UINT64_MAX;
    if (w->engine->options.eager) return EAGER_ALLOWANCE;
    return (uint64_t)MIN(RUNAWAY * plan->expected / sqrt(slices) + RUNAWAY_COST, 1e18);
}
