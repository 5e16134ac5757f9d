#define _GNU_SOURCE /* for memmem */
#include "values/scalar.h"

#include <math.h>
#include <stdio.h>

#include "values/dictionary.h"
#include "values/functors.h"
#include "values/order.h"
#include "values/regex.h"
#include "values/wide.h"

bool scalar_precedes(Worker *w, dl_kind kind, Value a, Value b) {
    if (kind == DL_DOUBLE) return double_of(w->dictionary, a) < double_of(w->dictionary, b);
    return kind >= DL_LONG ? compare_values(w, (int32_t)kind, a, b) < 0 : scalar_less(kind, a, b);
}

bool scalar_is_partial(int32_t operation, dl_kind kind) {
    if (operation == DL_DIV || operation == DL_MOD) return kind != DL_FLOAT && kind != DL_DOUBLE;
    return operation >= DL_HOST || (kind == DL_SYMBOL && operation >= DL_TO_NUMBER && operation <= DL_TO_ULONG);
}

static double to_double(dl_kind kind, Value value) {
    return kind == DL_FLOAT ? (double)as_float(value) : kind == DL_UNSIGNED ? (double)(uint32_t)value : (double)value;
}

/* Out of range, C leaves the result undefined. These are the results of x86-64, which Soufflé's users see. */
static Value from_double(dl_kind kind, double number) {
    if (kind == DL_FLOAT) return from_float((float)number);
    if (kind == DL_UNSIGNED) return fabs(number) < 0x1p63 ? (Value)(uint32_t)(int64_t)number : 0;
    return fabs(number) < 0x1p31 ? (Value)number : INT32_MIN;
}

static Value float_arithmetic(dl_operator operation, float a, float b) {
    switch (operation) {
    case DL_ADD: return from_float(a + b);
    case DL_SUB: return from_float(a - b);
    case DL_MUL: return from_float(a * b);
    case DL_DIV: return from_float(a / b);
    case DL_MOD: return from_float(fmodf(a, b));
    case DL_POW: return from_float(powf(a, b));
    default: return from_float(-a);
    }
}

static uint32_t integer_arithmetic(dl_operator operation, dl_kind kind, uint32_t a, uint32_t b) {
    bool is_signed = kind != DL_UNSIGNED;
    switch (operation) {
    case DL_ADD: return a + b;
    case DL_SUB: return a - b;
    case DL_MUL: return a * b;
    case DL_DIV: return is_signed ? (uint32_t)((int64_t)(Value)a / (Value)b) : a / b;
    case DL_MOD: return is_signed ? (uint32_t)((int64_t)(Value)a % (Value)b) : a % b;
    case DL_POW: return (uint32_t)from_double(kind, pow(to_double(kind, (Value)a), to_double(kind, (Value)b)));
    case DL_BAND: return a & b;
    case DL_BOR: return a | b;
    case DL_BXOR: return a ^ b;
    case DL_SHL: return a << (b & 31);
    case DL_SHR: return is_signed ? (uint32_t)((Value)a >> (b & 31)) : a >> (b & 31);
    case DL_SHRU: return a >> (b & 31);
    case DL_LAND: return a && b;
    case DL_LOR: return a || b;
    case DL_LXOR: return !a != !b;
    case DL_BNOT: return ~a;
    case DL_LNOT: return !a;
    default: return -a;
    }
}

/* In the scratch arena. The bytes are NULL if the result is just the first symbol, as all the others are empty. */
static Text joined_text(Worker *w, const Value *symbols, unsigned count) {
    size_t length = 0;
    for (unsigned i = 1; i < count; i++) length += symbol_text(w->dictionary, symbols[i])->length;
    if (count && !length) return (Text){0};
    if (count) length += symbol_text(w->dictionary, symbols[0])->length;
    char *text = arena_alloc(w, &w->scratch, length), *end = text;
    for (unsigned i = 0; i < count; i++) {
        const Interned *part = symbol_text(w->dictionary, symbols[i]);
        end = (char *)memcpy(end, part->bytes, part->length) + part->length;
    }
    checkpoint(w, length / 64);
    return (Text){text, length};
}

