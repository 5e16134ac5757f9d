/* One row of delimited text, in any of the forms that are allowed, and what is wrong with it otherwise. */
#include "io/reader.h"

#include "values/wide.h"

static const Text BYTE_ORDER_MARK = {"\xEF\xBB\xBF", 3}, EMPTY_TUPLE = {"()", 2};

/* A row that is being read. It moves on to later lines if a quoted field does. */
typedef struct Row {
    Reader *reader;
    const char *at, *end; /* what is left of the line, without its line break */
    const char *next_line;
    uint64_t lines;
} Row;

static Text between(const char *start, const char *end) { return (Text){start, (size_t)(end - start)}; }

static bool is_at(const Row *row, const char *at, Text text) {
    return (size_t)(row->end - at) >= text.length && *at == text.bytes[0] && !memcmp(at, text.bytes, text.length);
}

static bool accept(Row *row, Text text) {
    if (!is_at(row, row->at, text)) return false;
    row->at += text.length;
    return true;
}

static bool refuse(const Row *row, dl_problem problem, const char *start, const char *end) {
    dl_load_report *report = &row->reader->report;
    report->problem = problem;
    report->start = (size_t)(start - row->reader->text);
    report->end = (size_t)(end - row->reader->text);
    return false;
}

static bool check_encoding(const Row *row, const char *at, const char *end) {
    for (size_t length; row->reader->layout->checks_encoding && at < end; at += length)
        if (!*at || !(length = utf8_length(at, end))) return refuse(row, DL_NOT_TEXT, at, at + 1);
    return true;
}

/* Makes the rest of the line that holds `row->at` the current one. */
static bool enter_line(Row *row) {
    const char *end = row->reader->end, *line_break = memchr(row->at, '\n', (size_t)(end - row->at));
    row->next_line = line_break ? line_break + 1 : end;
    row->lines += line_break != NULL;
    for (row->end = line_break ? line_break : end; row->end > row->at && row->end[-1] == '\r';) row->end--;
    checkpoint(row->reader->w, (size_t)(row->end - row->at) / 64);
    return check_encoding(row, row->at, row->end);
}

static const char *next_delimiter(const Row *row) {
    const char *at = row->at;
    while (at < row->end && !is_at(row, at, row->reader->delimiter)) at++;
    return at;
}

/* A comma between balanced brackets separates no fields. */
static const char *end_of_field(const Row *row) {
    const Reader *reader = row->reader;
    const char *nearest = next_delimiter(row), *at = row->at;
    if (reader->layout->rfc4180 || !memchr(at, '[', (size_t)(nearest - at)) || !strchr(reader->delimiter.bytes, ','))
        return nearest;
    ptrdiff_t depth = 0;
    for (; at < row->end && depth >= 0 && (depth || !is_at(row, at, reader->delimiter)); at++)
        depth += (*at == '[') - (*at == ']');
    return depth ? nearest : at;
}

static Text without_doubled_quotes(Worker *w, Text text) {
    if (!memchr(text.bytes, '"', text.length)) return text;
    char *copy = arena_alloc(w, &w->scratch, text.length), *end = copy;
    for (size_t i = 0; i < text.length; i += text.bytes[i] == '"' ? 2 : 1) *end++ = text.bytes[i];
    return between(copy, end);
}

static bool read_quoted_field(Row *row, Text *field) {
    const char *open = row->at, *end = row->reader->end, *close = open + 1;
    while ((close = memchr(close, '"', (size_t)(end - close))) && close + 1 < end && close[1] == '"') close += 2;
    if (!close) return refuse(row, DL_OPEN_QUOTE, open, row->end);
    row->at = close + 1;
    if (close > row->end) {
        for (const char *at = row->next_line; at < close; at++) row->lines += *at == '\n';
        if (!check_encoding(row, row->next_line, close) || !enter_line(row)) return false;
    }
    if (row->at < row->end && !is_at(row, row->at, row->reader->delimiter))
        return refuse(row, DL_TEXT_AFTER_QUOTE, open, next_delimiter(row));
    *field = without_doubled_quotes(row->reader->w, between(open + 1, close));
    return true;
}

static bool is_all_space(Text text) {
    for (size_t i = 0; i < text.length; i++)
        if (!is_space(text.bytes[i])) return false;
    return true;
}

