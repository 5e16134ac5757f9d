#include "evaluation/join.h"

#include "evaluation/pipeline.h"

enum { NOTABLE_COST = 1000 };

static void report_costs(const Pipeline *p, bool is_profiled, double start) {
    Plan *plan = p->task.plan;
    uint64_t spent = pipeline_spent(p);
    if (p->has_stopped && p->derived < p->most_facts) RELAXED_STORE(plan->abandoned, true);
    if (spent < NOTABLE_COST && !is_profiled) return;
    RELAXED_ADD(plan->spent, spent);
    for (size_t i = 0; i < plan->ops.count; i++) RELAXED_ADD(plan->ops.items[i].rows_met, p->rows_met[i]);
    if (!is_profiled) return;
    uint64_t nanoseconds = (uint64_t)(1e9 * (seconds_now() - start));
    RELAXED_ADD(plan->nanoseconds, nanoseconds);
    RELAXED_ADD(plan->rule->nanoseconds, nanoseconds);
    RELAXED_ADD(plan->rule->derived, p->derived);
}

uint64_t join_run(Worker *w, JoinTask task, uint64_t most_facts) {
    ASSERT(task.slice < task.slices && (task.slices == 1 || task.plan->split));
    const Plan *plan = task.plan;
    if (RELAXED_LOAD(plan->abandoned)) return 0;
    bool is_profiled = w->runtime->options.profile;
    double start = is_profiled ? seconds_now() : 0;
    if (!w->registers) w->registers = NEW(w, Registers);
    RESERVE(w, w->registers->columns, plan->variables.count);
    Arena mark = w->scratch;
    Pipeline p = {.w = w,
                  .task = task,
                  .columns = w->registers->columns.items,
                  .most_facts = most_facts,
                  .effort_before = w->set_effort};
    p.rows_met = memset(arena_alloc(w, &w->scratch, plan->ops.count * sizeof *p.rows_met), 0,
                        plan->ops.count * sizeof *p.rows_met);
    run_pipeline(&p, plan->ops.items, 1);
    arena_clear(w, &p.gathered);
    report_costs(&p, is_profiled, start);
    arena_release(w, &w->scratch, mark);
    return p.derived;
}