void scalar_concatenate(Worker *w, const Value *symbols, unsigned count, size_t rows, Value *results) {
    enum { GROUP = 32, MOST_GROUP_BYTES = 1 << 14 };
    for (size_t row = 0; count && row < rows; row++) PREFETCH(symbol_text(w->dictionary, symbols[row * count]));
    for (size_t row = 0; row < rows;) {
        Arena mark = w->scratch;
        Text texts[GROUP];
        Value *places[GROUP], ids[GROUP];
        size_t taken = 0;
        for (size_t bytes = 0; row < rows && taken < GROUP && bytes < MOST_GROUP_BYTES; row++) {
            texts[taken] = joined_text(w, symbols + row * count, count);
            bytes += texts[taken].length;
            if (texts[taken].bytes) places[taken++] = &results[row];
            else results[row] = symbols[row * count];
        }
        if (taken) intern_all(w, &w->dictionary->symbols, texts, taken, ids);
        for (size_t i = 0; i < taken; i++) *places[i] = ids[i];
        arena_release(w, &w->scratch, mark);
    }
}

/* A start past the end gives the empty string, and a negative length the whole rest. */
static Value substring(Worker *w, Value symbol, uint32_t start, uint32_t length) {
    const Interned *text = symbol_text(w->dictionary, symbol);
    start = MIN(start, text->length);
    return make_symbol(w, text->bytes + start, MIN(length, text->length - start));
}

static bool convert(Worker *w, dl_kind from, dl_kind to, Value value, Value *result, char *fault) {
    static const char *const NAMES[] = {"number", "unsigned", "float", "long", "double", "unsigned long"};
    if (from == DL_SYMBOL && to != DL_SYMBOL) {
        const Interned *text = symbol_text(w->dictionary, value);
        const char *at = text->bytes;
        /* Whatever follows the number is ignored. */
        if (scan_number(w, to, &at, at + text->length, result) == SCAN_OK) return true;
        snprintf(fault, FAULT_BYTES, "cannot convert \"%.100s\" to %s", text->bytes, NAMES[to]);
        return false;
    }
    char buffer[64];
    if (from == to) *result = value;
    else if (to == DL_SYMBOL)
        *result = make_symbol(w, buffer,
                              kind_is_wide(from) ? format_wide(w->dictionary, from, value, buffer)
                                                 : format_scalar(from, value, buffer));
    else if (kind_is_wide(from) || kind_is_wide(to)) *result = wide_convert(w, from, to, value);
    else *result = from == DL_FLOAT || to == DL_FLOAT ? from_double(to, to_double(from, value)) : value;
    return true;
}

bool scalar_apply(Worker *w, int32_t operation, dl_kind kind, const Value *arguments, unsigned count, Value *result,
                  char *fault) {
    Dictionary *dictionary = w->dictionary;
    if (operation >= DL_HOST) {
        const char *mistake = functor_call_native(w, functor_of(dictionary, operation), arguments, result);
        if (mistake) snprintf(fault, FAULT_BYTES, "%s", mistake);
        return !mistake;
    }
    Value a = count ? arguments[0] : 0, b = count > 1 ? arguments[1] : 0;
    switch ((dl_operator)operation) {
    case DL_MIN: *result = scalar_precedes(w, kind, b, a) ? b : a; return true;
    case DL_MAX: *result = scalar_precedes(w, kind, a, b) ? b : a; return true;
    case DL_ORD: *result = a; return true;
    case DL_TO_NUMBER: return convert(w, kind, DL_NUMBER, a, result, fault);
    case DL_TO_UNSIGNED: return convert(w, kind, DL_UNSIGNED, a, result, fault);
    case DL_TO_FLOAT: return convert(w, kind, DL_FLOAT, a, result, fault);
    case DL_TO_LONG: return convert(w, kind, DL_LONG, a, result, fault);
    case DL_TO_DOUBLE: return convert(w, kind, DL_DOUBLE, a, result, fault);
    case DL_TO_ULONG: return convert(w, kind, DL_ULONG, a, result, fault);
    case DL_TO_STRING: return convert(w, kind, DL_SYMBOL, a, result, fault);
    case DL_TO_FIXED: {
        char text[FIXED_TEXT_BYTES];
        *result = make_symbol(w, text, format_fixed(double_of(dictionary, a), text));
        return true;
    }
    case DL_CAT: scalar_concatenate(w, arguments, count, 1, result); return true;
    case DL_STRLEN: *result = (Value)symbol_text(dictionary, a)->length; return true;
    case DL_SUBSTR: *result = substring(w, a, (uint32_t)b, (uint32_t)arguments[2]); return true;
    case DL_AUTOINC: *result = (Value)dictionary->counter++; return true;
    default: break;
    }
    if (!b && scalar_is_partial(operation, kind)) {
        snprintf(fault, FAULT_BYTES, "division by zero");
        return false;
    }
    if (kind_is_wide(kind)) *result = wide_arithmetic(w, (dl_operator)operation, kind, a, b);
    else if (kind == DL_FLOAT) *result = float_arithmetic((dl_operator)operation, as_float(a), as_float(b));
    else *result = (Value)integer_arithmetic((dl_operator)operation, kind, (uint32_t)a, (uint32_t)b);
    return true;
}

