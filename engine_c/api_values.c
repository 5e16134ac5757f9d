/* Symbols, records and 64-bit numbers, to and from their words. */
#include "state.h"
#include "values/wide.h"

typedef struct Symbols {
    const char *text;
    const uint32_t *lengths;
    size_t count;
    Value *ids;
} Symbols;

static void add_symbols(Worker *w, void *context) {
    const Symbols *symbols = context;
    const char *text = symbols->text;
    for (size_t i = 0; i < symbols->count; text += symbols->lengths[i++])
        symbols->ids[i] = make_symbol(w, text, symbols->lengths[i]);
}

dl_status dl_symbols(dl_engine *engine, uint32_t worker, const char *text, const uint32_t *lengths, size_t count,
                     dl_value *ids) {
    return guarded_as(&engine->runtime.workers[worker], add_symbols, &(Symbols){text, lengths, count, ids});
}

const char *dl_symbol_text(const dl_engine *engine, dl_value symbol, uint32_t *length) {
    const Interned *text = symbol_text(&engine->dictionary, symbol);
    *length = text->length;
    return text->bytes;
}

typedef struct Record {
    const Value *words;
    Value *id;
} Record;

static void add_record(Worker *w, void *context) {
    const Record *record = context;
    *record->id = make_record(w, record->words);
}

dl_status dl_record(dl_engine *engine, uint32_t worker, const dl_value *words, dl_value *id) {
    return guarded_as(&engine->runtime.workers[worker], add_record, &(Record){words, id});
}

const dl_value *dl_record_words(const dl_engine *engine, dl_value record) {
    return record_words(&engine->dictionary, record);
}

typedef struct Wides {
    dl_kind kind;
    const uint64_t *bits;
    size_t count;
    Value *ids;
} Wides;

static void add_wides(Worker *w, void *context) {
    const Wides *wides = context;
    for (size_t i = 0; i < wides->count; i++) wides->ids[i] = make_wide(w, wides->kind, wides->bits[i]);
}

dl_status dl_wides(dl_engine *engine, uint32_t worker, dl_kind kind, const uint64_t *bits, size_t count,
                   dl_value *ids) {
    return guarded_as(&engine->runtime.workers[worker], add_wides, &(Wides){kind, bits, count, ids});
}

void dl_wide_bits(const dl_engine *engine, dl_kind kind, const dl_value *ids, size_t count, uint64_t *bits) {
    for (size_t i = 0; i < count; i++) bits[i] = wide_bits(&engine->dictionary, kind, ids[i]);
}
