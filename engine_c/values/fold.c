#include "values/fold.h"

#include <math.h>

#include "values/order.h"
#include "values/scalar.h"
#include "values/wide.h"

enum { MANTISSA_BITS = 23, NON_FINITE_EXPONENT = 255, LEAST_POWER = -150, BIN_EXPONENTS = 16 };

void fold_open(Fold *fold, dl_aggregate function, dl_kind kind) {
    fold->function = function;
    fold->kind = kind;
    fold->count = fold->values.count = 0;
    fold->non_finite = 0;
    memset(fold->sums, 0, kind == DL_FLOAT ? sizeof fold->sums : sizeof fold->sums[0]);
}

static void add_float(Fold *fold, Value value, uint64_t times) {
    unsigned exponent = (uint32_t)value >> MANTISSA_BITS & 0xFF;
    if (exponent == NON_FINITE_EXPONENT) {
        fold->non_finite += as_float(value);
        return;
    }
    int64_t mantissa = (value & ((1 << MANTISSA_BITS) - 1)) | (exponent ? 1 << MANTISSA_BITS : 0);
    exponent = MAX(exponent, 1);
    mantissa <<= exponent % BIN_EXPONENTS;
    fold->sums[exponent / BIN_EXPONENTS] += (WideSum)(value < 0 ? -mantissa : mantissa) * (WideSum)times;
}

void fold_add(Worker *w, Fold *fold, Value value, uint64_t times) {
    if (fold->function == DL_LEAST || fold->function == DL_GREATEST) {
        bool wants_least = fold->function == DL_LEAST;
        if (!fold->count ||
            scalar_precedes(w, fold->kind, wants_least ? value : fold->best, wants_least ? fold->best : value))
            fold->best = value;
    } else if (fold->function == DL_COLLECT || (fold->function != DL_COUNT && fold->kind == DL_DOUBLE)) {
        RESERVE(w, fold->values, fold->values.count + times);
        for (uint64_t i = 0; i < times; i++) fold->values.items[fold->values.count++] = value;
    } else if (fold->function != DL_COUNT && fold->kind == DL_FLOAT) {
        add_float(fold, value, times);
    } else if (fold->function != DL_COUNT) {
        int64_t number = fold->kind == DL_LONG       ? long_of(w->dictionary, value)
                         : fold->kind == DL_UNSIGNED ? (int64_t)(uint32_t)value
                                                     : value;
        fold->sums[0] += (WideSum)number * (WideSum)times;
    }
    fold->count += times;
}

static double total_of(const Fold *fold) {
    if (fold->kind != DL_FLOAT) return (double)fold->sums[0];
    if (fold->non_finite != 0) return isnan(fold->non_finite) ? (double)NAN : (double)fold->non_finite;
    double total = 0;
    for (int bin = 16; bin--;) total += ldexp((double)fold->sums[bin], LEAST_POWER + bin * BIN_EXPONENTS);
    return total;
}

/* Neumaier's summation, which carries along what each addition rounds off. */
static double sum_of_doubles(const Dictionary *dictionary, Values values) {
    double sum = 0, lost = 0;
    for (size_t i = 0; i < values.count; i++) {
        double term = double_of(dictionary, values.items[i]), next = sum + term;
        lost += fabs(sum) >= fabs(term) ? sum - next + term : term - next + sum;
        sum = next;
    }
    return isfinite(sum) ? sum + lost : sum;
}

static bool result_of_values(Worker *w, Fold *fold, Value *result) {
    Values values = fold->values;
    sort_values(w, (int32_t)fold->kind, values.items, values.count);
    if (fold->function == DL_COLLECT) {
        *result = make_symbol(w, values.count ? (const char *)values.items : "", values.count * sizeof(Value));
        return true;
    }
    if (fold->function == DL_MEAN && !values.count) return false;
    *result =
        make_double(w, sum_of_doubles(w->dictionary, values) / (fold->function == DL_MEAN ? (double)values.count : 1));
    return true;
}

void fold_close(Worker *w, Fold *fold) { DISCARD(w, fold->values); }

bool fold_result(Worker *w, Fold *fold, Value *result) {
    bool adds = fold->function == DL_TOTAL || fold->function == DL_MEAN;
    if (fold->function == DL_COLLECT || (adds && fold->kind == DL_DOUBLE)) return result_of_values(w, fold, result);
    if (adds && fold->kind == DL_LONG) {
        *result = make_wide(w, DL_LONG, (uint64_t)fold->sums[0]);
        return true;
    }
    switch (fold->function) {
    case DL_COUNT:
        *result = fold->kind == DL_FLOAT ? from_float((float)fold->count) : (Value)(uint32_t)fold->count;
        return true;
    case DL_TOTAL:
        *result = fold->kind == DL_FLOAT ? from_float((float)total_of(fold)) : (Value)(uint32_t)fold->sums[0];
        return true;
    default:
        if (!fold->count) return false;
        *result = fold->function == DL_MEAN ? from_float((float)(total_of(fold) / (double)fold->count)) : fold->best;
        return true;
    }
}
