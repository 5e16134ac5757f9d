#include "planning/fusion.h"

static bool is_fusable(const Op *op) {
    switch (op->kind) {
    case OP_CONSTANT:
    case OP_DIFFER: return true;
    case OP_LOOKUP: return op->in.count > 0 && !store_is_virtual(op->table->store);
    case OP_TEST: return op->code <= DL_NE || (op->code <= DL_GE && op->type <= DL_FLOAT);
    case OP_COMPUTE:
        if (op->type > DL_FLOAT || op->code == DL_POW) return false;
        if (op->type == DL_FLOAT)
            return op->code <= DL_DIV || op->code == DL_MIN || op->code == DL_MAX || op->code == DL_NEG;
        return op->code <= DL_TO_FLOAT;
    default: return false;
    }
}

/* The interpreter has its own tight loops for the commonest steps, and there is little to gain on those. */
static double saving_of(const Op *op) {
    if (op->kind == OP_COMPUTE) return op->type != DL_FLOAT && op->code <= DL_MUL ? 0.2 : 8;
    if (op->kind == OP_TEST) return op->code <= DL_NE || op->type == DL_NUMBER ? 0.5 : 5;
    if (op->kind == OP_LOOKUP) return op->in.count > 2 ? 4 : 0;
    return op->kind == OP_DIFFER ? 2 : 0;
}

void fusion_find_runs(const Worker *w, Plan *plan) {
    dl_jit mode = w->runtime->options.jit;
    if (mode == DL_JIT_NEVER || plan->rule->action == DL_QUERY) return;
    for (Op *first = plan->ops.items, *end = first + plan->ops.count, *last; first < end; first = last + 1) {
        for (last = first; is_fusable(last); last++) first->saving += saving_of(last);
        if (first->saving || mode == DL_JIT_ALWAYS) first->fusable = (unsigned)(last - first);
    }
}
