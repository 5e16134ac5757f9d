/* The invariants of a table. None of these may run during a job. */
#ifndef DL_TABLE_VERIFY_H
#define DL_TABLE_VERIFY_H

#include "tables/table.h"

/* Each key is where a probe finds it, each row is in its shard, and each set is well formed and still alive. */
void table_verify(Worker *w, const Table *table);
/* The counts of facts and keys are exact. The engine does not keep them so for every table. */
void table_verify_counts(Worker *w, const Table *table);
/* `index` has each fact of `source` once, cut down to its own columns, and nothing else. */
void table_verify_projection(Worker *w, const Table *index, const Table *source);
/* `whole` is built, and has the same columns as `subset` and all its facts. */
void table_verify_subset(Worker *w, const Table *subset, const Table *whole);

#endif
