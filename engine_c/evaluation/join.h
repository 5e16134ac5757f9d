/* Runs plans. A join reads only tables that nobody is writing, and writes only to its worker's inboxes. */
#ifndef DL_JOIN_H
#define DL_JOIN_H

#include "planning/plan.h"

/* One of `slices` parts of a plan's work. */
typedef struct JoinTask {
    Plan *plan;
    uint32_t slice, slices;
    uint64_t allowance; /* past this cost it stops, and marks the plan as abandoned */
} JoinTask;

/* Stops early once it has derived `most_facts`, counting repeats. Returns how many it derived. */
uint64_t join_run(Worker *w, JoinTask task, uint64_t most_facts);

#endif
