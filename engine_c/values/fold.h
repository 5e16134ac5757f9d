/* The running state of an aggregate. Its result does not depend on the order of the values, even for floats. */
#ifndef DL_FOLD_H
#define DL_FOLD_H

#include "runtime/heap.h"

/* Aligned no more strictly than an arena's blocks are. */
__extension__ typedef __int128 WideSum __attribute__((aligned(8)));

typedef struct Fold {
    dl_aggregate function;
    dl_kind kind;
    uint64_t count;
    Value best;
    float non_finite;
    Values values;    /* all of them, for DL_COLLECT and for doubles, which are summed in order of value */
    WideSum sums[16]; /* floats are summed exactly, in one bin for each 16 exponents; integers use the first */
} Fold;

/* The fold is all zeros, or was open before. */
void fold_open(Fold *fold, dl_aggregate function, dl_kind kind);
/* Adds `times` solutions with this value. */
void fold_add(Worker *w, Fold *fold, Value value, uint64_t times);
/* False when the aggregate has no value. */
bool fold_result(Worker *w, Fold *fold, Value *result);
void fold_close(Worker *w, Fold *fold);

#endif
