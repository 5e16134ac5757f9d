/* What an engine holds. Only worker 0 changes this structure, and only between jobs. */
#ifndef DL_STATE_H
#define DL_STATE_H

#include "runtime/pool.h"
#include "values/interner.h"

typedef struct Relation Relation;

/* A record type's fields, or one branch of a sum type. */
typedef struct Shape {
    int32_t id, type;
    const char *name; /* the branch's, without `$` */
    unsigned arity;
    const int32_t *fields;
    Relation *records; /* (fields..., id), for joins that know only some fields; filled on demand */
    Value indexed_until;
} Shape;

typedef struct Type {
    dl_kind kind;
    VECTOR(Shape *) shapes; /* one for a record type, and one for each branch of a sum type */
} Type;

struct dl_engine {
    Interner symbols, records, wides;
    dl_options options;
    Heap heap;
    Pool pool;
    Worker *workers;
    unsigned worker_count;
    atomic_bool stopped;
    dl_error error;
    double started, next_poll;
    bool must_finish; /* what is being done could not be recovered from, so it takes no interruptions */

    VECTOR(Type) types;
    VECTOR(Shape *) shapes;
    VECTOR(dl_functor) functors;
    VECTOR(Relation *) relations;
    VECTOR(struct Rule *) rules;
    VECTOR(struct Table *) tables;
    struct SetStore *sets;
    const struct Kernels *kernels;
    VECTOR(struct ShardTask) shard_tasks;
    VECTOR(struct JoinTask) join_tasks;
    size_t bytes_in_use; /* after the last collection of garbage */
    bool has_compiled;
    uint64_t resumptions; /* plans from before the last are out of date */
    uint64_t stamp;       /* a source of numbers that never repeat */
    uint32_t counter;     /* of autoinc() */
    Values result;        /* what the last dl_rows points into */
};

static inline Value make_symbol(Worker *w, const char *text, size_t length) {
    return intern(w, &w->engine->symbols, text, length);
}

static inline const Interned *symbol_text(const Engine *engine, Value symbol) {
    return interned(&engine->symbols, symbol);
}

/* A record's words are its shape and then its fields. The only word of `nil`, which has the id 0, is -1. */
static inline Value make_record(Worker *w, const Value *words) {
    return intern(w, &w->engine->records, words, (w->engine->shapes.items[words[0]]->arity + 1) * sizeof *words);
}

static inline const Value *record_words(const Engine *engine, Value record) {
    return (const Value *)interned(&engine->records, record)->bytes;
}

#endif
