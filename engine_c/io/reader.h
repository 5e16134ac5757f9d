/* What the parts of the reader of delimited text share. */
#ifndef DL_READER_H
#define DL_READER_H

#include "relations/tuples.h"

enum { BATCH_VALUES = 1024 };

/* One task's progress through some lines, and the rows that it has not yet handed to the relation. */
typedef struct Reader {
    Worker *w;
    const dl_layout *layout;
    Signature signature;
    Text delimiter;
    const char *text; /* what the report's offsets count from */
    const char *at, *end;
    dl_load_report report;

    Value *tuples;
    size_t value_count;
    /* Symbols are interned a batch at a time; each has a place in `tuples` that waits for its id. */
    Text *symbols;
    Value **places;
    size_t symbol_count;
    Values open_records; /* of read_record */
} Reader;

/* Reads the row at `at`, whatever its form, or skips a blank line. False after filling in the report's problem. */
bool read_any_row(Reader *reader);

/* Reads the record or branch that `text` starts with, and removes it from `text`. False as above. */
bool read_record(Reader *reader, int32_t type, Text *text, Value *value);

void intern_waiting_symbols(Reader *reader);

static inline void defer_symbol(Reader *reader, Text symbol, Value *place) {
    reader->symbols[reader->symbol_count] = symbol;
    reader->places[reader->symbol_count++] = place;
}

#endif
