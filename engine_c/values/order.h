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

/* For a number, an unsigned or a float: a key whose unsigned order is that of the values. */
static inline uint32_t scalar_key(int32_t type, Value value) {
    if (type == DL_FLOAT && value < 0) return ~(uint32_t)value;
    return (uint32_t)value ^ (type == DL_UNSIGNED ? 0 : (uint32_t)INT32_MIN);
}

static inline Value scalar_of_key(int32_t type, uint32_t key) {
    if (type == DL_FLOAT && key <= INT32_MAX) return (Value)~key;
    return (Value)(key ^ (type == DL_UNSIGNED ? 0 : (uint32_t)INT32_MIN));
}

/* For a loop over symbols that are not in order of id. The text of each takes two cache misses, one after the other. */
static inline void prefetch_symbols(const Dictionary *dictionary, Value soon, Value later) {
    PREFETCH(symbol_text(dictionary, soon));
    PREFETCH(interner_place(&dictionary->symbols, later));
}

#endif
