/* What happens to relations between two rounds. */
#ifndef DL_COMMIT_H
#define DL_COMMIT_H

#include "relations/relation.h"

/* Prepares a relation for commits. Without deltas, nothing may read it until relation_end_rounds. */
void relation_begin_rounds(Worker *w, Relation *relation, bool with_deltas);
void relation_end_rounds(Worker *w, Relation *relation);

/* Adds what rules wrote to these relations, to every index. What was new becomes their deltas, which must be empty. */
void relations_commit(Worker *w, Relation *const *relations, size_t count, Value round);
/* Removes the doomed facts from every index and from the delta. */
void relation_erase_doomed(Worker *w, Relation *relation);
void relation_clear_delta(Worker *w, Relation *relation);

/* For resuming a stratum. Its relations note each delta, and at the end have all of them as one, for later strata. */
void relation_reopen(Worker *w, Relation *relation);
void relation_note_gains(Worker *w, Relation *relation);
void relation_publish_gains(Worker *w, Relation *relation);

/*
 * For the end of a stratum. Each time that memory reaches a new height, complete relations lose the indexes that were
 * not read since the time before. One that had to be built again is left alone.
 */
void drop_idle_indexes(Worker *w);

void relation_drop(Worker *w, Relation *relation);

#endif
