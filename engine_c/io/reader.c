#include "io/reader.h"

void intern_waiting_symbols(Reader *reader) {
    Value ids[BATCH_VALUES];
    intern_all(reader->w, &reader->w->dictionary->symbols, reader->symbols, reader->symbol_count, ids);
    for (size_t i = 0; i < reader->symbol_count; i++) *reader->places[i] = ids[i];
    reader->symbol_count = 0;
}
