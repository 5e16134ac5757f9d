/* What the planner knows about the data: exact counts where an index has them, and otherwise estimates from a sample.
 */
#ifndef DL_STATISTICS_H
#define DL_STATISTICS_H

#include "planning/rule.h"

/* Samples the relation again if it has grown or shrunk severalfold. Call this before the others. */
void statistics_refresh(Worker *w, Relation *relation);

/* How many facts there are. For records that are not indexed yet, how many there would be. */
double estimate_facts(const Store *store);
/* How many different values these columns take together. */
double estimate_distinct(Worker *w, const Store *store, uint64_t columns);
/* The chance that two random values of the `counted` columns agree in `columns`. Skew makes it far more than 1 /
 * distinct. */
double estimate_agreement(Worker *w, const Relation *relation, uint64_t columns, uint64_t counted);
/* The share of the `counted` columns' values that have the atom's constants. */
double estimate_constant_share(const Rule *rule, Literal *atom, uint64_t counted);
/* The share of the facts that is left when each distinct set of the base table counts once. */
double estimate_sharing(const Relation *relation);

#endif
