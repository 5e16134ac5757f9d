#include "tables/list.h"

/* A hash set of tuples that lie elsewhere, in the scratch arena. */
typedef struct TupleSet {
    const Value **places;
    size_t mask;
    unsigned width;
} TupleSet;

enum { FEW_TUPLES = 8 };

static TupleSet tuple_set(Worker *w, size_t count, unsigned width) {
    size_t capacity = 4;
    while (capacity < 2 * count) capacity *= 2;
    const Value **places = arena_alloc(w, &w->scratch, capacity * sizeof *places);
    return (TupleSet){memset(places, 0, capacity * sizeof *places), capacity - 1, width};
}

static const Value **tuple_place(const TupleSet *set, const Value *tuple) {
    for (size_t at = hash_values(tuple, set->width);; at++) {
        const Value **place = &set->places[at & set->mask];
        if (!*place || same_values(*place, tuple, set->width)) return place;
    }
}

static size_t count_tuples(const Table *table, const Group *group) {
    size_t count = 0;
    for (const Member *member = &group->first; member; member = member->next)
        count += set_count(row_set(member->row, table->width));
    return count;
}

static void write_tuples(Worker *w, const Table *table, const Group *group, Value *out) {
    unsigned fixed = table->width - table->key_count;
    for (const Member *member = &group->first; member; member = member->next) {
        Set set = row_set(member->row, table->width);
        Value only = set_single_value(set);
        const Value *values = set_is_single(set) ? &only : set_values(w, set);
        for (size_t i = 0, count = set_count(set); i < count; i++, out += fixed + 1) {
            copy_values(out, member->row + table->key_count, fixed);
            out[fixed] = values[i];
        }
    }
}

static bool is_among(const Value *tuple, const Value *tuples, size_t count, unsigned width) {
    for (size_t i = 0; i < count; i++)
        if (same_values(tuple, tuples + i * width, width)) return true;
    return false;
}

static size_t drop_repeats(Worker *w, Value *tuples, size_t count, unsigned width) {
    TupleSet seen = count > FEW_TUPLES ? tuple_set(w, count, width) : (TupleSet){0};
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        const Value *tuple = tuples + i * width, **place = seen.places ? tuple_place(&seen, tuple) : NULL;
        if (place ? *place != NULL : is_among(tuple, tuples, kept, width)) continue;
        if (kept != i) copy_values(tuples + kept * width, tuple, width);
        if (place) *place = tuples + kept * width;
        kept++;
    }
    return kept;
}

/* The tuple as a payload, or 0 if it does not fit in one. */
static Set lone_tuple(Worker *w, const Table *table, const Group *group) {
    Value tuple[2] = {0};
    if (list_width(table) > 2) return 0;
    write_tuples(w, table, group, tuple);
    return tuple[1] < 0 ? 0 : set_of(tuple[0]) | (Set)tuple[1] << 1;
}

size_t list_append(Worker *w, const Table *table, Set *payload, const Group *group) {
    ASSERT(table_is_list(table));
    Set before = *payload;
    size_t old = list_count(before), added = count_tuples(table, group);
    if (old + added == 1 && (*payload = lone_tuple(w, table, group))) return 1;
    List *list = as_list(before);
    if (!list || old + added > list->capacity) {
        size_t room = heap_room(list_bytes(table, old + old / 2 + added)) - sizeof(List);
        size_t capacity = room / (list_width(table) * sizeof(Value));
        if (capacity > UINT32_MAX) fail(w, DL_OUT_OF_MEMORY, "too many facts with one key");
        list = heap_resize(w, list, list ? list_bytes(table, list->capacity) : 0, list_bytes(table, capacity));
        list->capacity = (uint32_t)capacity;
        *payload = (uintptr_t)list;
        Value lone[2];
        if (set_is_single(before)) memcpy(list->tuples, list_tuples(before, lone), list_width(table) * sizeof *lone);
    }
    Value *tail = list->tuples + old * list_width(table);
    write_tuples(w, table, group, tail);
    if (table->has_repeats) added = drop_repeats(w, tail, added, list_width(table));
    list->count = (uint32_t)(old + added);
    return added;
}

size_t list_remove(Worker *w, const Table *table, Set *payload, const Group *group) {
    ASSERT(table_is_list(table) && *payload);
    unsigned width = list_width(table);
    size_t count = count_tuples(table, group), kept = 0;
    Value *removed = arena_alloc(w, &w->scratch, count * width * sizeof *removed);
    write_tuples(w, table, group, removed);
    TupleSet doomed = tuple_set(w, count, width);
    for (size_t i = 0; i < count; i++) *tuple_place(&doomed, removed + i * width) = removed + i * width;
    List *list = as_list(*payload);
    if (!list) {
        Value lone[2];
        if (*tuple_place(&doomed, list_tuples(*payload, lone))) *payload = 0;
        return !*payload;
    }
    size_t old = list->count;
    for (size_t i = 0; i < old; i++)
        if (!*tuple_place(&doomed, list->tuples + i * width))
            memmove(list->tuples + kept++ * width, list->tuples + i * width, width * sizeof(Value));
    list->count = (uint32_t)kept;
    if (!kept) {
        heap_free(w, list, list_bytes(table, list->capacity));
        *payload = 0;
    }
    return old - kept;
}
