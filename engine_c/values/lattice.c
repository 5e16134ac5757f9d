#include "values/lattice.h"

#include <math.h>

#include "values/functors.h"
#include "values/order.h"
#include "values/record_list.h"
#include "values/scalar.h"
#include "values/wide.h"

enum { LOW = 1, HIGH = 2 };

static const Shape *shape_of(const Dictionary *dictionary, Value record) {
    return dictionary->shapes.items[record_words(dictionary, record)[0]];
}

static Value unite_lists(Worker *w, Value a, Value b) {
    const Dictionary *dictionary = w->dictionary;
    if (a == NIL && b == NIL) return NIL;
    const Shape *shape = shape_of(dictionary, a == NIL ? b : a);
    size_t count = list_length(dictionary, a) + list_length(dictionary, b);
    Arena mark = w->scratch;
    Value *elements = arena_alloc(w, &w->scratch, count * sizeof *elements), list = NIL;
    copy_list(dictionary, b, copy_list(dictionary, a, elements));
    sort_values(w, shape->fields[0], elements, count);
    for (size_t i = count; i--;)
        if (i + 1 == count || elements[i] != elements[i + 1])
            list = make_record(w, (Value[]){shape->id, elements[i], list});
    arena_release(w, &w->scratch, mark);
    checkpoint(w, count);
    return list;
}

static Value least(Worker *w, int32_t type, Value a, Value b) { return compare_values(w, type, a, b) <= 0 ? a : b; }
static Value greatest(Worker *w, int32_t type, Value a, Value b) { return compare_values(w, type, a, b) >= 0 ? a : b; }

static Value hull(Worker *w, Value a, Value b) {
    if (a == NIL || b == NIL) return a == NIL ? b : a;
    const Value *x = record_words(w->dictionary, a), *y = record_words(w->dictionary, b);
    int32_t type = shape_of(w->dictionary, a)->fields[0];
    return make_record(w, (Value[]){x[0], least(w, type, x[LOW], y[LOW]), greatest(w, type, x[HIGH], y[HIGH])});
}

static Value end_of_type(Worker *w, int32_t type, bool is_upper) {
    switch (type) {
    case DL_NUMBER: return is_upper ? INT32_MAX : INT32_MIN;
    case DL_UNSIGNED: return is_upper ? (Value)UINT32_MAX : 0;
    case DL_FLOAT: return from_float(is_upper ? INFINITY : -INFINITY);
    case DL_LONG: return make_long(w, is_upper ? INT64_MAX : INT64_MIN);
    case DL_ULONG: return make_long(w, is_upper ? -1 : 0);
    default: return make_double(w, (double)(is_upper ? INFINITY : -INFINITY));
    }
}

Value lattice_widen(Worker *w, Value old, Value joined) {
    if (old == NIL) return joined;
    const Value *before = record_words(w->dictionary, old), *after = record_words(w->dictionary, joined);
    int32_t type = shape_of(w->dictionary, old)->fields[0];
    return make_record(w, (Value[]){before[0], before[LOW] == after[LOW] ? after[LOW] : end_of_type(w, type, false),
                                    before[HIGH] == after[HIGH] ? after[HIGH] : end_of_type(w, type, true)});
}

Value lattice_admit(Worker *w, Lattice lattice, Value offered) {
    if (lattice.join == DL_UNION) return unite_lists(w, offered, NIL);
    if (lattice.join != DL_HULL || offered == NIL) return offered;
    const Value *bounds = record_words(w->dictionary, offered);
    return compare_values(w, shape_of(w->dictionary, offered)->fields[0], bounds[LOW], bounds[HIGH]) > 0 ? NIL
                                                                                                         : offered;
}

static Value join_by_operator(Worker *w, Lattice lattice, Value old, Value offered) {
    Value arguments[] = {old, offered}, joined;
    if (operation_yields_set(w->dictionary, lattice.join)) {
        Set results = 0;
        if (!functor_yield(w, lattice.join, arguments, 1, false, &results) || !set_is_single(results))
            fail_rule(w, -1, -1, "the join of a lattice must give exactly one value");
        return set_single_value(results);
    }
    char fault[FAULT_BYTES];
    if (!scalar_apply(w, lattice.join, (dl_kind)lattice.type, arguments, 2, &joined, fault))
        fail_rule(w, -1, -1, fault);
    return joined;
}

Value lattice_join(Worker *w, Lattice lattice, Value old, Value offered) {
    if (old == offered) return old;
    switch (lattice.join) {
    case DL_MIN: return least(w, lattice.type, old, offered);
    case DL_MAX:
    case DL_LATEST: return greatest(w, lattice.type, old, offered);
    case DL_AGREE: return NIL;
    case DL_HULL: return hull(w, old, lattice_admit(w, lattice, offered));
    case DL_UNION: return unite_lists(w, old, offered);
    default: return join_by_operator(w, lattice, old, offered);
    }
}
