/*
 * Estimates from samples can be wrong by any factor, so runs are measured too. Work is counted in rows and set
 * sizes rather than by the clock, so that a run on one thread repeats exactly.
 */
#ifndef DL_FEEDBACK_H
#define DL_FEEDBACK_H

#include "planning/plan.h"

/*
 * If the plan's last run cost far more than expected, notes on its atoms how large their sets really were and
 * lowers the variant's trust in its estimates. Returns whether planning again could give something new.
 */
bool feedback_review(Worker *w, Variant *variant, const Plan *plan);

/* The most values of the `wanted` columns that rows were seen to find, on average, given the `bound` ones. Or 0. */
double feedback_size(const Literal *atom, uint64_t bound, uint64_t wanted);

/* By how much to multiply the estimates of plans that open with this move, whatever it was that made them too low. */
double feedback_overrun(const Variant *variant, uint64_t opening);

/* What a run may spend before it is abandoned, to be planned again. */
uint64_t feedback_allowance(const Worker *w, const Variant *variant, const Plan *plan);

/*
 * How often a gather will meet the same set again is what estimates get most wrong. So now and then a costly variant
 * is planned under the opposite belief, and may spend no more than its usual plan would. This starts such a trial, or
 * judges the last one, and returns whether the variant must be planned again.
 */
bool feedback_consider_trial(const Worker *w, Variant *variant, const Plan *last, double facts);

#endif
