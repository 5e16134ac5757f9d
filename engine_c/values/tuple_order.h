/* Sorting tuples by value, on all workers. */
#ifndef DL_TUPLE_ORDER_H
#define DL_TUPLE_ORDER_H

#include "runtime/heap.h"

/* Gets some tuples that lie end to end, and may change them. */
typedef void TupleVisitor(Worker *w, void *context, size_t part, Value *tuples, size_t count);

/* Tuples in parts that different workers can read at once, and again, each time in the same order. */
typedef struct TupleSource {
    void (*read)(Worker *w, const struct TupleSource *source, size_t part, TupleVisitor *visit, void *context);
    const void *state;
    size_t parts, count;
    unsigned arity;
    bool may_repeat;
} TupleSource;

/* A source gives at most this many values at a time. */
enum { VISITED_VALUES = 1024 };

/* For tuples that lie end to end, and do not repeat. */
TupleSource tuples_in_array(const Value *tuples, size_t count, unsigned arity);

/* Replaces `sorted` with the distinct tuples, and returns how many. For worker 0, and not from inside a task. */
size_t sort_tuples(Worker *w, const TupleSource *source, const int32_t *types, Values *sorted);

#endif
