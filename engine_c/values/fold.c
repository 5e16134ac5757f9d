#include "values/fold.h"

#include "values/order.h"
#include "values/scalar.h"
#include "values/wide.h"

void fold_open(Fold *fold, dl_aggregate function, dl_kind kind) {
    fold->function = function;
    fold->kind = kind;
    fold->count = fold->values.count = 0;
    fold->integers = 0;
    exact_sum_open(&fold->reals);
}

static bool is_real(dl_kind kind) { return kind == DL_FLOAT || kind == DL_DOUBLE; }

void fold_add(Worker *w, Fold *fold, Value value, uint64_t times) {
    if (fold->function == DL_LEAST || fold->function == DL_GREATEST) {
        bool wants_least = fold->function == DL_LEAST;
        if (!fold->count ||
            scalar_precedes(w, fold->kind, wants_least ? value : fold->best, wants_least ? fold->best : value))
            fold->best = value;
    } else if (fold->function == DL_COLLECT) {
        RESERVE(w, fold->values, fold->values.count + times);
        for (uint64_t i = 0; i < times; i++) fold->values.items[fold->values.count++] = value;
    } else if (fold->function != DL_COUNT && is_real(fold->kind)) {
        exact_sum_add(&fold->reals, fold->kind == DL_FLOAT ? (double)as_float(value) : double_of(w->dictionary, value),
                      times);
    } else if (fold->function != DL_COUNT) {
        int64_t number = kind_is_wide(fold->kind)    ? long_of(w->dictionary, value)
                         : fold->kind == DL_UNSIGNED ? (int64_t)(uint32_t)value
                                                     : value;
        fold->integers += (WideSum)number * (WideSum)times;
    }
    fold->count += times;
}

void fold_close(Worker *w, Fold *fold) { DISCARD(w, fold->values); }

static Value collected(Worker *w, const Fold *fold) {
    Values values = fold->values;
    sort_values(w, (int32_t)fold->kind, values.items, values.count);
    return make_symbol(w, values.count ? (const char *)values.items : "", values.count * sizeof(Value));
}

static double real_result(Fold *fold) {
    double total = is_real(fold->kind) ? exact_sum_close(&fold->reals) : (double)fold->integers;
    return fold->function == DL_MEAN ? total / (double)fold->count : total;
}

bool fold_gives_bits(const Fold *fold) {
    return kind_is_wide(fold->kind) &&
           (fold->function == DL_TOTAL || (fold->function == DL_MEAN && fold->kind == DL_DOUBLE && fold->count));
}

uint64_t fold_bits(Fold *fold) {
    ASSERT(fold_gives_bits(fold));
    return fold->kind != DL_DOUBLE ? (uint64_t)fold->integers : double_bits(real_result(fold));
}

static Value sum_or_mean(Worker *w, Fold *fold) {
    if (fold_gives_bits(fold)) return make_wide(w, fold->kind, fold_bits(fold));
    if (!is_real(fold->kind) && fold->function == DL_TOTAL) return (Value)(uint32_t)fold->integers;
    return kind_is_wide(fold->kind) ? make_double(w, real_result(fold)) : from_float((float)real_result(fold));
}

bool fold_result(Worker *w, Fold *fold, Value *result) {
    if (!fold->count && fold->function >= DL_LEAST && fold->function <= DL_MEAN) return false;
    if (fold->function == DL_COLLECT) *result = collected(w, fold);
    else if (fold->function == DL_COUNT && fold->kind == DL_LONG) *result = make_long(w, (int64_t)fold->count);
    else if (fold->function == DL_COUNT)
        *result = fold->kind == DL_FLOAT ? from_float((float)fold->count) : (Value)(uint32_t)fold->count;
    else if (fold->function == DL_TOTAL || fold->function == DL_MEAN) *result = sum_or_mean(w, fold);
    else *result = fold->best;
    return true;
}
