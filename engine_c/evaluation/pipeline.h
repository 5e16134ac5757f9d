/* Takes a batch through a plan's operations. A loop or a nest runs the rest for each batch that it makes. */
#ifndef DL_PIPELINE_H
#define DL_PIPELINE_H

#include "evaluation/batch.h"

/* Copies the selected rows of each register to the start of another, or of itself. */
void move_rows(const Pipeline *p, Regs from, Regs to, const uint16_t *selection, size_t count);

/* Runs the operations from `op` on. */
void run_pipeline(Pipeline *p, const Op *op, size_t rows);
void run_loop(Pipeline *p, const Op *op, size_t rows);
/* As run_step does. */
size_t run_nest(Pipeline *p, const Op *op, size_t rows, uint16_t *passed);
void end_nest(Pipeline *p, const Op *op, size_t rows);

#endif
