/* Numbers to and from text, whatever the locale. A `kind` here is DL_NUMBER, DL_UNSIGNED or DL_FLOAT. */
#ifndef DL_TEXT_H
#define DL_TEXT_H

#include "runtime/base.h"

enum { SCALAR_TEXT_BYTES = 64, FIXED_TEXT_BYTES = 320 };

typedef enum { SCAN_OK, SCAN_NO_NUMBER, SCAN_OUT_OF_RANGE } ScanResult;

/* Reads the number that starts at `*at`, after any spaces, and moves `*at` past it. Integers may start with 0x or 0b.
 */
ScanResult scan_scalar(dl_kind kind, const char **at, const char *end, Value *value);

ScanResult scan_long(dl_kind kind, const char **at, const char *end, int64_t *number);
ScanResult scan_double(const char **at, const char *end, double *number);

/* As to_string does it: a float has six decimals. Returns the length, and adds no NUL. */
size_t format_scalar(dl_kind kind, Value value, char buffer[SCALAR_TEXT_BYTES]);

/* As files hold it: a float has the nine significant digits that read back as the same float. */
size_t format_field(dl_kind kind, Value value, char buffer[SCALAR_TEXT_BYTES]);

/* With no more digits than it takes to read back as the same float. */
size_t format_shortest_float(Value value, char buffer[SCALAR_TEXT_BYTES]);

size_t format_long(dl_kind kind, int64_t number, char buffer[SCALAR_TEXT_BYTES]);
size_t format_fixed(double number, char buffer[FIXED_TEXT_BYTES]);
/* With no more digits than it takes to read back as the same double. */
size_t format_double(double number, char buffer[SCALAR_TEXT_BYTES]);

size_t utf8_sequence_length(const char *at, const char *end);

/* The bytes of the character at `at`, or 0 if they are not UTF-8. */
static inline size_t utf8_length(const char *at, const char *end) {
    return (unsigned char)*at < 0x80 ? 1 : utf8_sequence_length(at, end);
}

static inline bool is_digit(char c) { return (unsigned char)(c - '0') < 10; }
static inline bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
static inline bool is_letter(char c) { return (unsigned char)((c | 0x20) - 'a') < 26; }

/* 16 for what is no hexadecimal digit. */
static inline unsigned digit_value(char c) {
    return is_digit(c) ? (unsigned)(c - '0') : is_letter(c) ? MIN((unsigned)((c | 0x20) - 'a' + 10), 16) : 16;
}

#endif
