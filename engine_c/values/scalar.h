/* Operators and tests on single values, with Soufflé's meanings: 32-bit arithmetic that wraps, and strings as bytes. */
#ifndef DL_SCALAR_H
#define DL_SCALAR_H

#include "runtime/heap.h"

static inline bool scalar_less(dl_kind kind, Value a, Value b) {
    return kind == DL_FLOAT ? as_float(a) < as_float(b) : kind == DL_UNSIGNED ? (uint32_t)a < (uint32_t)b : a < b;
}

/* As scalar_less, for every kind: symbols by their text. */
bool scalar_precedes(Worker *w, dl_kind kind, Value a, Value b);

enum { FAULT_BYTES = 200 };

/* For an operator that gives one value. Returns false, with the reason in `fault`, if it has none for these arguments.
 */
bool scalar_apply(Worker *w, int32_t operation, dl_kind kind, const Value *arguments, unsigned count, Value *result,
                  char *fault);
/* 1 or 0, or -1 with the reason in `fault`. */
int scalar_test(Worker *w, dl_test test, dl_kind kind, Value a, Value b, char *fault);

/* Whether the operator has no value for some arguments. */
bool scalar_is_partial(int32_t operation, dl_kind kind);

/* The values of range(from, to, step). */
typedef struct Range {
    dl_kind kind;
    double next, end, step;
} Range;

/* `arguments` are two values or three. */
Range range_open(dl_kind kind, const Value *arguments, unsigned count);
/* For a range of integers. */
uint64_t range_count(Range range);
bool range_contains(Range range, Value value);
bool range_next(Range *range, Value *value);

/* DL_CAT for rows of `count` symbols that lie end to end. It overlaps their cache misses. */
void scalar_concatenate(Worker *w, const Value *symbols, unsigned count, size_t rows, Value *results);

#endif
