/*
 * `long` and `double` values in 32-bit words. An even word holds the value itself: a small long shifted left, or the
 * bits of a float that equals the double. An odd word holds the id of the value's 64 bits. Each value has one word.
 * An unsigned long has the word of the long with its bits.
 */
#ifndef DL_WIDE_H
#define DL_WIDE_H

#include "values/dictionary.h"
#include "values/text.h"

static inline bool kind_is_wide(dl_kind kind) { return kind >= DL_LONG && kind <= DL_ULONG; }

static inline bool wide_is_stored(Value word) { return word & 1; }
static inline uint32_t wide_id(Value word) { return (uint32_t)word >> 1; }

static inline uint64_t double_bits(double number) {
    uint64_t bits;
    memcpy(&bits, &number, sizeof bits);
    return bits;
}

static inline void wide_prefetch(const Dictionary *dictionary, Value word) {
    if (wide_is_stored(word)) PREFETCH(wide_store_place(&dictionary->wides, wide_id(word)));
}

Value make_long(Worker *w, int64_t number);
Value make_double(Worker *w, double number);
int64_t long_of(const Dictionary *dictionary, Value word);
double double_of(const Dictionary *dictionary, Value word);

/* The same for either kind, with the value as its bits. */
Value make_wide(Worker *w, dl_kind kind, uint64_t bits);
/* For the `count` rows that are listed. It overlaps their cache misses. */
void make_wides(Worker *w, dl_kind kind, const uint64_t *bits, const uint16_t *rows, size_t count, Value *words);
uint64_t wide_bits(const Dictionary *dictionary, dl_kind kind, Value word);

/* A key whose unsigned order is that of the values, as order.h defines it. */
uint64_t wide_key(const Dictionary *dictionary, dl_kind kind, Value word);

/* As scan_scalar, for every numeric kind. */
ScanResult scan_number(Worker *w, dl_kind kind, const char **at, const char *end, Value *word);
size_t format_wide(const Dictionary *dictionary, dl_kind kind, Value word, char buffer[SCALAR_TEXT_BYTES]);

/* On the values' bits: an operator up to DL_LNOT, and a test of order. The divisor of a long must not be 0. */
uint64_t wide_operate(dl_operator operation, dl_kind kind, uint64_t a, uint64_t b);
bool wide_test(dl_test test, dl_kind kind, uint64_t a, uint64_t b);
/* The same operators on words. */
Value wide_arithmetic(Worker *w, dl_operator operation, dl_kind kind, Value a, Value b);
/* Between numeric kinds of which one is wide. A value that is too large for an integer wraps, or from a float
 * saturates. */
Value wide_convert(Worker *w, dl_kind from, dl_kind to, Value word);

/* The values of range(from, to, step), as bits. */
typedef struct WideRange {
    dl_kind kind;
    uint64_t next, end, step;
    bool descends, is_over;
} WideRange;

/* `words` are two values or three. */
WideRange wide_range_open(const Dictionary *dictionary, dl_kind kind, const Value *words, unsigned count);
bool wide_range_next(WideRange *range, uint64_t *bits);
bool wide_range_contains(WideRange range, uint64_t bits);

#endif
