/* A choice domain is a key: the first fact with a given value of it stays. Within a round, the least fact is first. */
#ifndef DL_CHOICE_H
#define DL_CHOICE_H

#include "relations/relation.h"

void choice_open(Worker *w, Relation *relation, const dl_relation *declared);

#endif
