/* The garbage collector. Between rounds, tables are all that holds a shared set. */
#ifndef DL_COLLECTOR_H
#define DL_COLLECTOR_H

#include "runtime/worker.h"

/*
 * Frees what the interners have outgrown. Reclaims the shared sets that no table holds, if enough new ones have been
 * made to pay for looking. Also tidies the heap.
 */
void collect_garbage(Worker *w);

#endif
