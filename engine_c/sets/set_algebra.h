/*
 * Operations that leave their operands as they are. A result is one of the operands, or lasting, or
 * transient in the worker's scratch arena.
 */
#ifndef DL_SET_ALGEBRA_H
#define DL_SET_ALGEBRA_H

#include "sets/set.h"

typedef enum { SET_UNION = 1, SET_INTERSECTION, SET_DIFFERENCE } SetOperation;

Set set_apply(Worker *w, SetOperation operation, Set a, Set b);
/* The same, but when the operands are lasting, so is the result, and it is remembered. */
Set set_apply_shared(Worker *w, SetOperation operation, Set a, Set b);

/* Whether set_apply would give an intersection or a difference that is not empty. */
bool set_apply_has_result(Worker *w, SetOperation operation, Set a, Set b);

/* The union of many sets. Each worker has one builder, which is empty between uses. */
typedef struct SetBuilder {
    Values values;
    VECTOR(Set) sets;
    uint32_t recent[256]; /* by hash, where in `sets` a set may already be */
} SetBuilder;

void builder_add_body(Worker *w, Set set);

/* An owned set must stay unchanged until builder_finish. */
static inline void builder_add(Worker *w, Set set) {
    Values *values = &w->builder->values;
    if (set_is_single(set) && LIKELY(values->count < values->capacity))
        values->items[values->count++] = set_single_value(set);
    else builder_add_body(w, set);
}

Set builder_finish(Worker *w);

#endif
