#include "values/stateful.h"

#include "values/foreign_tables.h"
#include "values/wide.h"

typedef enum { OUTWARD, INWARD } Direction;

/* A value in the form that it has before the copy. */
typedef struct Original {
    int64_t word;
    int32_t type;
    Direction direction;
} Original;

typedef struct Bridge {
    ForeignTables tables;
    Values copies; /* by the id of the original in `crossings`; 0 until it is made */
    VECTOR(Original) pending;
} Bridge;

/* Soufflé numbers a sum's branches in the order of their names. */
static int64_t branch_number(const Type *type, const Shape *branch) {
    int64_t number = 0;
    for (size_t i = 0; i < type->shapes.count; i++) number += strcmp(type->shapes.items[i]->name, branch->name) < 0;
    return number;
}

static const Shape *numbered_branch(Bridge *bridge, const Type *type, int64_t number) {
    for (size_t i = 0; i < type->shapes.count; i++)
        if (branch_number(type, type->shapes.items[i]) == number) return type->shapes.items[i];
    bridge->tables.misuse = "a stateful functor gave a branch that its type does not have";
    return NULL;
}

/* Such a value is just the number of its branch. */
static bool is_enumeration(const Type *type) {
    for (size_t i = 0; i < type->shapes.count; i++)
        if (type->shapes.items[i]->arity) return false;
    return type->kind == DL_SUM;
}

static Value *copy_place(Worker *w, Original original) {
    Values *copies = &w->bridge->copies;
    size_t id = (size_t)intern(w, &w->dictionary->crossings, &original, sizeof original);
    while (copies->count <= id) PUSH(w, *copies, 0);
    return &copies->items[id];
}

static int64_t copy_scalar(Worker *w, dl_kind kind, Original original) {
    ForeignTables *tables = &w->bridge->tables;
    bool is_inward = original.direction == INWARD;
    if (kind == DL_SYMBOL && is_inward) foreign_is_symbol(tables, original.word);
    if (!kind_is_wide(kind)) return original.word;
    if (tables->word_bytes == 4) tables->misuse = "a `long` or a `double` does not fit the words of a stateful functor";
    return is_inward ? make_wide(w, kind, (uint64_t)original.word)
                     : (int64_t)wide_bits(w->dictionary, kind, (Value)original.word);
}

/* False if it is a record that has no copy yet. */
static bool find_copy(Worker *w, Original original, int64_t *copy) {
    const Type *type = &w->dictionary->types.items[original.type];
    if (type->kind < DL_RECORD) *copy = copy_scalar(w, type->kind, original);
    else if (type->kind == DL_RECORD && !original.word) *copy = 0;
    else if (!is_enumeration(type)) return (*copy = *copy_place(w, original)) != 0;
    else if (original.direction == OUTWARD)
        *copy = branch_number(type, w->dictionary->shapes.items[record_words(w->dictionary, (Value)original.word)[0]]);
    else {
        const Shape *branch = numbered_branch(w->bridge, type, original.word);
        *copy = branch ? make_record(w, &branch->id) : 0;
    }
    return true;
}

/* Soufflé's sum is the pair of a branch's number and its only field, or else a record of its fields. */
static const Shape *take_apart(Worker *w, Original record, int64_t *fields) {
    const Type *type = &w->dictionary->types.items[record.type];
    if (record.direction == OUTWARD) {
        const Value *words = record_words(w->dictionary, (Value)record.word);
        const Shape *shape = w->dictionary->shapes.items[words[0]];
        for (unsigned i = 0; i < shape->arity; i++) fields[i] = words[i + 1];
        return shape;
    }
    ForeignTables *tables = &w->bridge->tables;
    const Shape *shape = type->shapes.items[0];
    if (type->kind == DL_RECORD) return foreign_unpack(tables, record.word, shape->arity, fields) ? shape : NULL;
    int64_t pair[2];
    if (!foreign_unpack(tables, record.word, 2, pair) || !(shape = numbered_branch(w->bridge, type, pair[0])))
        return NULL;
    fields[0] = pair[1];
    return shape->arity < 2 || foreign_unpack(tables, pair[1], shape->arity, fields) ? shape : NULL;
}

static Value put_together(Worker *w, Direction direction, const Shape *shape, const int64_t *fields) {
    if (direction == INWARD) {
        Value words[MAX_ARITY + 1] = {shape->id};
        for (unsigned i = 0; i < shape->arity; i++) words[i + 1] = (Value)fields[i];
        return make_record(w, words);
    }
    ForeignTables *tables = &w->bridge->tables;
    const Type *type = &w->dictionary->types.items[shape->type];
    if (type->kind == DL_RECORD) return (Value)foreign_pack(tables, fields, shape->arity);
    int64_t pair[] = {branch_number(type, shape),
                      shape->arity == 1 ? fields[0] : foreign_pack(tables, fields, shape->arity)};
    return (Value)foreign_pack(tables, pair, 2);
}

/* Copies the record, or else asks for the copies of its fields first. */
static void advance(Worker *w, Original record) {
    Bridge *bridge = w->bridge;
    int64_t fields[MAX_ARITY];
    const Shape *shape = take_apart(w, record, fields);
    size_t waiting = bridge->pending.count;
    for (unsigned i = 0; shape && i < shape->arity; i++) {
        Original field = {fields[i], shape->fields[i], record.direction};
        if (find_copy(w, field, &fields[i])) continue;
        /* A record is newer than its fields, unless the function guessed an id. */
        if (record.direction == INWARD && field.word >= record.word)
            bridge->tables.misuse = "a stateful functor gave a record that holds an unknown one";
        PUSH(w, bridge->pending, field);
    }
    if (bridge->tables.misuse || bridge->pending.count > waiting) return;
    Value copy = put_together(w, record.direction, shape, fields);
    *copy_place(w, record) = copy;
}

static int64_t copy_of(Worker *w, Original root) {
    Bridge *bridge = w->bridge;
    int64_t copy = 0;
    bridge->pending.count = 0;
    PUSH(w, bridge->pending, root);
    while (bridge->pending.count && !bridge->tables.misuse) {
        Original top = bridge->pending.items[bridge->pending.count - 1];
        if (find_copy(w, top, &copy)) bridge->pending.count--;
        else advance(w, top);
    }
    return copy;
}

const char *stateful_call(Worker *w, const dl_functor *functor, const Value *arguments, Value *result) {
    if (!w->bridge) w->bridge = NEW(w, Bridge);
    ForeignTables *tables = &w->bridge->tables;
    foreign_open(tables, w, functor->word_bytes);
    uint64_t passed[MAX_ARITY + 2] = {(uintptr_t)&tables->symbol_table, (uintptr_t)&tables->record_table}, returned = 0;
    for (uint32_t i = 0; i < functor->arity; i++)
        passed[i + 2] = (uint64_t)copy_of(w, (Original){arguments[i], functor->parameters[i], OUTWARD});
    if (tables->misuse) return tables->misuse;
    functor->native(passed, &returned);
    int64_t word = functor->word_bytes == 4 ? (int32_t)returned : (int64_t)returned;
    *result = (Value)copy_of(w, (Original){word, functor->result, INWARD});
    return tables->misuse;
}
