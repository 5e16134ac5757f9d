#include "values/text.h"

#include <errno.h>
#include <float.h>
#include <locale.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

enum { LONGEST_FLOAT = 512, EXACT_DIGITS = 15 };

/* The host may have set a locale with a decimal comma. This switches the calling thread alone. */
static locale_t enter_c_locale(void) { return uselocale(newlocale(LC_ALL_MASK, "C", (locale_t)0)); }

static void leave_c_locale(locale_t previous) {
    locale_t used = uselocale(previous);
    if (used != previous) freelocale(used);
}

static unsigned base_of_prefix(const char *at, const char *end) {
    if (end - at < 3 || at[0] != '0') return 10;
    unsigned base = at[1] == 'x' ? 16 : at[1] == 'b' ? 2 : 10;
    return digit_value(at[2]) < base ? base : 10;
}

static ScanResult scan_size(const char **start, const char *end, bool *is_negative, uint64_t *size) {
    const char *at = *start;
    bool overflows = false;
    *is_negative = at < end && *at == '-';
    if (*is_negative || (at < end && *at == '+')) at++;
    unsigned base = base_of_prefix(at, end);
    if (base != 10) at += 2;
    if (at == end || digit_value(*at) >= base) return SCAN_NO_NUMBER;
    for (*size = 0; at < end && digit_value(*at) < base; at++)
        overflows |= __builtin_mul_overflow(*size, base, size) || __builtin_add_overflow(*size, digit_value(*at), size);
    *start = at;
    return overflows ? SCAN_OUT_OF_RANGE : SCAN_OK;
}

static ScanResult scan_integer(dl_kind kind, const char **at, const char *end, Value *value) {
    bool is_negative;
    uint64_t size;
    ScanResult result = scan_size(at, end, &is_negative, &size);
    if (result != SCAN_OK) return result;
    *value = (Value)(uint32_t)(is_negative ? -size : size);
    bool fits = kind == DL_UNSIGNED ? !is_negative && size <= UINT32_MAX : size <= (uint64_t)INT32_MAX + is_negative;
    return fits ? SCAN_OK : SCAN_OUT_OF_RANGE;
}

/* A plain decimal of few digits is one exact division of doubles. False for any other form. */
static bool scan_short_decimal(const char **start, const char *end, Value *value) {
    const char *at = *start;
    bool is_negative = at < end && *at == '-', is_fraction = false;
    double digits = 0, scale = 1;
    unsigned count = 0;
    for (at += is_negative; at < end && count <= EXACT_DIGITS; at++) {
        if (is_digit(*at)) {
            digits = digits * 10 + (*at - '0');
            scale *= is_fraction ? 10 : 1;
            count++;
        } else if (*at == '.' && !is_fraction) is_fraction = true;
        else break;
    }
    if (!count || count > EXACT_DIGITS || (at < end && is_letter(*at))) return false;
    double number = digits / scale;
    uint64_t bits;
    memcpy(&bits, &number, sizeof bits);
    /* Halfway between two floats, rounding a second time could go the wrong way. */
    if ((bits & low_bits(29)) == bit(28)) return false;
    *value = from_float((float)(is_negative ? -number : number));
    *start = at;
    return true;
}

static ScanResult scan_real(const char **at, const char *end, bool is_single, double *number) {
    char text[LONGEST_FLOAT + 1], *stop;
    size_t length = MIN((size_t)(end - *at), LONGEST_FLOAT);
    memcpy(text, *at, length);
    text[length] = 0;
    locale_t previous = enter_c_locale();
    errno = 0;
    *number = is_single ? (double)strtof(text, &stop) : strtod(text, &stop);
    bool is_lost = errno == ERANGE && (isinf(*number) || *number == 0);
    leave_c_locale(previous);
    if (stop == text || stop == text + LONGEST_FLOAT) return SCAN_NO_NUMBER;
    *at += stop - text;
    return is_lost ? SCAN_OUT_OF_RANGE : SCAN_OK;
}

static ScanResult scan_float(const char **at, const char *end, Value *value) {
    if (scan_short_decimal(at, end, value)) return SCAN_OK;
    double number;
    ScanResult result = scan_real(at, end, true, &number);
    *value = from_float((float)number);
    return result;
}

static void skip_spaces(const char **at, const char *end) {
    while (*at < end && is_space(**at)) ++*at;
}

ScanResult scan_scalar(dl_kind kind, const char **at, const char *end, Value *value) {
    skip_spaces(at, end);
    return kind == DL_FLOAT ? scan_float(at, end, value) : scan_integer(kind, at, end, value);
}

ScanResult scan_long(dl_kind kind, const char **at, const char *end, int64_t *number) {
    bool is_negative;
    uint64_t size;
    skip_spaces(at, end);
    ScanResult result = scan_size(at, end, &is_negative, &size);
    if (result != SCAN_OK) return result;
    *number = (int64_t)(is_negative ? -size : size);
    bool fits = kind == DL_ULONG ? !is_negative : size <= (uint64_t)INT64_MAX + is_negative;
    return fits ? SCAN_OK : SCAN_OUT_OF_RANGE;
}

