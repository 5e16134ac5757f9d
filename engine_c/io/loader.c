/*
 * Delimited text into a relation. The text is cut at line breaks into chunks, which are tasks. Nearly every line is
 * plain ASCII with short numbers, and is read here; the others, and all mistakes, are left to read_any_row.
 */
#include "io/loader.h"

#include "io/reader.h"
#include "runtime/pool.h"

#include "values/wide.h"

enum { CHUNK_BYTES = 32 << 10, WORD_BYTES = 8 };
static const uint64_t ONES = 0x0101010101010101u, HIGH_BITS = 0x8080808080808080u;

typedef struct Chunk {
    const char *start, *end;
    dl_load_report report;
} Chunk;

typedef struct Load {
    Relation *relation;
    Text text;
    const dl_layout *layout;
    VECTOR(Chunk) chunks;
    const char *plain_end; /* a line that starts before this ends a whole word before the text does */
    char special;          /* a symbol that holds this byte may not end at the next delimiter */
} Load;

/* The first byte of the text is the lowest. */
static inline uint64_t word_at(const char *at) {
    uint64_t word;
    memcpy(&word, at, sizeof word);
    return __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? word : __builtin_bswap64(word);
}

/* The first byte that is `delimiter`, `special`, a control character or not ASCII. */
static inline const char *end_of_plain_symbol(const char *at, char delimiter, char special) {
    for (;; at += WORD_BYTES) {
        uint64_t word = word_at(at);
        uint64_t stops = word | (word - ' ' * ONES) | ((word ^ (uint8_t)delimiter * ONES) - ONES) |
                         ((word ^ (uint8_t)special * ONES) - ONES);
        if (stops & HIGH_BITS) return at + __builtin_ctzll(stops & HIGH_BITS) / 8;
    }
}

/* Converts up to eight digits at once, and returns their end, or NULL if there are none or too many. */
static inline const char *read_digits(const char *at, uint32_t *number) {
    uint64_t digits = word_at(at) ^ '0' * ONES, others = (digits | (digits + (0x80 - 10) * ONES)) & HIGH_BITS;
    unsigned count = others ? (unsigned)__builtin_ctzll(others) / 8 : WORD_BYTES;
    if (!count) return NULL;
    digits <<= 64 - 8 * count;
    digits = (digits * 10 + (digits >> 8)) & 0x00FF00FF00FF00FFu;
    digits = (digits * 100 + (digits >> 16)) & 0x0000FFFF0000FFFFu;
    digits = (digits * 10000 + (digits >> 32)) & UINT32_MAX;
    at += count;
    for (; UNLIKELY(is_digit(*at)); at++)
        if ((digits = digits * 10 + (uint64_t)(*at - '0')) > INT32_MAX) return NULL;
    *number = (uint32_t)digits;
    return at;
}

static inline const char *read_plain_number(Worker *w, int32_t type, const char *at, const char *end, Value *value) {
    if (type > DL_FLOAT) return !is_space(*at) && scan_number(w, (dl_kind)type, &at, end, value) == SCAN_OK ? at : NULL;
    if (type == DL_FLOAT) return !is_space(*at) && scan_scalar(DL_FLOAT, &at, end, value) == SCAN_OK ? at : NULL;
    bool is_negative = *at == '-' && type == DL_NUMBER;
    uint32_t size = 0;
    at = read_digits(at + is_negative, &size);
    *value = is_negative ? -(Value)size : (Value)size;
    return at;
}

/* Returns the start of the next line, or NULL if this one is not plain. */
static inline const char *read_plain_row(Reader *reader, const char *at, Value *tuple, char special) {
    const int32_t *types = reader->signature.types;
    const unsigned last = reader->signature.arity - 1;
    const char delimiter = reader->delimiter.bytes[0];
    if ((unsigned char)*at <= ' ' || *at == delimiter) return NULL;
    for (unsigned column = 0;; column++) {
        const char *start = at;
        if (types[column] == DL_SYMBOL) {
            at = end_of_plain_symbol(at, delimiter, special);
            defer_symbol(reader, (Text){start, (size_t)(at - start)}, &tuple[column]);
        } else if (!(at = read_plain_number(reader->w, types[column], at, reader->end, &tuple[column]))) {
            return NULL;
        }
        if (column == last) break;
        if (*at++ != delimiter) return NULL;
    }
    at += *at == '\r';
    return *at == '\n' ? at + 1 : NULL;
}

