/* The state of one running plan, shared by the files that implement its operations. */
#ifndef DL_BATCH_H
#define DL_BATCH_H

#include "evaluation/evaluator.h"
#include "values/columns.h"

/* Enough rows to hide the latency of memory, and few enough that their registers stay in the first-level cache. */
enum { BATCH = MOST_COLUMN_ROWS };

typedef union Column {
    Value values[BATCH];
    Set sets[BATCH];
} Column;

typedef struct Registers {
    VECTOR(Column) columns;
} Registers;

typedef struct Pipeline {
    Worker *w;
    JoinTask task;
    Column *columns;
    struct Nest *nest; /* the innermost */
    Arena gathered;    /* the small sets that the last gather found */
    uint64_t steps;    /* rows times operations */
    uint64_t derived, most_facts;
    uint64_t *rows_met; /* by each operation */
    uint64_t effort_before;
    bool has_stopped;
} Pipeline;

/* Positions within a batch. */
typedef uint16_t Selection[BATCH];

static inline Value *values_of(const Pipeline *p, Reg reg) {
    ASSERT(reg_is_word(reg) && reg < p->task.plan->variables.count);
    return p->columns[reg].values;
}
static inline Set *sets_of(const Pipeline *p, Reg reg) {
    ASSERT(reg_number(reg) < p->task.plan->variables.count);
    return p->columns[reg_number(reg)].sets;
}

/* In the planner's units. */
static inline uint64_t pipeline_spent(const Pipeline *p) {
    return p->steps * 8 + (p->w->set_effort - p->effort_before) / 2;
}

/* A register of either kind, as a set. */
static inline Set set_at(const Pipeline *p, Reg reg, size_t row) {
    return reg_is_set(reg) ? sets_of(p, reg)[row] : set_of(values_of(p, reg)[row]);
}

static inline void read_row(const Pipeline *p, Regs regs, size_t row, Value *out) {
    for (unsigned i = 0; i < regs.count; i++) out[i] = values_of(p, regs.items[i])[row];
}

#endif
