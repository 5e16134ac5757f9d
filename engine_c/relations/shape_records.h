/* The records of one shape as a relation, for joins that know only some of their fields. */
#ifndef DL_SHAPE_RECORDS_H
#define DL_SHAPE_RECORDS_H

#include "relations/relation.h"

/* It has only the records that were made before the last shape_index_records. */
Relation *shape_relation(Worker *w, Shape *shape);
void shape_index_records(Worker *w, Shape *shape);

#endif
