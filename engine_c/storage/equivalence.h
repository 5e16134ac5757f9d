/* The provider of `eqrel` relations. */
#ifndef DL_EQUIVALENCE_H
#define DL_EQUIVALENCE_H

#include "relations/relation.h"

void equivalence_open(Worker *w, Relation *relation);

/* The rows (a, b, round) that merged two classes or brought in an element. Kept only for proofs. */
const Values *equivalence_unions(const Relation *relation);

#endif
