#include "planning/fusion.h"

static bool is_fusable(const Op *op) {
    switch (op->kind) {
    case OP_CONSTANT:
    case OP_DIFFER: return true;
    case OP_TEST: return op->code <= DL_NE || (op->code <= DL_GE && op->type <= DL_FLOAT);
    case OP_COMPUTE:
        if (op->type > DL_FLOAT || op->code == DL_POW) return false;
        if (op->type == DL_FLOAT)
            return op->code <= DL_DIV || op->code == DL_MIN || op->code == DL_MAX || op->code == DL_NEG;
        return op->code <= DL_TO_FLOAT;
    default: return false;
    }
}

/* The interpreter's loops vectorise too, so a kernel mostly saves their loads and stores. */
static double saving_of(const Op *op) {
    if (op->kind == OP_DIFFER) return 2;
    if (op->kind != OP_COMPUTE) return 0.1;
    bool has_loop =
        op->type == DL_FLOAT ? op->code <= DL_DIV : op->code <= DL_SHRU || op->code == DL_NEG || op->code == DL_BNOT;
    if (!has_loop) return 5;
    return op->type != DL_FLOAT && (op->code == DL_DIV || op->code == DL_MOD) ? 0.3 : 0.1;
}

void fusion_find_runs(const Worker *w, Plan *plan) {
    dl_jit mode = w->runtime->options.jit;
    if (mode == DL_JIT_NEVER || plan->rule->action == DL_QUERY) return;
    for (Op *first = plan->ops.items, *end = first + plan->ops.count, *last; first < end; first = last + 1) {
        for (last = first; is_fusable(last); last++) first->saving += saving_of(last);
        bool has_gain = last - first > 2 || first->saving > 1;
        if (has_gain || mode == DL_JIT_ALWAYS) first->fusable = (unsigned)(last - first);
    }
}
