/* What evaluation keeps from one round to the next, besides the relations. */
#ifndef DL_EVALUATOR_H
#define DL_EVALUATOR_H

#include "planning/plan.h"

/* One of `slices` parts of a plan's work. */
typedef struct JoinTask {
    Plan *plan;
    uint32_t slice, slices;
    uint64_t allowance; /* past this cost it stops, and marks the plan as abandoned */
} JoinTask;

typedef struct Evaluator {
    VECTOR(JoinTask) join_tasks; /* of the round */
} Evaluator;

#endif