static bool at_most(Worker *w, dl_kind kind, Value a, Value b) {
    if (kind == DL_DOUBLE) return double_of(w->dictionary, a) <= double_of(w->dictionary, b);
    return kind == DL_FLOAT ? as_float(a) <= as_float(b) : !scalar_precedes(w, kind, b, a);
}

/* Only for one thread, which sees every id that was given out. */
static bool has_type(const Dictionary *dictionary, Value value, int32_t type) {
    if (type == DL_SYMBOL) return (uint32_t)value < RELAXED_LOAD(dictionary->symbols.count);
    if ((uint32_t)value >= RELAXED_LOAD(dictionary->records.count)) return false;
    return value ? dictionary->shapes.items[record_words(dictionary, value)[0]]->type == type
                 : dictionary->types.items[type].kind == DL_RECORD;
}

int scalar_test(Worker *w, dl_test test, dl_kind kind, Value a, Value b, char *fault) {
    switch (test) {
    case DL_EQ: return a == b;
    case DL_NE: return a != b;
    case DL_LT: return scalar_precedes(w, kind, a, b);
    case DL_GT: return scalar_precedes(w, kind, b, a);
    case DL_LE: return at_most(w, kind, a, b);
    case DL_GE: return at_most(w, kind, b, a);
    case DL_HAS_TYPE:
        if (has_type(w->dictionary, a, b)) return 1;
        snprintf(fault, FAULT_BYTES, "`as` casts %d to a %s that does not exist", a,
                 b == DL_SYMBOL ? "symbol" : "record");
        return -1;
    case DL_CONTAINS:
    case DL_NOT_CONTAINS: {
        const Interned *part = symbol_text(w->dictionary, a), *whole = symbol_text(w->dictionary, b);
        return (memmem(whole->bytes, whole->length, part->bytes, part->length) != NULL) == (test == DL_CONTAINS);
    }
    default: {
        int matches = regex_match(w, a, b);
        if (matches >= 0) return matches == (test == DL_MATCH);
        snprintf(fault, FAULT_BYTES, "\"%.100s\" is not a regular expression that `match` supports",
                 symbol_text(w->dictionary, a)->bytes);
        return -1;
    }
    }
}

Range range_open(dl_kind kind, const Value *arguments, unsigned count) {
    double from = to_double(kind, arguments[0]), to = to_double(kind, arguments[1]);
    return (Range){kind, from, to, count > 2 ? to_double(kind, arguments[2]) : from <= to ? 1 : -1};
}

bool range_next(Range *range, Value *value) {
    double now = range->next;
    if (!(range->step > 0 ? now < range->end : range->step < 0 ? now > range->end : now != range->end)) return false;
    *value = from_double(range->kind, now);
    range->next = range->kind == DL_FLOAT ? (double)((float)now + (float)range->step) : now + range->step;
    /* A step that makes no progress yields its start once. */
    if (!(range->next < now || range->next > now)) *range = (Range){.kind = range->kind};
    return true;
}

uint64_t range_count(Range range) {
    return range.step == 0 ? range.next != range.end : (uint64_t)MAX(ceil((range.end - range.next) / range.step), 0);
}

bool range_contains(Range range, Value value) {
    if (range.kind != DL_FLOAT && range.step != 0) {
        double steps = (to_double(range.kind, value) - range.next) / range.step;
        return steps >= 0 && steps == floor(steps) && steps < (double)range_count(range);
    }
    for (Value next; range_next(&range, &next);)
        if (next == value) return true;
    return false;
}
