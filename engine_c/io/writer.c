/* A relation, sorted, as text. Workers format consecutive runs of rows into pieces, which the caller takes in order. */
#include "io/writer.h"

#include <math.h>

#include "relations/tuples.h"
#include "runtime/pool.h"
#include "values/order.h"
#include "values/wide.h"

enum { PIECE_BYTES = 256 << 10, PIECES_PER_WORKER = 4, FIRST_PIECE_ROWS = 16, ROWS_AHEAD = 8 };

/* A record that is being written, and how many of its fields have been. */
typedef struct OpenRecord {
    const Value *words;
    unsigned written;
} OpenRecord;

typedef struct Piece {
    VECTOR(char) text;
    VECTOR(OpenRecord) open_records;
    bool is_ambiguous;
} Piece;

struct dl_writer {
    Signature signature;
    const dl_style *style;
    Values tuples;
    size_t count, next_row, piece_rows;
    Piece *pieces;
    size_t piece_capacity, piece_count, next_piece;
};

/* One task's view. It works on a copy of its piece, which would otherwise share a cache line with its neighbours. */
typedef struct Printer {
    Worker *w;
    const dl_style *style;
    Piece piece;
} Printer;

static inline char *room(Printer *p, size_t bytes) {
    RESERVE(p->w, p->piece.text, p->piece.text.count + bytes);
    return p->piece.text.items + p->piece.text.count;
}

static inline void put_byte(Printer *p, char byte) { PUSH(p->w, p->piece.text, byte); }

static inline void put(Printer *p, const char *text) {
    for (; *text; text++) put_byte(p, *text);
}

static inline bool has_byte(uint64_t word, char byte) {
    static const uint64_t ONES = 0x0101010101010101u;
    word ^= (uint8_t)byte * ONES;
    return (word - ONES) & ~word & 0x80 * ONES;
}

/* Copies, and returns whether it met either byte. For short texts, that beats three calls of the library. */
static inline bool copy_and_find(char *to, const char *from, size_t length, char one, char other) {
    bool found = false;
    uint64_t word;
    for (size_t i = 0; length < sizeof word && i < length; i++)
        found |= ((to[i] = from[i]) == one) | (from[i] == other);
    for (size_t i = 0; length >= sizeof word && i < length; i += sizeof word) {
        size_t at = MIN(i, length - sizeof word);
        memcpy(&word, from + at, sizeof word);
        memcpy(to + at, &word, sizeof word);
        found |= has_byte(word, one) | has_byte(word, other);
    }
    return found;
}

static inline void put_bare_symbol(Printer *p, const Interned *symbol) {
    const char *delimiter = p->style->delimiter;
    bool is_suspect =
        copy_and_find(room(p, symbol->length + 1), symbol->bytes, symbol->length, '\n', delimiter ? *delimiter : '\n');
    p->piece.text.count += symbol->length;
    if (is_suspect && delimiter && !p->piece.is_ambiguous)
        p->piece.is_ambiguous = strstr(symbol->bytes, delimiter) || memchr(symbol->bytes, '\n', symbol->length);
}

/* Within a record a symbol is quoted twice: as the record's syntax has it, and then as part of a quoted field. */
static void put_rfc4180_symbol(Printer *p, const Interned *symbol, bool is_nested) {
    put(p, is_nested ? "\"\"" : "\"");
    for (const char *at = symbol->bytes; at < symbol->bytes + symbol->length; at++) {
        if (is_nested && (*at == '"' || *at == '\\')) put_byte(p, '\\');
        if (*at == '"') put_byte(p, '"');
        put_byte(p, *at);
    }
    put(p, is_nested ? "\"\"" : "\"");
}

/* A byte that is not UTF-8, which `substr` can leave, becomes a lone surrogate, as Python has it. */
static void put_json_escape(Printer *p, unsigned char byte) {
    static const char NAMED[] = "\"\\\b\f\n\r\t", NAMES[] = "\"\\bfnrt", DIGITS[] = "0123456789abcdef";
    const char *named = memchr(NAMED, byte, sizeof NAMED - 1);
    put_byte(p, '\\');
    if (named) {
        put_byte(p, NAMES[named - NAMED]);
        return;
    }
    put(p, byte < 0x80 ? "u00" : "udc");
    put_byte(p, DIGITS[byte / 16]);
    put_byte(p, DIGITS[byte % 16]);
}

static void put_json_symbol(Printer *p, const Interned *symbol) {
    put_byte(p, '"');
    for (const char *at = symbol->bytes, *end = at + symbol->length; at < end;) {
        size_t length = utf8_length(at, end);
        if (!length || (unsigned char)*at < ' ' || *at == '"' || *at == '\\') put_json_escape(p, (unsigned char)*at++);
        else
            while (length--) put_byte(p, *at++);
    }
    put_byte(p, '"');
}

static void put_real(Printer *p, dl_kind kind, Value value) {
    const Dictionary *dictionary = p->w->dictionary;
    bool is_quoted = p->style->quoting == DL_JSON &&
                     !isfinite(kind == DL_FLOAT ? (double)as_float(value) : double_of(dictionary, value));
    if (is_quoted) put_byte(p, '"');
    char *end = room(p, SCALAR_TEXT_BYTES);
    p->piece.text.count += kind == DL_DOUBLE        ? format_wide(dictionary, kind, value, end)
                           : p->style->short_floats ? format_shortest_float(value, end)
                                                    : format_field(DL_FLOAT, value, end);
    if (is_quoted) put_byte(p, '"');
}