ScanResult scan_double(const char **at, const char *end, double *number) {
    skip_spaces(at, end);
    return scan_real(at, end, false, number);
}

/* The eight digits of a number below 10^8 as bytes from 0 to 9, with the first in the lowest. */
static uint64_t eight_digits(uint32_t number) {
    uint64_t fours = number / 10000 | (uint64_t)(number % 10000) << 32;
    uint64_t hundreds = fours * 10486 >> 20 & 0x0000007F0000007Fu, pairs = hundreds | (fours - 100 * hundreds) << 16;
    uint64_t tens = pairs * 103 >> 10 & 0x000F000F000F000Fu;
    return tens | (pairs - 10 * tens) << 8;
}

/* Writes eight bytes, whatever the length. */
static char *put_digits(char *at, uint32_t number, bool with_zeros) {
    uint64_t digits = eight_digits(number);
    unsigned zeros = with_zeros ? 0 : (unsigned)__builtin_ctzll(digits | bit(56)) / 8;
    digits = (digits + '0' * 0x0101010101010101u) >> 8 * zeros;
    if (__BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__) digits = __builtin_bswap64(digits);
    return (char *)memcpy(at, &digits, sizeof digits) + 8 - zeros;
}

static size_t format_integer(dl_kind kind, Value value, char *buffer) {
    enum { NINE_DIGITS = 100000000 };
    bool is_negative = kind == DL_NUMBER && value < 0;
    uint32_t size = is_negative ? -(uint32_t)value : (uint32_t)value;
    buffer[0] = '-';
    char *at = buffer + is_negative;
    if (size >= NINE_DIGITS) at = put_digits(at, size / NINE_DIGITS, false);
    return (size_t)(put_digits(at, size % NINE_DIGITS, size >= NINE_DIGITS) - buffer);
}

static size_t format_float(Value value, bool is_exact, char *buffer) {
    locale_t previous = enter_c_locale();
    int length = snprintf(buffer, SCALAR_TEXT_BYTES, is_exact ? "%.9g" : "%f", (double)as_float(value));
    leave_c_locale(previous);
    return (size_t)length;
}

size_t format_scalar(dl_kind kind, Value value, char buffer[SCALAR_TEXT_BYTES]) {
    return kind == DL_FLOAT ? format_float(value, false, buffer) : format_integer(kind, value, buffer);
}

size_t format_field(dl_kind kind, Value value, char buffer[SCALAR_TEXT_BYTES]) {
    return kind == DL_FLOAT ? format_float(value, true, buffer) : format_integer(kind, value, buffer);
}

size_t format_shortest_float(Value value, char buffer[SCALAR_TEXT_BYTES]) {
    locale_t previous = enter_c_locale();
    int length, digits = FLT_DIG;
    do length = snprintf(buffer, SCALAR_TEXT_BYTES, "%.*g", digits, (double)as_float(value));
    while (digits++ < FLT_DECIMAL_DIG && from_float(strtof(buffer, NULL)) != value);
    leave_c_locale(previous);
    return (size_t)length;
}

size_t format_long(dl_kind kind, int64_t number, char buffer[SCALAR_TEXT_BYTES]) {
    if (number >= 0 && number <= UINT32_MAX) return format_integer(DL_UNSIGNED, (Value)(uint32_t)number, buffer);
    if (kind == DL_ULONG) return (size_t)snprintf(buffer, SCALAR_TEXT_BYTES, "%llu", (unsigned long long)number);
    return (size_t)snprintf(buffer, SCALAR_TEXT_BYTES, "%lld", (long long)number);
}

size_t format_fixed(double number, char buffer[FIXED_TEXT_BYTES]) {
    locale_t previous = enter_c_locale();
    int length = snprintf(buffer, FIXED_TEXT_BYTES, "%f", number);
    leave_c_locale(previous);
    return (size_t)length;
}

size_t format_double(double number, char buffer[SCALAR_TEXT_BYTES]) {
    locale_t previous = enter_c_locale();
    int length, digits = DBL_DIG;
    do length = snprintf(buffer, SCALAR_TEXT_BYTES, "%.*g", digits, number);
    while (digits++ < DBL_DECIMAL_DIG && strtod(buffer, NULL) != number);
    leave_c_locale(previous);
    return (size_t)length;
}

size_t utf8_sequence_length(const char *at, const char *end) {
    static const uint32_t LEAST_CODE[] = {0, 0, 0x80, 0x800, 0x10000};
    unsigned char first = (unsigned char)*at;
    size_t length = first >= 0xF8 ? 0 : first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : first >= 0xC0 ? 2 : 0;
    if (!length || (size_t)(end - at) < length) return 0;
    uint32_t code = first & 0x7Fu >> length;
    for (size_t i = 1; i < length; i++) {
        if ((at[i] & 0xC0) != 0x80) return 0;
        code = code << 6 | (at[i] & 0x3F);
    }
    bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
    return code >= LEAST_CODE[length] && code <= 0x10FFFF && !is_surrogate ? length : 0;
}
