/* Chooses plans from the sizes that relations have now, and chooses again when those have drifted. */
#ifndef DL_PLANNER_H
#define DL_PLANNER_H

#include "planning/plan.h"

/* The plan for this run of the variant, with every index that it reads built. NULL if an atom is empty. */
Plan *planner_prepare(Worker *w, Variant *variant);

#endif
