/*
 * `long` and `double` values in 32-bit words. An even word holds the value itself: a small long shifted left, or the
 * bits of a float that equals the double. An odd word holds the id of the value's 64 bits. Each value has one word.
 */
#ifndef DL_WIDE_H
#define DL_WIDE_H

#include "values/dictionary.h"
#include "values/text.h"

static inline bool kind_is_wide(dl_kind kind) { return kind == DL_LONG || kind == DL_DOUBLE; }

Value make_long(Worker *w, int64_t number);
Value make_double(Worker *w, double number);
int64_t long_of(const Dictionary *dictionary, Value word);
double double_of(const Dictionary *dictionary, Value word);

/* The same for either kind, with the value as its bits. */
Value make_wide(Worker *w, dl_kind kind, uint64_t bits);
uint64_t wide_bits(const Dictionary *dictionary, dl_kind kind, Value word);

/* A key whose unsigned order is that of the values, as order.h defines it. */
uint64_t wide_key(const Dictionary *dictionary, dl_kind kind, Value word);

/* As scan_scalar, for every numeric kind. */
ScanResult scan_number(Worker *w, dl_kind kind, const char **at, const char *end, Value *word);
size_t format_wide(const Dictionary *dictionary, dl_kind kind, Value word, char buffer[SCALAR_TEXT_BYTES]);

/* An arithmetic or bitwise operator. The divisor of a long must not be 0. */
Value wide_arithmetic(Worker *w, dl_operator operation, dl_kind kind, Value a, Value b);
/* Between numeric kinds of which one is wide. A value that is too large for an integer wraps, or from a float
 * saturates. */
Value wide_convert(Worker *w, dl_kind from, dl_kind to, Value word);

#endif
