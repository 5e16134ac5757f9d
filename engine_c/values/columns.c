#include "values/columns.h"

#define EACH(result)                                                \
    do {                                                            \
        for (size_t i = 0; i < rows; i++) out[i] = (Value)(result); \
        return true;                                                \
    } while (0)

/*
 * Processors divide doubles in vectors, but not integers. Half a unit keeps the product of a reciprocal on the right
 * side of each whole number, as its error is far less than that.
 */
ALWAYS_INLINE bool divide(bool wants_rest, dl_kind kind, const Value *restrict a, const Value *restrict b,
                          Value *restrict out, size_t rows) {
    Value signs = 0, varies = 0, is_special = 0;
    for (size_t i = 0; i < rows; i++) {
        signs |= a[i] | b[i];
        varies |= b[i] ^ b[0];
        is_special |= (uint32_t)b[i] + 1 < 2;
    }
    if (is_special) return false;
    if (kind == DL_UNSIGNED && signs < 0)
        EACH(wants_rest ? (uint32_t)a[i] % (uint32_t)b[i] : (uint32_t)a[i] / (uint32_t)b[i]);
    double reciprocal = 1.0 / b[0];
    if (varies)
        for (size_t i = 0; i < rows; i++) out[i] = (Value)((double)a[i] / b[i]);
    else
        for (size_t i = 0; i < rows; i++) out[i] = (Value)((a[i] + __builtin_copysign(0.5, a[i])) * reciprocal);
    if (wants_rest) EACH(a[i] - out[i] * b[i]);
    return true;
}

ALWAYS_INLINE bool compute_floats(int32_t operation, const Value *restrict a, const Value *restrict b,
                                  Value *restrict out, size_t rows) {
    switch (operation) {
    case DL_ADD: EACH(from_float(as_float(a[i]) + as_float(b[i])));
    case DL_SUB: EACH(from_float(as_float(a[i]) - as_float(b[i])));
    case DL_MUL: EACH(from_float(as_float(a[i]) * as_float(b[i])));
    case DL_DIV: EACH(from_float(as_float(a[i]) / as_float(b[i])));
    default: return false;
    }
}

ALWAYS_INLINE bool compute(int32_t operation, dl_kind kind, const Value *restrict a, const Value *restrict b,
                           Value *restrict out, size_t rows) {
    if (kind > DL_UNSIGNED) return kind == DL_FLOAT && compute_floats(operation, a, b, out, rows);
    /* With this bit flipped, unsigned values compare as signed ones do. */
    Value flip = kind == DL_UNSIGNED ? INT32_MIN : 0;
    switch (operation) {
    case DL_ADD: EACH((uint32_t)a[i] + (uint32_t)b[i]);
    case DL_SUB: EACH((uint32_t)a[i] - (uint32_t)b[i]);
    case DL_MUL: EACH((uint32_t)a[i] * (uint32_t)b[i]);
    case DL_DIV: return divide(false, kind, a, b, out, rows);
    case DL_MOD: return divide(true, kind, a, b, out, rows);
    case DL_MIN: EACH(MIN(a[i] ^ flip, b[i] ^ flip) ^ flip);
    case DL_MAX: EACH(MAX(a[i] ^ flip, b[i] ^ flip) ^ flip);
    case DL_BAND: EACH(a[i] & b[i]);
    case DL_BOR: EACH(a[i] | b[i]);
    case DL_BXOR: EACH(a[i] ^ b[i]);
    case DL_SHL: EACH((uint32_t)a[i] << (b[i] & 31));
    case DL_SHR:
        if (kind == DL_NUMBER) EACH(a[i] >> (b[i] & 31));
        __attribute__((fallthrough));
    case DL_SHRU: EACH((uint32_t)a[i] >> (b[i] & 31));
    case DL_NEG: EACH(-(uint32_t)a[i]);
    case DL_BNOT: EACH(~a[i]);
    default: return false;
    }
}

ALWAYS_INLINE bool compare(dl_test test, dl_kind kind, const Value *a, const Value *b, Value *restrict out,
                           size_t rows) {
    if (test == DL_EQ) EACH(a[i] == b[i]);
    if (test == DL_NE) EACH(a[i] != b[i]);
    const Value *low = test <= DL_LE ? a : b, *high = test <= DL_LE ? b : a;
    bool is_strict = test == DL_LT || test == DL_GT;
    Value flip = kind == DL_UNSIGNED ? INT32_MIN : 0;
    if (kind == DL_FLOAT && is_strict) EACH(as_float(low[i]) < as_float(high[i]));
    if (kind == DL_FLOAT) EACH(as_float(low[i]) <= as_float(high[i]));
    if (is_strict) EACH((low[i] ^ flip) < (high[i] ^ flip));
    EACH((low[i] ^ flip) <= (high[i] ^ flip));
}

ALWAYS_INLINE size_t select_rows(dl_test test, dl_kind kind, const Value *a, const Value *b, uint16_t *passed,
                                 size_t rows) {
    ASSERT(rows <= MOST_COLUMN_ROWS && test <= DL_GE && (test <= DL_NE || kind <= DL_FLOAT));
    Value outcomes[MOST_COLUMN_ROWS];
    compare(test, kind, a, b, outcomes, rows);
    uint32_t passing = 0;
    for (size_t i = 0; i < rows; i++) passing += (uint32_t)outcomes[i];
    for (size_t i = 0, count = 0; passing < rows && count < passing; i++) {
        passed[count] = (uint16_t)i;
        count += (size_t)outcomes[i];
    }
    return passing;
}

/* The loops are written once and compiled for each instruction set. */
#define COLUMN_KERNELS(name, attributes)                                                                               \
    attributes static bool name##_compute(int32_t operation, dl_kind kind, const Value *a, const Value *b, Value *out, \
                                          size_t rows) {                                                               \
        return compute(operation, kind, a, b, out, rows);                                                              \
    }                                                                                                                  \
    attributes static size_t name##_test(dl_test test, dl_kind kind, const Value *a, const Value *b, uint16_t *passed, \
                                         size_t rows) {                                                                \
        return select_rows(test, kind, a, b, passed, rows);                                                            \
    }                                                                                                                  \
    attributes static void name##_fill(Value *out, Value first, Value step, size_t rows) {                             \
        uint32_t next = (uint32_t)first;                                                                               \
        for (size_t i = 0; i < rows; i++, next += (uint32_t)step) out[i] = (Value)next;                                \
    }                                                                                                                  \
    static const ColumnKernels name = {name##_compute, name##_test, name##_fill};

COLUMN_KERNELS(PORTABLE, )

#if defined(__x86_64__)
COLUMN_KERNELS(WITH_AVX2, __attribute__((target("avx2"))))

const ColumnKernels *column_kernels_choose(bool portable) {
    return !portable && __builtin_cpu_supports("avx2") ? &WITH_AVX2 : &PORTABLE;
}
#else
const ColumnKernels *column_kernels_choose(bool portable) {
    (void)portable;
    return &PORTABLE;
}
#endif
