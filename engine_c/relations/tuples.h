/* Facts in and out of a relation as plain tuples, for the code that reads and writes them. */
#ifndef DL_TUPLES_H
#define DL_TUPLES_H

#include "relations/relation.h"

/* Must come before adding to a relation whose stratum may have run. For worker 0. */
void relation_expect_input(Worker *w, Relation *relation);
/* Adds `count` tuples that lie end to end. Workers may call this at the same time. */
void relation_add_tuples(Worker *w, Relation *relation, const Value *tuples, size_t count);

/* Replaces `sorted` with the relation's distinct facts, in the order of their values, and returns how many. For worker
 * 0. */
size_t relation_sorted_tuples(Worker *w, Relation *relation, Values *sorted);

#endif
