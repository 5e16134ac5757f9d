/* The transitive closure of a finished relation, in one pass over its strongly connected components. */
#ifndef DL_CLOSURE_H
#define DL_CLOSURE_H

#include "relations/relation.h"

/* Closes the last two columns, for each value of the others. See dl_close_transitively. */
void closure_complete(Worker *w, Relation *relation, Relation *steps);

#endif