/* Reads until the batch is full or a line is not plain. */
static void read_plain_rows(Reader *reader, const char *end, char special) {
    const char *at = reader->at;
    const unsigned arity = reader->signature.arity;
    Value *tuple = reader->tuples + reader->value_count, *last = reader->tuples + BATCH_VALUES - arity;
    size_t rows = 0;
    for (; at < end && tuple <= last; tuple += arity, rows++) {
        size_t symbol_count = reader->symbol_count;
        const char *next = read_plain_row(reader, at, tuple, special);
        if (!next) {
            reader->symbol_count = symbol_count;
            break;
        }
        at = next;
    }
    reader->at = at;
    reader->value_count += rows * arity;
    reader->report.rows += rows;
    reader->report.lines += rows;
}

static bool batch_has_room(const Reader *reader) {
    return reader->value_count + reader->signature.arity <= BATCH_VALUES;
}

static void read_chunk(Worker *w, void *context, size_t task) {
    const Load *load = context;
    Chunk *chunk = &load->chunks.items[task];
    Relation *relation = load->relation;
    Value tuples[BATCH_VALUES], *places[BATCH_VALUES];
    Text symbols[BATCH_VALUES], delimiter = {load->layout->delimiter, strlen(load->layout->delimiter)};
    Reader reader = {w,          load->layout,     relation->signature, delimiter,       load->text.bytes, chunk->start,
                     chunk->end, .tuples = tuples, .symbols = symbols,  .places = places};
    while (reader.at < reader.end && !reader.report.problem) {
        Arena mark = w->scratch;
        uint64_t rows_before = reader.report.rows;
        do {
            if (reader.at < load->plain_end) read_plain_rows(&reader, MIN(reader.end, load->plain_end), load->special);
        } while (reader.at < reader.end && batch_has_room(&reader) && read_any_row(&reader));
        intern_waiting_symbols(&reader);
        relation_add_tuples(w, relation, tuples, reader.report.rows - rows_before);
        checkpoint(w, reader.value_count);
        reader.value_count = 0;
        arena_release(w, &w->scratch, mark);
    }
    DISCARD(w, reader.open_records);
    chunk->report = reader.report;
}

static bool may_have_plain_rows(const dl_layout *layout, Signature signature) {
    char delimiter = layout->delimiter[0];
    if (layout->delimiter[1] || is_letter(delimiter) || is_digit(delimiter) || strchr("+-.", delimiter)) return false;
    if (!signature.arity || layout->field_count != signature.arity) return false;
    for (unsigned column = 0; column < signature.arity; column++)
        if (signature.types[column] > DL_SYMBOL || layout->columns[column] != (int32_t)column) return false;
    return true;
}

static const char *end_of_plain_lines(Text text) {
    size_t length = text.length - MIN(text.length, WORD_BYTES);
    while (length && text.bytes[length - 1] != '\n') length--;
    return text.bytes + length;
}

static void cut_into_chunks(Worker *w, Load *load) {
    const char *end = load->text.bytes + load->text.length;
    /* A quoted field may hold line breaks, so only reading from the start tells where rows begin. */
    bool is_one_chunk = load->layout->rfc4180 && memchr(load->text.bytes, '"', load->text.length);
    for (const char *start = load->text.bytes; start < end; start = load->chunks.items[load->chunks.count - 1].end) {
        size_t left = (size_t)(end - start);
        const char *cut =
            is_one_chunk || left <= CHUNK_BYTES ? NULL : memchr(start + CHUNK_BYTES, '\n', left - CHUNK_BYTES);
        PUSH(w, load->chunks, (Chunk){.start = start, .end = cut ? cut + 1 : end});
    }
}

/* In the order of the text, so that the problem is the first one whichever thread met which. */
static dl_load_report combine_reports(const Load *load) {
    dl_load_report whole = {0};
    for (size_t i = 0; i < load->chunks.count && !whole.problem; i++) {
        dl_load_report part = load->chunks.items[i].report;
        if (whole.hollow_line || part.hollow_line)
            part.hollow_line = whole.hollow_line ? whole.hollow_line : whole.lines + part.hollow_line;
        part.lines += whole.lines;
        part.rows += whole.rows;
        whole = part;
    }
    return whole;
}

dl_load_report load_text(Worker *w, Relation *relation, Text text, const dl_layout *layout) {
    Load *load = &(Load){.relation = relation, .text = text, .layout = layout};
    Signature signature = load->relation->signature;
    load->plain_end = may_have_plain_rows(load->layout, signature) ? end_of_plain_lines(load->text) : load->text.bytes;
    load->special = load->layout->rfc4180 ? '"' : load->layout->delimiter[0] == ',' ? '[' : '\n';
    cut_into_chunks(w, load);
    relation_expect_input(w, load->relation);
    pool_run(w, read_chunk, load, load->chunks.count);
    dl_load_report report = combine_reports(load);
    DISCARD(w, load->chunks);
    return report;
}
