#include "tables/grouping.h"

#include "sets/set_algebra.h"

ALWAYS_INLINE Groups group_many(Worker *w, const Segment *segments, unsigned segment_count, size_t total,
                                unsigned key_count, unsigned width) {
    size_t mask = 3;
    while (key_count && mask < total + total / 2) mask = 2 * mask + 1;
    /* Groups fill one block from the front and further members from the back. */
    Groups groups = {arena_alloc(w, &w->scratch, total * sizeof(Group)), 0};
    Member *members = (Member *)(groups.items + total);
    Arena mark = w->scratch;
    uint32_t *places = memset(arena_alloc(w, &w->scratch, (mask + 1) * sizeof *places), 0, (mask + 1) * sizeof *places);
    for (unsigned i = 0; i < segment_count; i++) {
        EACH_ROW(row, segments[i], width) {
            uint64_t hash = hash_values(row, key_count);
            for (size_t at = hash;; at++) {
                uint32_t place = places[at & mask];
                if (!place) {
                    groups.items[groups.count++] = (Group){{row, NULL}, hash};
                    places[at & mask] = (uint32_t)groups.count;
                    break;
                }
                Group *group = &groups.items[place - 1];
                /* The hash of a single value is a bijection. */
                if (group->hash == hash && (key_count <= 1 || same_values(group->first.row, row, key_count))) {
                    *--members = (Member){row, group->first.next};
                    group->first.next = members;
                    break;
                }
            }
        }
    }
    arena_release(w, &w->scratch, mark);
    return groups;
}

Groups group_rows(Worker *w, const Segment *segments, unsigned segment_count, unsigned key_count, unsigned width) {
    size_t total = 0;
    for (unsigned i = 0; i < segment_count; i++) total += segments[i].count;
    if (total >= UINT32_MAX) fail(w, DL_OUT_OF_MEMORY, "too many rows in one round");
    checkpoint(w, total);
    if (total == 1 && segments[0].count && row_set(segments[0].words, width)) {
        Group *only = arena_alloc(w, &w->scratch, sizeof *only);
        *only = (Group){{segments[0].words, NULL}, hash_values(segments[0].words, key_count)};
        return (Groups){only, 1};
    }
    if (key_count == 1) return group_many(w, segments, segment_count, total, 1, width);
    if (key_count == 2) return group_many(w, segments, segment_count, total, 2, width);
    return group_many(w, segments, segment_count, total, key_count, width);
}

Set unite_members(Worker *w, const Group *group, unsigned width) {
    for (const Member *member = &group->first; member; member = member->next)
        builder_add(w, row_set(member->row, width));
    return builder_finish(w);
}
