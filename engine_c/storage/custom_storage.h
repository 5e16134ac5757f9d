/* A relation whose facts are kept by a dl_provider of the host's. */
#ifndef DL_CUSTOM_STORAGE_H
#define DL_CUSTOM_STORAGE_H

#include "relations/relation.h"

void custom_storage_open(Worker *w, Relation *relation, const dl_provider *provider);

#endif
