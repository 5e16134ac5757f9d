/* The invariants of a relation, between rounds. */
#ifndef DL_RELATION_VERIFY_H
#define DL_RELATION_VERIFY_H

#include "relations/relation.h"

/* Its indexes agree with its base table, its delta is part of it, and it keeps the promise of its storage. One that was
 * dropped holds nothing. */
void relation_verify(Worker *w, const Relation *relation);

#endif
