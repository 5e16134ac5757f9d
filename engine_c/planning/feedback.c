#include "planning/feedback.h"

#include <math.h>

enum { SURPRISE = 3, SURPRISING_COST = 50 * 1000, MOST_SURPRISES = 4 };
enum { RUNAWAY = 16, RUNAWAY_COST = 10 * 1000 * 1000, MOST_RESTARTS = 3, EAGER_ALLOWANCE = 400 };
enum { COST_WORTH_A_TRIAL = 2 * 1000 * 1000, COSTLY_OVERRUN = 100 * 1000 };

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

static bool teach(Worker *w, const Op *read, double size) {
    Literal *atom = (Literal *)read->literal;
    const Table *table = read->table;
    uint64_t bound = read->kind == OP_SCAN ? 0 : table->key_mask;
    uint64_t wanted = read->kind == OP_SCAN  ? table->key_mask
                      : table_is_list(table) ? low_bits(atom->count) & ~bound
                                             : bit((unsigned)table->value_column);
    Lesson *known = find_lesson(atom, bound, wanted);
    if (known && known->size * 2 > size) return false;
    if (known) known->size = size;
    else PUSH(w, atom->lessons, (Lesson){bound, wanted, size});
    return true;
}

/* What a loop went through had come from each of the lookups of its variable, so each was at least as large. */
static bool learn_from_loop(Worker *w, const Plan *plan, const Op *loop) {
    double size = (double)RELAXED_LOAD(loop[1].rows_met) / (double)MAX(RELAXED_LOAD(loop->rows_met), 1);
    if (size < SURPRISE * MAX(loop[1].rows / loop->rows, 1)) return false;
    if (loop->kind != OP_EXPAND) return teach(w, loop->kind == OP_SCAN ? loop : loop - 1, size);
    int variable = plan->variables.items[reg_number(loop->in.items[0])];
    bool learned = false;
    for (const Op *op = plan->ops.items; op < loop; op++)
        if (op->kind == OP_LOOKUP && op->code == MUST_EXIST &&
            plan->variables.items[reg_number(op->out.items[0])] == variable)
            learned |= teach(w, op, size);
    return learned;
}

static bool is_on_trial(const Variant *variant, const Plan *plan) {
    return variant->trial.to_beat && plan->signature != variant->trial.incumbent;
}

static Overrun *find_overrun(const Variant *variant, uint64_t opening) {
    for (size_t i = 0; i < variant->overruns.count; i++)
        if (variant->overruns.items[i].opening == opening) return &variant->overruns.items[i];
    return NULL;
}

double feedback_overrun(const Variant *variant, uint64_t opening) {
    const Overrun *overrun = find_overrun(variant, opening);
    return overrun ? overrun->factor : 1;
}

/* Returns whether that is news. */
static bool note_overrun(Worker *w, Variant *variant, const Plan *plan) {
    double factor = MAX((double)RELAXED_LOAD(plan->spent) / (plan->expected + COSTLY_OVERRUN), 1);
    Overrun *known = find_overrun(variant, plan->opening);
    bool is_news = factor > SURPRISE * (known ? known->factor : 1);
    if (known) known->factor = is_news ? factor : pow(known->factor, 0.75) * pow(factor, 0.25);
    else if (is_news) PUSH(w, variant->overruns, (Overrun){plan->opening, factor});
    return is_news;
}

bool feedback_review(Worker *w, Variant *variant, const Plan *plan) {
    bool abandoned = RELAXED_LOAD(plan->abandoned), learned = false;
    if (is_on_trial(variant, plan) && abandoned) return false;
    variant->restarts = abandoned ? variant->restarts + 1 : 0;
    bool overran = note_overrun(w, variant, plan);
    if (!abandoned && (double)RELAXED_LOAD(plan->spent) < SURPRISE * plan->expected + SURPRISING_COST) return false;
    for (const Op *op = plan->ops.items; op < plan->ops.items + plan->ops.count; op++)
        if (op_is_loop(op) && op->kind != OP_RANGE) learned |= learn_from_loop(w, plan, op);
    if (!learned && variant->surprises == MOST_SURPRISES) return abandoned || overran;
    variant->surprises += !learned;
    return true;
}

bool feedback_consider_trial(const Worker *w, Variant *variant, const Plan *last, double facts) {
    Trial *trial = &variant->trial;
    uint64_t spent = RELAXED_LOAD(last->spent);
    bool was_abandoned = RELAXED_LOAD(last->abandoned);
    if (trial->to_beat) {
        bool has_won = is_on_trial(variant, last) && !was_abandoned && spent < trial->to_beat / 2;
        trial->to_beat = 0;
        variant->expects_sharing ^= !has_won;
        return !has_won;
    }
    bool is_worth_it = spent >= COST_WORTH_A_TRIAL || w->runtime->options.eager;
    if (!is_worth_it || was_abandoned || variant->runs < trial->next_run || variant->rule->numbers_rows ||
        facts < variant->last_facts / 2)
        return false;
    *trial = (Trial){variant->runs + variant->runs / 2 + 4, (uint64_t)((double)spent * facts / variant->last_facts) + 1,
                     last->signature};
    variant->expects_sharing = !variant->expects_sharing;
    return true;
}

uint64_t feedback_allowance(const Worker *w, const Variant *variant, const Plan *plan) {
    if (is_on_trial(variant, plan)) return variant->trial.to_beat;
    /* Running again derives the same facts again, which is harmless unless they are numbered. */
    if (variant->restarts >= MOST_RESTARTS || variant->rule->numbers_rows) return UINT64_MAX;
    if (w->runtime->options.eager) return EAGER_ALLOWANCE;
    return (uint64_t)MIN(RUNAWAY * plan->expected * feedback_overrun(variant, plan->opening) + RUNAWAY_COST, 1e18);
}
