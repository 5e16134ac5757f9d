/*
 * Records and branches from their text: `nil`, `[1, a]`, `$Leaf` and `$Node("a, b", $Leaf)`.
 *
 * The records that are still open lie on a stack of words, each as where the one before it starts, its shape, and the
 * fields that it has so far.
 */
#include "io/reader.h"

#include "values/wide.h"

enum { NONE_OPEN = -1 };

typedef struct Scanner {
    Reader *reader;
    const char *at, *end;
    Value innermost; /* where the words of the innermost open record start */
} Scanner;

static bool refuse(Scanner *s, const char *expected) {
    s->reader->report.problem = DL_BAD_RECORD;
    s->reader->report.expected = expected;
    s->reader->report.unread = (size_t)(s->end - s->at);
    return false;
}

static void skip_spaces(Scanner *s) {
    while (s->at < s->end && is_space(*s->at)) s->at++;
}

static bool accept_here(Scanner *s, const char *text) {
    size_t length = strlen(text);
    if ((size_t)(s->end - s->at) < length || memcmp(s->at, text, length)) return false;
    s->at += length;
    return true;
}

static bool accept(Scanner *s, const char *text) {
    skip_spaces(s);
    return accept_here(s, text);
}

static bool is_branch(const Dictionary *dictionary, const Shape *shape) {
    return dictionary->types.items[shape->type].kind == DL_SUM;
}

static const Shape *innermost_shape(const Scanner *s) {
    return s->reader->w->dictionary->shapes.items[s->reader->open_records.items[s->innermost]];
}

static bool read_quoted_symbol(Scanner *s, Value *value) {
    Worker *w = s->reader->w;
    const char *close = s->at;
    while (close < s->end && *close != '"') close += *close == '\\' && close + 1 < s->end ? 2 : 1;
    if (close == s->end) return refuse(s, "a closing quote");
    Arena mark = w->scratch;
    char *symbol = arena_alloc(w, &w->scratch, (size_t)(close - s->at));
    size_t length = 0;
    for (; s->at < close; s->at++) symbol[length++] = *(s->at += *s->at == '\\');
    s->at++;
    *value = make_symbol(w, symbol, length);
    arena_release(w, &w->scratch, mark);
    return true;
}

static bool read_symbol(Scanner *s, Value *value) {
    if (accept(s, "\"")) return read_quoted_symbol(s, value);
    const char *start = s->at, closer = is_branch(s->reader->w->dictionary, innermost_shape(s)) ? ')' : ']';
    while (s->at < s->end && *s->at != ',' && *s->at != closer) s->at++;
    *value = make_symbol(s->reader->w, start, (size_t)(s->at - start));
    return true;
}

static bool read_number(Scanner *s, dl_kind kind, Value *value) {
    static const char *const NAMES[] = {"a number of 32 bits", "an unsigned number of 32 bits", "a float of 32 bits",
                                        "a long of 64 bits", "a double of 64 bits"};
    const char *at = s->at;
    if (scan_number(s->reader->w, kind, &at, s->end, value) != SCAN_OK) return refuse(s, NAMES[kind]);
    s->at = at;
    return true;
}

static const Shape *read_branch_name(Scanner *s, const Type *type) {
    skip_spaces(s);
    const char *end = s->at;
    while (end < s->end && (is_letter(*end) || is_digit(*end) || *end == '_' || *end == '?' || *end == '.')) end++;
    for (size_t i = 0; i < type->shapes.count; i++) {
        const Shape *shape = type->shapes.items[i];
        if (strlen(shape->name) == (size_t)(end - s->at) && accept_here(s, shape->name)) return shape;
    }
    return NULL;
}

static void open_record(Scanner *s, const Shape *shape) {
    Values *stack = &s->reader->open_records;
    if (stack->count >= INT32_MAX) fail(s->reader->w, DL_OUT_OF_MEMORY, "a record is nested too deeply");
    PUSH(s->reader->w, *stack, s->innermost);
    s->innermost = (Value)stack->count;
    PUSH(s->reader->w, *stack, shape->id);
}

/* Pushes a whole value, or opens the record that starts here. */
static bool start_value(Scanner *s, int32_t type_id) {
    Worker *w = s->reader->w;
    const Type *type = &w->dictionary->types.items[type_id];
    const Shape *shape = NULL;
    Value value = 0;
    if (type->kind == DL_SUM) {
        if (!accept(s, "$") || !(shape = read_branch_name(s, type))) return refuse(s, "`$` and a branch of the type");
        if (shape->arity && !accept(s, "(")) return refuse(s, "`(`");
        if (!shape->arity) {
            accept_here(s, "()");
            value = make_record(w, &shape->id);
            shape = NULL;
        }
    } else if (type->kind == DL_RECORD) {
        if (accept(s, "[")) shape = type->shapes.items[0];
        else if (!accept(s, "nil")) return refuse(s, "`[` or `nil`");
    } else if (!(type->kind == DL_SYMBOL ? read_symbol(s, &value) : read_number(s, type->kind, &value))) {
        return false;
    }
    if (shape) open_record(s, shape);
    else PUSH(w, s->reader->open_records, value);
    return true;
}

static bool close_record(Scanner *s, const Shape *shape) {
    Values *stack = &s->reader->open_records;
    bool has_parentheses = is_branch(s->reader->w->dictionary, shape);
    if (!accept(s, has_parentheses ? ")" : "]")) return refuse(s, has_parentheses ? "`)`" : "`]`");
    Value record = make_record(s->reader->w, stack->items + s->innermost);
    stack->count = (size_t)s->innermost;
    s->innermost = stack->items[stack->count - 1];
    stack->items[stack->count - 1] = record;
    return true;
}

bool read_record(Reader *reader, int32_t type, Text *text, Value *value) {
    Scanner s = {reader, text->bytes, text->bytes + text->length, NONE_OPEN};
    intern_waiting_symbols(reader); /* so that ids follow the order of the text */
    reader->open_records.count = 0;
    if (!start_value(&s, type)) return false;
    while (s.innermost != NONE_OPEN) {
        const Shape *shape = innermost_shape(&s);
        size_t fields = reader->open_records.count - (size_t)s.innermost - 1;
        if (fields && fields < shape->arity && !accept(&s, ",")) return refuse(&s, "`,`");
        if (!(fields < shape->arity ? start_value(&s, shape->fields[fields]) : close_record(&s, shape))) return false;
        checkpoint(reader->w, 0);
    }
    *value = reader->open_records.items[0];
    *text = (Text){s.at, (size_t)(s.end - s.at)};
    return true;
}
