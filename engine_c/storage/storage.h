/* The kinds of storage. Each is a file that fills in a Provider, a dl_storage, and a case in storage_open. */
#ifndef DL_STORAGE_H
#define DL_STORAGE_H

#include "relations/relation.h"

/* Sets the `provider` and `provider_state` of a new relation, if its storage has them. */
void storage_open(Worker *w, Relation *relation, const dl_relation *declared);

#endif
