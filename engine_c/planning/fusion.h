/* Finds the runs of a plan's steps that could each be compiled to one kernel, and what that would save. */
#ifndef DL_FUSION_H
#define DL_FUSION_H

#include "planning/plan.h"

void fusion_find_runs(const Worker *w, Plan *plan);

#endif
