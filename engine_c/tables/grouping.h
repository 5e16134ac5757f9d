/* Brings together the rows that have the same key. One shard's rows fit in the cache, so this is much cheaper than
 * probing a table for each. */
#ifndef DL_GROUPING_H
#define DL_GROUPING_H

#include "tables/rows.h"

typedef struct Member {
    const Value *row;
    const struct Member *next;
} Member;

typedef struct Group {
    Member first;
    uint64_t hash;
} Group;

typedef struct Groups {
    Group *items;
    size_t count;
} Groups;

/* The result is in the worker's scratch arena. The key is the first `key_count` of a row's `width` values. */
Groups group_rows(Worker *w, const Segment *segments, unsigned segment_count, unsigned key_count, unsigned width);
Set unite_members(Worker *w, const Group *group, unsigned width);

static inline Set group_union(Worker *w, const Group *group, unsigned width) {
    return group->first.next ? unite_members(w, group, width) : row_set(group->first.row, width);
}

#endif
