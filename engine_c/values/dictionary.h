/* What ids mean, and the types and functors that the host has declared. Any worker may intern a value at any time. */
#ifndef DL_DICTIONARY_H
#define DL_DICTIONARY_H

#include "values/interner.h"
#include "values/wide_store.h"

/* A record type's fields, or one branch of a sum type. */
typedef struct Shape {
    int32_t id, type;
    const char *name; /* the branch's, without `$` */
    unsigned arity;
    const int32_t *fields;
    struct Relation *records; /* (fields..., id), for joins that know only some fields; filled on demand */
    Value indexed_until;
} Shape;

typedef struct Type {
    dl_kind kind;
    VECTOR(Shape *) shapes; /* one for a record type, and one for each branch of a sum type */
} Type;

typedef struct Dictionary {
    Interner symbols, records;
    Interner foreign, crossings; /* what stateful functors see, and the records that were copied for them */
    WideStore wides;
    VECTOR(Type) types;
    VECTOR(Shape *) shapes;
    VECTOR(dl_functor) functors;
    uint32_t counter; /* of autoinc() */
} Dictionary;

static inline Value make_symbol(Worker *w, const char *text, size_t length) {
    return intern(w, &w->dictionary->symbols, text, length);
}

static inline const Interned *symbol_text(const Dictionary *dictionary, Value symbol) {
    return interned(&dictionary->symbols, symbol);
}

/* A record's words are its shape and then its fields. The only word of `nil`, which has the id 0, is -1. */
static inline Value make_record(Worker *w, const Value *words) {
    ASSERT((size_t)words[0] < w->dictionary->shapes.count);
    return intern(w, &w->dictionary->records, words,
                  (w->dictionary->shapes.items[words[0]]->arity + 1) * sizeof *words);
}

static inline const Value *record_words(const Dictionary *dictionary, Value record) {
    return (const Value *)interned(&dictionary->records, record)->bytes;
}

/* Besides what interner_verify checks, each record is as long as its shape says. */
void dictionary_verify(Worker *w);

#endif
