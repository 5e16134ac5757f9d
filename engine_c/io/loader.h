/* Reads delimited text into a relation, on all workers. */
#ifndef DL_LOADER_H
#define DL_LOADER_H

#include "relations/relation.h"

/* As dl_load describes. */
dl_load_report load_text(Worker *w, Relation *relation, Text text, const dl_layout *layout);

#endif