static dl_problem convert_field(Reader *reader, int32_t type, Text field, Value *value) {
    if (type == DL_SYMBOL) {
        defer_symbol(reader, field, value);
        return DL_NO_PROBLEM;
    }
    if (type > DL_SYMBOL) {
        if (!read_record(reader, type, &field, value)) return reader->report.problem;
        if (is_all_space(field)) return DL_NO_PROBLEM;
        reader->report.expected = "nothing more";
        reader->report.unread = field.length;
        return DL_BAD_RECORD;
    }
    const char *at = field.bytes, *end = at + field.length;
    ScanResult result = scan_number(reader->w, (dl_kind)type, &at, end, value);
    if (result == SCAN_NO_NUMBER || !is_all_space(between(at, end))) return DL_BAD_NUMBER;
    return result == SCAN_OK ? DL_NO_PROBLEM : DL_NUMBER_OUT_OF_RANGE;
}

/* When the delimiter also occurs inside records, only reading one tells where it ends. */
static bool read_bare_record(Row *row, int32_t type, Value *value) {
    Text rest = between(row->at, row->end);
    if (!read_record(row->reader, type, &rest, value))
        return refuse(row, row->reader->report.problem, row->at, row->end);
    const char *start = row->at;
    for (row->at = rest.bytes; row->at < row->end && !is_at(row, row->at, row->reader->delimiter); row->at++) {
        if (is_space(*row->at)) continue;
        row->reader->report.expected = "nothing more";
        row->reader->report.unread = (size_t)(row->end - row->at);
        return refuse(row, DL_BAD_RECORD, start, row->end);
    }
    return true;
}

static bool read_field(Row *row, int32_t column, Value *tuple) {
    Reader *reader = row->reader;
    int32_t type = column < 0 ? DL_SYMBOL : reader->signature.types[column];
    const char *start = row->at;
    Text field;
    if (reader->layout->rfc4180 && start < row->end && *start == '"') {
        if (!read_quoted_field(row, &field)) return false;
    } else if (type > DL_SYMBOL && !reader->layout->rfc4180 && strpbrk(reader->delimiter.bytes, ", ")) {
        return read_bare_record(row, type, &tuple[column]);
    } else {
        field = between(start, row->at = end_of_field(row));
    }
    dl_problem problem = column < 0 ? DL_NO_PROBLEM : convert_field(reader, type, field, &tuple[column]);
    return !problem || refuse(row, problem, start, row->at);
}

/* Whether only spaces and delimiters are left, as in a spreadsheet's empty cells. Counts the fields that they make. */
static bool is_hollow(Row row, uint32_t *fields) {
    for (*fields = 1; row.at < row.end;) {
        if (accept(&row, row.reader->delimiter)) ++*fields;
        else if (!is_space(*row.at++)) return false;
    }
    return true;
}

static bool read_fields(Row *row, Value *tuple) {
    Reader *reader = row->reader;
    const dl_layout *layout = reader->layout;
    uint32_t *field = &reader->report.field, hollow_fields;
    if (!layout->field_count) accept(row, EMPTY_TUPLE);
    for (*field = 0; *field < layout->field_count; ++*field) {
        if (*field && !accept(row, reader->delimiter)) return refuse(row, DL_TOO_FEW_FIELDS, row->at, row->end);
        if (!read_field(row, layout->columns[*field], tuple)) return false;
    }
    if (!layout->has_more_fields)
        return is_hollow(*row, &hollow_fields) || refuse(row, DL_TOO_MANY_FIELDS, row->at, row->end);
    /* A field that is left out may still run over several lines. */
    while (layout->rfc4180 && accept(row, reader->delimiter))
        if (!read_field(row, -1, tuple)) return false;
    return true;
}

/* A hollow line is blank unless it could be a row of empty symbols. For a relation without columns, any line is its
 * row. */
static bool is_blank(const Row *row) {
    Reader *reader = row->reader;
    uint32_t fields;
    if (!reader->signature.arity || !is_hollow(*row, &fields)) return false;
    if (row->at == row->end || fields < reader->layout->field_count) return true;
    if (fields > reader->layout->field_count && !reader->layout->has_more_fields) return true;
    for (unsigned column = 0; column < reader->signature.arity; column++)
        if (reader->signature.types[column] != DL_SYMBOL) return true;
    if (!reader->report.hollow_line) reader->report.hollow_line = reader->report.lines + 1;
    return false;
}

bool read_any_row(Reader *reader) {
    Row row = {.reader = reader, .at = reader->at};
    reader->report.row_start = (size_t)(reader->at - reader->text);
    if (!enter_line(&row)) return false;
    /* Files that were joined end to end have a mark at the start of each. */
    accept(&row, BYTE_ORDER_MARK);
    if (!is_blank(&row)) {
        if (!read_fields(&row, reader->tuples + reader->value_count)) return false;
        reader->value_count += reader->signature.arity;
        reader->report.rows++;
    }
    reader->report.lines += row.lines;
    reader->at = row.next_line;
    return true;
}
