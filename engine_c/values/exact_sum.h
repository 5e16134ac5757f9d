/* A sum of doubles with no error, which is rounded once. So it does not depend on the order of its terms. */
#ifndef DL_EXACT_SUM_H
#define DL_EXACT_SUM_H

#include "runtime/base.h"

/* Aligned no more strictly than an arena's blocks are. */
__extension__ typedef __int128 WideSum __attribute__((aligned(8)));

enum { EXACT_SUM_BINS = 70 };

/* Bin n counts in units of 2^(32 n - 1074). Only those from `first` to before `end` are in use. */
typedef struct ExactSum {
    unsigned first, end;
    double non_finite;
    WideSum bins[EXACT_SUM_BINS];
} ExactSum;

static inline void exact_sum_open(ExactSum *sum) {
    sum->first = sum->end = 0;
    sum->non_finite = 0;
}

void exact_sum_add(ExactSum *sum, double term, uint64_t times);
/* The nearest double. The sum must be opened again afterwards. */
double exact_sum_close(ExactSum *sum);

#endif