static inline void put_scalar(Printer *p, int32_t type, Value value, bool is_nested) {
    if (type == DL_FLOAT || type == DL_DOUBLE) put_real(p, (dl_kind)type, value);
    else if (kind_is_wide((dl_kind)type))
        p->piece.text.count += format_wide(p->w->dictionary, (dl_kind)type, value, room(p, SCALAR_TEXT_BYTES));
    else if (type != DL_SYMBOL) p->piece.text.count += format_field((dl_kind)type, value, room(p, SCALAR_TEXT_BYTES));
    else if (p->style->quoting == DL_BARE) put_bare_symbol(p, symbol_text(p->w->dictionary, value));
    else if (p->style->quoting == DL_RFC4180) put_rfc4180_symbol(p, symbol_text(p->w->dictionary, value), is_nested);
    else put_json_symbol(p, symbol_text(p->w->dictionary, value));
}

static void start_value(Printer *p, int32_t type, Value value) {
    if (type <= DL_SYMBOL) put_scalar(p, type, value, true);
    else if (!value) put(p, p->style->nil);
    else PUSH(p->w, p->piece.open_records, (OpenRecord){record_words(p->w->dictionary, value), 0});
}

static void put_record(Printer *p, int32_t type, Value value) {
    start_value(p, type, value);
    while (p->piece.open_records.count) {
        OpenRecord *open = &p->piece.open_records.items[p->piece.open_records.count - 1];
        const Shape *shape = p->w->dictionary->shapes.items[open->words[0]];
        unsigned field = open->written++;
        put(p, p->style->shapes[shape->id][field]);
        if (field < shape->arity) start_value(p, shape->fields[field], open->words[field + 1]);
        else p->piece.open_records.count--;
        checkpoint(p->w, 0);
    }
}

static void format_piece(Worker *w, void *context, size_t task) {
    const dl_writer *writer = context;
    const Signature signature = writer->signature;
    Printer p = {w, writer->style, writer->pieces[task]};
    size_t first = writer->next_row + task * writer->piece_rows;
    p.piece.text.count = 0;
    for (size_t row = first; row < MIN(first + writer->piece_rows, writer->count); row++) {
        if (row) put(&p, p.style->between_rows);
        for (unsigned column = 0; column < signature.arity; column++) {
            const Value *value = &writer->tuples.items[row * signature.arity + column];
            int32_t type = signature.types[column];
            if (type == DL_SYMBOL && row + 2 * ROWS_AHEAD < writer->count)
                prefetch_symbols(w->dictionary, value[ROWS_AHEAD * signature.arity],
                                 value[2 * ROWS_AHEAD * signature.arity]);
            put(&p, p.style->row[column]);
            if (type <= DL_SYMBOL) put_scalar(&p, type, *value, false);
            else put_record(&p, type, *value);
        }
        put(&p, p.style->row[signature.arity]);
        checkpoint(w, 0);
    }
    writer->pieces[task] = p.piece;
}

/* Rows may be of any length, so the number in a piece follows the length of those before them. */
static void format_more(Worker *w, dl_writer *writer) {
    size_t rows = MIN(writer->count - writer->next_row, writer->piece_capacity * writer->piece_rows), bytes = 1;
    writer->piece_count = (rows + writer->piece_rows - 1) / writer->piece_rows;
    writer->next_piece = 0;
    pool_run(w, format_piece, writer, writer->piece_count);
    writer->next_row += rows;
    for (size_t i = 0; i < writer->piece_count; i++) bytes += writer->pieces[i].text.count;
    writer->piece_rows = MIN(2 * writer->piece_rows, rows * PIECE_BYTES / bytes + 1);
}

dl_writer *writer_open(Worker *w, Relation *relation, const dl_style *style) {
    dl_writer *writer = NEW(w, dl_writer);
    writer->signature = relation->signature;
    writer->style = style;
    writer->count = relation_sorted_tuples(w, relation, &writer->tuples);
    writer->piece_rows = FIRST_PIECE_ROWS;
    writer->piece_capacity = PIECES_PER_WORKER * w->runtime->worker_count;
    writer->pieces = NEW_ARRAY(w, Piece, writer->piece_capacity);
    return writer;
}

static void close_writer(Worker *w, dl_writer *writer) {
    for (size_t i = 0; i < writer->piece_capacity; i++) {
        DISCARD(w, writer->pieces[i].text);
        DISCARD(w, writer->pieces[i].open_records);
    }
    heap_free(w, writer->pieces, writer->piece_capacity * sizeof *writer->pieces);
    DISCARD(w, writer->tuples);
    heap_free(w, writer, sizeof *writer);
}

dl_piece writer_next(Worker *w, dl_writer *writer) {
    if (writer->next_piece == writer->piece_count) format_more(w, writer);
    if (!writer->piece_count) {
        close_writer(w, writer);
        return (dl_piece){0};
    }
    const Piece *piece = &writer->pieces[writer->next_piece++];
    return (dl_piece){piece->text.items, piece->text.count, piece->is_ambiguous};
}
