/*
 * Estimates from samples can be wrong by any factor, so runs are measured too. Work is counted in rows and set
 * sizes rather than by the clock, so that a run on one thread repeats exactly.
 */
#ifndef DL_FEEDBACK_H
#define DL_FEEDBACK_H

#include "plan.h"

/*
 * If the plan's last run cost far more than expected, notes on its atoms how large their sets really were and
 * lowers the variant's trust in its estimates. Returns whether planning again could give something new.
 */
bool feedback_review(Worker *w, Variant *variant, const Plan *plan);

/* The most values of the `wanted` columns that rows were seen to find, on average, given the `bound` ones. Or 0. */
double feedback_size(const Literal *atom, uint64_t bound, uint64_t wanted);

/* What one task may spend before the run is abandoned, to be planned again. */
uint64_t feedback_allowance(const Worker *w, const Variant *variant, const Plan *plan, uint32_t slices);

#endif
