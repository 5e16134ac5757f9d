#include "values/ordering.h"

#include "runtime/memo.h"
#include "values/order.h"
#include "values/scalar.h"

/* Sorting costs about as much as going through the set this many times. */
enum { SEARCHES_BEFORE_SORTING = 8 };

typedef struct Ordering {
    Set set;
    const Value *values; /* NULL until it is sorted */
    uint32_t count, searches;
    dl_kind kind; /* of the order; `as` lets a set be searched as another */
} Ordering;

static bool holds(Worker *w, dl_test test, dl_kind kind, Value a, Value b) {
    return scalar_test(w, test, kind, a, b, NULL) > 0;
}

static bool is_above_lower(Worker *w, Interval interval, Value value) {
    return !interval.lower_end ||
           holds(w, interval.lower_end == OPEN_END ? DL_GT : DL_GE, interval.kind, value, interval.lower);
}

static bool is_below_upper(Worker *w, Interval interval, Value value) {
    return !interval.upper_end ||
           holds(w, interval.upper_end == OPEN_END ? DL_LT : DL_LE, interval.kind, value, interval.upper);
}

static Ordering *slot_for(const Orderings *orderings, Set set) {
    for (size_t at = hash_handle(0, set);; at++) {
        Ordering *slot = &orderings->slots[at & (orderings->capacity - 1)];
        if (!slot->set || slot->set == set) return slot;
    }
}

static Ordering *ordering_of(Worker *w, Orderings *orderings, Set set) {
    if (2 * orderings->count >= orderings->capacity) {
        Orderings old = *orderings;
        size_t capacity = MAX(2 * old.capacity, 4), bytes = capacity * sizeof(Ordering);
        orderings->slots = memset(arena_alloc(w, &orderings->memory, bytes), 0, bytes);
        orderings->capacity = capacity;
        for (size_t i = 0; i < old.capacity; i++)
            if (old.slots[i].set) *slot_for(orderings, old.slots[i].set) = old.slots[i];
    }
    Ordering *ordering = slot_for(orderings, set);
    orderings->count += !ordering->set;
    ordering->set = set;
    return ordering;
}

/* A NaN is in no range, and would break the order. */
static void sort_copy(Worker *w, Orderings *orderings, Ordering *ordering, dl_kind kind) {
    size_t count = 0, all = set_count(ordering->set);
    Value *copy = arena_alloc(w, &orderings->memory, all * sizeof *copy);
    SetCursor cursor = set_cursor(ordering->set);
    set_read(&cursor, copy, all);
    for (size_t i = 0; i < all; i++)
        if (holds(w, DL_LE, kind, copy[i], copy[i])) copy[count++] = copy[i];
    sort_values(w, (int32_t)kind, copy, count);
    ordering->values = copy;
    ordering->kind = kind;
    ordering->count = (uint32_t)count;
}

/* The first position at which `test` gives `outcome`, as it does from there on. */
ALWAYS_INLINE size_t first_with(Worker *w, const Value *values, size_t count, Interval interval,
                                bool (*test)(Worker *, Interval, Value), bool outcome) {
    size_t low = 0;
    while (low < count) {
        size_t middle = low + (count - low) / 2;
        if (test(w, interval, values[middle]) == outcome) count = middle;
        else low = middle + 1;
    }
    return low;
}

static Set search(Worker *w, const Ordering *ordering, Interval interval, RangePart part) {
    size_t first = first_with(w, ordering->values, ordering->count, interval, is_above_lower, true);
    const Value *rest = ordering->values + first;
    return set_of_part(w, rest, first_with(w, rest, ordering->count - first, interval, is_below_upper, false), part);
}

/* Keeps all that is in the range, which serves for any part. */
static Set go_through(Worker *w, Set set, Interval interval) {
    size_t count = 0, all = set_count(set);
    const Value *values = set_values(w, set);
    SetBody *result = body_new(w, &w->scratch, SET_ARRAY, all);
    for (size_t i = 0; i < all; i++)
        if (is_above_lower(w, interval, values[i]) && is_below_upper(w, interval, values[i]))
            body_values(result)[count++] = values[i];
    w->set_effort += 8 * all;
    checkpoint(w, all);
    return body_finish(result, count);
}

static bool is_ordered_as_numbers(Set set, dl_kind kind) {
    if (kind != DL_UNSIGNED || set_has_layout(set, SET_HASH)) return kind == DL_NUMBER;
    if (set_is_single(set)) return set_single_value(set) >= 0;
    return (set_has_layout(set, SET_BITMAP) ? set_body(set)->base : body_values(set_body(set))[0]) >= 0;
}

static int64_t number_of(dl_kind kind, Value value) { return kind == DL_NUMBER ? value : (int64_t)(uint32_t)value; }

Set ordered_between(Worker *w, Orderings *orderings, Set set, Interval interval, RangePart part) {
    if (is_ordered_as_numbers(set, interval.kind)) {
        int64_t least = number_of(interval.kind, interval.lower) + (interval.lower_end == OPEN_END);
        int64_t greatest = number_of(interval.kind, interval.upper) - (interval.upper_end == OPEN_END);
        return set_between(w, set, interval.lower_end ? least : INT32_MIN, interval.upper_end ? greatest : INT32_MAX,
                           part);
    }
    bool is_eager = w->runtime->options.eager;
    if (set_count(set) <= (is_eager ? 1 : SMALL_SET) || !(set_is_shared(set) || set_body(set)->owned))
        return go_through(w, set, interval);
    Ordering *ordering = ordering_of(w, orderings, set);
    if (!ordering->values && ordering->searches++ < SEARCHES_BEFORE_SORTING && !is_eager)
        return go_through(w, set, interval);
    if (!ordering->values) sort_copy(w, orderings, ordering, interval.kind);
    return ordering->kind == interval.kind ? search(w, ordering, interval, part) : go_through(w, set, interval);
}

void orderings_clear(Worker *w, Orderings *orderings) {
    arena_clear(w, &orderings->memory);
    *orderings = (Orderings){0};
}
