#include "values/wide.h"

#include <float.h>
#include <math.h>

#include "values/dictionary.h"

enum { LARGEST_INLINE = (1 << 30) - 1 };

static Value box(Worker *w, const void *number) {
    uint64_t bits;
    memcpy(&bits, number, sizeof bits);
    return (Value)(2 * wide_store_add(w, &w->dictionary->wides, bits) + 1);
}

static void unbox(const Dictionary *dictionary, Value word, void *number) {
    memcpy(number, wide_store_place(&dictionary->wides, wide_id(word)), sizeof(uint64_t));
}

static double as_double(uint64_t bits) {
    double number;
    memcpy(&number, &bits, sizeof number);
    return number;
}

Value make_long(Worker *w, int64_t number) {
    return -LARGEST_INLINE <= number && number <= LARGEST_INLINE ? (Value)(2 * number) : box(w, &number);
}

Value make_double(Worker *w, double number) {
    if (isnan(number)) return from_float(NAN);
    if (fabs(number) > (double)FLT_MAX && isfinite(number)) return box(w, &number);
    Value narrow = from_float((float)number);
    return !(narrow & 1) && (double)as_float(narrow) == number ? narrow : box(w, &number);
}

int64_t long_of(const Dictionary *dictionary, Value word) {
    int64_t number = word >> 1;
    if (word & 1) unbox(dictionary, word, &number);
    return number;
}

double double_of(const Dictionary *dictionary, Value word) {
    double number = (double)as_float(word);
    if (word & 1) unbox(dictionary, word, &number);
    return number;
}

Value make_wide(Worker *w, dl_kind kind, uint64_t bits) {
    return kind != DL_DOUBLE ? make_long(w, (int64_t)bits) : make_double(w, as_double(bits));
}

void make_wides(Worker *w, dl_kind kind, const uint64_t *bits, const uint16_t *rows, size_t count, Value *words) {
    for (size_t i = 0; i < count; i++) wide_store_prefetch(&w->dictionary->wides, bits[rows[i]]);
    for (size_t i = 0; i < count; i++) words[rows[i]] = make_wide(w, kind, bits[rows[i]]);
}

uint64_t wide_bits(const Dictionary *dictionary, dl_kind kind, Value word) {
    return kind != DL_DOUBLE ? (uint64_t)long_of(dictionary, word) : double_bits(double_of(dictionary, word));
}

uint64_t wide_key(const Dictionary *dictionary, dl_kind kind, Value word) {
    uint64_t bits = wide_bits(dictionary, kind, word);
    if (kind == DL_ULONG) return bits;
    return kind == DL_DOUBLE && bits >> 63 ? ~bits : bits ^ bit(63);
}

ScanResult scan_number(Worker *w, dl_kind kind, const char **at, const char *end, Value *word) {
    if (!kind_is_wide(kind)) return scan_scalar(kind, at, end, word);
    int64_t whole = 0;
    double real = 0;
    ScanResult result = kind == DL_DOUBLE ? scan_double(at, end, &real) : scan_long(kind, at, end, &whole);
    *word = kind == DL_DOUBLE ? make_double(w, real) : make_long(w, whole);
    return result;
}

size_t format_wide(const Dictionary *dictionary, dl_kind kind, Value word, char buffer[SCALAR_TEXT_BYTES]) {
    return kind != DL_DOUBLE ? format_long(kind, long_of(dictionary, word), buffer)
                             : format_double(double_of(dictionary, word), buffer);
}

static double double_arithmetic(dl_operator operation, double a, double b) {
    switch (operation) {
    case DL_ADD: return a + b;
    case DL_SUB: return a - b;
    case DL_MUL: return a * b;
    case DL_DIV: return a / b;
    case DL_POW: return pow(a, b);
    default: return -a;
    }
}

static uint64_t long_power(uint64_t base, int64_t exponent) {
    if (exponent < 0 && base != 1 && base != UINT64_MAX) return 0;
    uint64_t result = 1;
    for (uint64_t left = (uint64_t)exponent; left; left >>= 1, base *= base)
        if (left & 1) result *= base;
    return result;
}

static uint64_t long_arithmetic(dl_operator operation, uint64_t a, uint64_t b) {
    switch (operation) {
    case DL_ADD: return a + b;
    case DL_SUB: return a - b;
    case DL_MUL: return a * b;
    /* The least long over -1 would trap. */
    case DL_DIV: return b == UINT64_MAX ? -a : (uint64_t)((int64_t)a / (int64_t)b);
    case DL_MOD: return b == UINT64_MAX ? 0 : (uint64_t)((int64_t)a % (int64_t)b);
    case DL_POW: return long_power(a, (int64_t)b);
    case DL_BAND: return a & b;
    case DL_BOR: return a | b;
    case DL_BXOR: return a ^ b;
    case DL_SHL: return a << (b & 63);
    case DL_SHR: return (uint64_t)((int64_t)a >> (b & 63));
    case DL_SHRU: return a >> (b & 63);
    case DL_LAND: return a && b;
    case DL_LOR: return a || b;
    case DL_LXOR: return !a != !b;
    case DL_BNOT: return ~a;
    case DL_LNOT: return !a;
    default: return -a;
    }
}

