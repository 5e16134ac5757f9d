/* Runs plans. A join reads only tables that nobody is writing, and writes only to its worker's inboxes. */
#ifndef DL_JOIN_H
#define DL_JOIN_H

#include "evaluation/evaluator.h"

/* Stops early once it has derived `most_facts`, counting repeats. Returns how many it derived. */
uint64_t join_run(Worker *w, JoinTask task, uint64_t most_facts);

#endif
