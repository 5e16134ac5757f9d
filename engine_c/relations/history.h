/* When each fact appeared. Evaluation only appends to a log; the first proof that needs it builds an index. */
#ifndef DL_HISTORY_H
#define DL_HISTORY_H

#include "relations/relation.h"

void history_start(Worker *w, Relation *relation);
/* For before the log grows again. */
void history_forget_index(Worker *w, Relation *relation);
/* The facts that the relation ever had: itself, unless subsumption removed some. */
Relation *history_relation(Worker *w, Relation *relation);
/* For a fact of history_relation. On worker 0 only. */
Value history_round(Worker *w, Relation *relation, const Value *tuple);

#endif
