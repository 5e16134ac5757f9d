/*
 * Ranges of values of any primitive kind. A set is sorted by its values' words, which is their order only for numbers.
 * A large set of another kind that is searched again and again gets a copy in the order of its values.
 */
#ifndef DL_ORDERING_H
#define DL_ORDERING_H

#include "sets/set_ranges.h"

typedef enum { NO_END, CLOSED_END, OPEN_END } EndKind;

typedef struct Interval {
    dl_kind kind;
    EndKind lower_end, upper_end;
    Value lower, upper;
} Interval;

/* One worker's copies. All zeros is none. The sets must stay alive and unchanged until orderings_clear. */
typedef struct Orderings {
    Arena memory;
    struct Ordering *slots;
    size_t capacity, count;
} Orderings;

/* As set_between. */
Set ordered_between(Worker *w, Orderings *orderings, Set set, Interval interval, RangePart part);
void orderings_clear(Worker *w, Orderings *orderings);

#endif
