/* Operators and tests on whole columns of 32-bit numbers, in loops that vectorise. They agree with scalar.h. */
#ifndef DL_COLUMNS_H
#define DL_COLUMNS_H

#include "runtime/base.h"

typedef struct ColumnKernels {
    /* False, with nothing written, if the operator or some row needs scalar_apply. `b` may be NULL if it is unary. */
    bool (*compute)(int32_t operation, dl_kind kind, const Value *a, const Value *b, Value *out, size_t rows);
    /* Lists the rows that pass, unless all do, and returns how many. For equality, or the order of a 32-bit kind. */
    size_t (*test)(dl_test test, dl_kind kind, const Value *a, const Value *b, uint16_t *passed, size_t rows);
    /* first, first + step, and so on. */
    void (*fill)(Value *out, Value first, Value step, size_t rows);
} ColumnKernels;

enum { MOST_COLUMN_ROWS = 256 };

/* The fastest that this processor can run. */
const ColumnKernels *column_kernels_choose(bool portable);

#endif
