/* The built-in providers. Each function sets the relation's `provider` and `provider_state`. */
#ifndef DL_PROVIDERS_H
#define DL_PROVIDERS_H

#include "relation.h"

void choice_open(Worker *w, Relation *relation, const dl_relation *declared);
void equivalence_open(Worker *w, Relation *relation);

/* The rows (a, b, round) that merged two classes or brought in an element. Kept only for proofs. */
const Values *equivalence_unions(const Relation *relation);

#endif
