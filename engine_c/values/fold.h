/* The running state of an aggregate. Its result does not depend on the order of the values, even for floats. */
#ifndef DL_FOLD_H
#define DL_FOLD_H

#include "runtime/heap.h"
#include "values/exact_sum.h"

typedef struct Fold {
    dl_aggregate function;
    dl_kind kind;
    uint64_t count;
    Value best;
    Values values; /* for DL_COLLECT */
    WideSum integers;
    ExactSum reals;
} Fold;

/* The fold is all zeros, or was open before. */
void fold_open(Fold *fold, dl_aggregate function, dl_kind kind);
/* Adds `times` solutions with this value. */
void fold_add(Worker *w, Fold *fold, Value value, uint64_t times);
/* False when the aggregate has no value. Nothing may be added afterwards, unless nothing was before. */
bool fold_result(Worker *w, Fold *fold, Value *result);
/* In place of that, for a long or a double that the caller would rather give its word later. */
bool fold_gives_bits(const Fold *fold);
uint64_t fold_bits(Fold *fold);
void fold_close(Worker *w, Fold *fold);

#endif
