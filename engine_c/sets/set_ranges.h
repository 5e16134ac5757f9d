/* The values of a set that lie in a range, found by searching. */
#ifndef DL_SET_RANGES_H
#define DL_SET_RANGES_H

#include "sets/set.h"

/* What the caller needs of them. The set that stands for a count has no values, and is only for set_count. */
typedef enum { RANGE_ALL, RANGE_LEAST, RANGE_GREATEST, RANGE_COUNT } RangePart;

/* The result is the operand, or lasting, or transient in the worker's scratch arena. */
Set set_between(Worker *w, Set set, int64_t least, int64_t greatest, RangePart part);

/* Starts to load the part of a bitmap where a value would be. */
static inline void set_prefetch_value(Set set, Value value) {
    if (!set_has_layout(set, SET_BITMAP)) return;
    const SetBody *bitmap = set_body(set);
    PREFETCH(&bitmap->words[MIN((uint32_t)(word_of(value) - bitmap->base), bitmap->extent - 1)]);
}

/* As set_between, of values that are in their own order, and have no repeats. */
Set set_of_part(Worker *w, const Value *values, size_t count, RangePart part);

#endif
