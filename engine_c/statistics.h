/* What the planner knows about the data: exact counts where an index has them, and otherwise estimates from a sample. */
#ifndef DL_STATISTICS_H
#define DL_STATISTICS_H

#include "rule.h"

/* Samples the relation again if it has grown or shrunk severalfold. Call this before the others. */
void statistics_refresh(Worker *w, Relation *relation);

/* How many facts there are. For records that are not indexed yet, how many there would be. */
double estimate_facts(const Store *store);
/* How many different values these columns take together. */
double estimate_distinct(Worker *w, const Store *store, uint64_t columns);
/* How much larger the group of a random fact is than the average group, when facts are grouped by these columns. */
double estimate_skew(Worker *w, const Relation *relation, uint64_t columns);
/* The share of facts that have the atom's constants. */
double estimate_constant_share(const Rule *rule, Literal *atom, const Relation *relation);
/* The share of the facts that is left when each distinct set of the base table counts once. */
double estimate_sharing(const Relation *relation);

#endif
