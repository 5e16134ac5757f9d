/*
 * Staged evaluation. Between two loops, a plan's steps on single values can be fused into one native loop
 * that keeps its values in machine registers. The host compiles such a run once interpreting it has lost
 * more time than compiling would take, and every worker uses it from its next batch on.
 */
#ifndef DL_STAGING_H
#define DL_STAGING_H

#include "evaluation/batch.h"

/* Runs the `fusable` steps from `op` on and returns true, or returns false if they are not compiled. */
bool staging_run(Pipeline *p, const Op *op, size_t *rows);

#endif
