/*
 * The order of values, which never depends on their ids: numbers by size, symbols by their bytes, and records
 * with `nil` first, then by branch in order of declaration, then by field.
 */
#ifndef DL_ORDER_H
#define DL_ORDER_H

#include "values/dictionary.h"

/* Below, at or above 0. Floats have a total order here: -nan, -inf, -0, 0, inf, nan. */
int compare_values(Worker *w, int32_t type, Value a, Value b);

/* For any worker. */
void sort_values(Worker *w, int32_t type, Value *values, size_t count);

/* Sorts tuples that lie end to end. For worker 0, and not from inside a task. */
void sort_tuples(Worker *w, Value *tuples, size_t count, unsigned arity, const int32_t *types);

/* For a loop over symbols that are not in order of id. The text of each takes two cache misses, one after the other. */
static inline void prefetch_symbols(const Dictionary *dictionary, Value soon, Value later) {
    PREFETCH(symbol_text(dictionary, soon));
    PREFETCH(interner_place(&dictionary->symbols, later));
}

#endif
