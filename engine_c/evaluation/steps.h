/* The operations that fill a register, drop rows, or both. */
#ifndef DL_STEPS_H
#define DL_STEPS_H

#include "evaluation/batch.h"

/* Lists the rows that pass the step, and returns how many there are. When all pass it need not list them. */
size_t run_step(Pipeline *p, const Op *op, size_t rows, uint16_t *passed);

#endif
