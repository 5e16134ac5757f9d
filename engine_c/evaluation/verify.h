/* The whole-structure check, for between rounds and between calls of the API. */
#ifndef DL_VERIFY_H
#define DL_VERIFY_H

#include "runtime/worker.h"

/* Fails with DL_BROKEN_INVARIANT at the first that does not hold. For worker 0. */
void verify_everything(Worker *w);

#endif