bool wide_test(dl_test test, dl_kind kind, uint64_t a, uint64_t b) {
    ASSERT(test >= DL_LT && test <= DL_GE);
    uint64_t low = test <= DL_LE ? a : b, high = test <= DL_LE ? b : a;
    bool is_strict = test == DL_LT || test == DL_GT;
    if (kind == DL_DOUBLE) return is_strict ? as_double(low) < as_double(high) : as_double(low) <= as_double(high);
    if (kind == DL_ULONG) return is_strict ? low < high : low <= high;
    return is_strict ? (int64_t)low < (int64_t)high : (int64_t)low <= (int64_t)high;
}

uint64_t wide_operate(dl_operator operation, dl_kind kind, uint64_t a, uint64_t b) {
    if (operation == DL_MIN || operation == DL_MAX)
        return wide_test(operation == DL_MIN ? DL_GT : DL_LT, kind, a, b) ? b : a;
    if (kind == DL_ULONG && (operation == DL_DIV || operation == DL_MOD)) return operation == DL_DIV ? a / b : a % b;
    if (kind == DL_ULONG && operation == DL_SHR) operation = DL_SHRU;
    return kind != DL_DOUBLE ? long_arithmetic(operation, a, b)
                             : double_bits(double_arithmetic(operation, as_double(a), as_double(b)));
}

Value wide_arithmetic(Worker *w, dl_operator operation, dl_kind kind, Value a, Value b) {
    const Dictionary *dictionary = w->dictionary;
    return make_wide(w, kind,
                     wide_operate(operation, kind, wide_bits(dictionary, kind, a), wide_bits(dictionary, kind, b)));
}

static int64_t truncated(double number) {
    if (isnan(number)) return 0;
    return number >= 0x1p63 ? INT64_MAX : number <= -0x1p63 ? INT64_MIN : (int64_t)number;
}

Value wide_convert(Worker *w, dl_kind from, dl_kind to, Value word) {
    bool is_real = from == DL_FLOAT || from == DL_DOUBLE;
    double real = from == DL_DOUBLE ? double_of(w->dictionary, word) : (double)as_float(word);
    int64_t whole = is_real               ? truncated(real)
                    : kind_is_wide(from)  ? long_of(w->dictionary, word)
                    : from == DL_UNSIGNED ? (int64_t)(uint32_t)word
                                          : word;
    if (is_real && to == DL_ULONG && real >= 0x1p63) whole = real < 0x1p64 ? (int64_t)(uint64_t)real : -1;
    if (from == DL_ULONG) real = (double)(uint64_t)whole;
    if (to == DL_DOUBLE) return make_double(w, is_real || from == DL_ULONG ? real : (double)whole);
    if (to == DL_FLOAT) return from_float(is_real || from == DL_ULONG ? (float)real : (float)whole);
    return kind_is_wide(to) ? make_long(w, whole) : (Value)(uint32_t)whole;
}

WideRange wide_range_open(const Dictionary *dictionary, dl_kind kind, const Value *words, unsigned count) {
    WideRange range = {
        .kind = kind, .next = wide_bits(dictionary, kind, words[0]), .end = wide_bits(dictionary, kind, words[1])};
    range.descends = wide_test(DL_GT, kind, range.next, range.end);
    range.step = kind == DL_DOUBLE ? double_bits(1) : 1;
    if (count > 2) range.step = wide_bits(dictionary, kind, words[2]);
    else if (range.descends) range.step = wide_operate(DL_NEG, kind, range.step, 0);
    if (count > 2 && wide_test(DL_LT, kind, range.step, 0)) range.descends = true;
    else if (count > 2 && wide_test(DL_GT, kind, range.step, 0)) range.descends = false;
    return range;
}

static bool is_before(WideRange range, uint64_t a, uint64_t b) {
    return wide_test(range.descends ? DL_GT : DL_LT, range.kind, a, b);
}

bool wide_range_next(WideRange *range, uint64_t *bits) {
    if (range->is_over || !is_before(*range, range->next, range->end)) return false;
    *bits = range->next;
    range->next = wide_operate(DL_ADD, range->kind, *bits, range->step);
    /* A step that wraps around, or makes no progress, is the last. */
    range->is_over = !is_before(*range, *bits, range->next);
    return true;
}

bool wide_range_contains(WideRange range, uint64_t bits) {
    if (range.kind != DL_DOUBLE && range.step) {
        uint64_t distance = range.descends ? range.next - bits : bits - range.next;
        return !is_before(range, bits, range.next) && is_before(range, bits, range.end) &&
               distance % (range.descends ? -range.step : range.step) == 0;
    }
    for (uint64_t next; wide_range_next(&range, &next);)
        if (next == bits) return true;
    return false;
}
