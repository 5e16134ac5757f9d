#include "evaluation/staging.h"

/* In nanoseconds: about what it takes to load a kernel that was stored. */
static const double LEAST_WORTH_ASKING = 2e6;
static const double GROWTH_BETWEEN_ASKING = 1.25;

static dl_registers exported(Regs regs) { return (dl_registers){regs.items, regs.count}; }

static dl_step export_step(const Rule *rule, const Op *op) {
    static const dl_step_kind KINDS[] = {
        [OP_CONSTANT] = DL_STEP_CONSTANT,
        [OP_TEST] = DL_STEP_TEST,
        [OP_DIFFER] = DL_STEP_DIFFER,
        [OP_COMPUTE] = DL_STEP_COMPUTE,
    };
    dl_step step = {.kind = KINDS[op->kind],
                    .code = op->kind == OP_CONSTANT ? rule->values[op->code] : op->code,
                    .type = (int32_t)op->type};
    step.inputs = exported(op->in);
    step.outputs = exported(op->out);
    step.kept = exported(op->kept);
    return step;
}

static dl_kernel compile_if_hot(Pipeline *p, const Op *op, size_t rows) {
    Worker *w = p->w;
    Plan *plan = p->task.plan;
    if (w->index || w->runtime->options.jit == DL_JIT_NEVER) return NULL;
    Op *own = &plan->ops.items[op - plan->ops.items];
    double forgone = plan->rule->forgone += op->saving * (double)rows;
    if (w->runtime->options.jit == DL_JIT_AUTO &&
        forgone < MAX(LEAST_WORTH_ASKING, GROWTH_BETWEEN_ASKING * op->forgone_when_asked))
        return NULL;
    own->forgone_when_asked = forgone;
    dl_step *steps = arena_alloc(w, &w->scratch, op->fusable * sizeof *steps);
    for (unsigned i = 0; i < op->fusable; i++) steps[i] = export_step(plan->rule, op + i);
    dl_kernel kernel = NULL;
    if (!w->runtime->options.compile(w->runtime->options.host, steps, op->fusable, sizeof(Column), forgone / 1e9,
                                     &kernel))
        fail(w, DL_INTERRUPTED, "compiling failed");
    if (!kernel) return NULL;
    plan->rule->forgone = 0;
    plan->rule->kernels++;
    atomic_store_explicit(&own->kernel, kernel, memory_order_release);
    return kernel;
}

bool staging_run(Pipeline *p, const Op *op, size_t *rows) {
    dl_kernel kernel = atomic_load_explicit(&op->kernel, memory_order_acquire);
    if (!kernel && !(kernel = compile_if_hot(p, op, *rows))) return false;
    int64_t passed = kernel(p->columns, (int64_t)*rows);
    if (passed < 0) fail_rule(p->w, p->task.plan->rule->id, op[-1 - passed].literal->tag, "division by zero");
    *rows = (size_t)passed;
    return true;
}
