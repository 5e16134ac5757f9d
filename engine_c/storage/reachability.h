/* The provider of `trrel_uf` relations. */
#ifndef DL_REACHABILITY_H
#define DL_REACHABILITY_H

#include "relations/relation.h"

void reachability_open(Worker *w, Relation *relation);

#endif
