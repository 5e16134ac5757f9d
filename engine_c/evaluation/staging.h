/*
 * Staged evaluation. Between two loops, a plan's arithmetic and tests can be fused into one native loop
 * that keeps its values in machine registers. The host is told now and then what interpreting such a run has
 * lost. Once it gives a kernel, every worker uses that from its next batch on.
 */
#ifndef DL_STAGING_H
#define DL_STAGING_H

#include "evaluation/batch.h"

/* Runs the `fusable` steps from `op` on and returns true, or returns false if they are not compiled. */
bool staging_run(Pipeline *p, const Op *op, size_t *rows);

#endif
