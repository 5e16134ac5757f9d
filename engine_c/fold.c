#include "fold.h"

#include <math.h>

#include "scalar.h"

enum { MANTISSA_BITS = 23, NON_FINITE_EXPONENT = 255, LEAST_POWER = -150, BIN_EXPONENTS = 16 };

void fold_open(Fold *fold, dl_aggregate function, dl_kind kind) {
    fold->function = function;
    fold->kind = kind;
    fold->count = 0;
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
    } else if (fold->function != DL_COUNT) {
        if (fold->kind == DL_FLOAT) add_float(fold, value, times);
        else fold->sums[0] += (WideSum)(fold->kind == DL_UNSIGNED ? (int64_t)(uint32_t)value : value) * (WideSum)times;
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

bool fold_result(const Fold *fold, Value *result) {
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
