#ifndef DL_FIXPOINT_H
#define DL_FIXPOINT_H

#include "relations/relation.h"

/* Runs the rules of mutually recursive relations until they derive nothing new. */
void fixpoint_run(Worker *w, Relation *const *relations, size_t count);

#endif
