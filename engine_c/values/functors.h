/* User-defined functors. A native one gives one value; one that the host computes may give any number of them. */
#ifndef DL_FUNCTORS_H
#define DL_FUNCTORS_H

#include "sets/set.h"
#include "values/dictionary.h"

static inline const dl_functor *functor_of(const Dictionary *dictionary, int32_t operation) {
    ASSERT(operation >= DL_HOST && (size_t)(operation - DL_HOST) < dictionary->functors.count);
    return &dictionary->functors.items[operation - DL_HOST];
}

/* Whether the operator gives a set of values. */
static inline bool operation_yields_set(const Dictionary *dictionary, int32_t operation) {
    return operation == DL_ELEMENT || operation == DL_EQUAL_REALS ||
           (operation >= DL_HOST && !functor_of(dictionary, operation)->native);
}

/*
 * For such an operator: the values for each of `rows` tuples of arguments, in the scratch arena. Returns false if the
 * host's function failed. When `is_tolerant`, the host is told to give no value instead.
 */
bool functor_yield(Worker *w, int32_t operation, const Value *arguments, size_t rows, bool is_tolerant, Set *results);

/* Returns NULL, or what the function did wrong. */
const char *functor_call_native(Worker *w, const dl_functor *functor, const Value *arguments, Value *result);

#endif
