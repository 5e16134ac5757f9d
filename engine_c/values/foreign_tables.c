#include "values/foreign_tables.h"

typedef struct String {
    const char *bytes;
    size_t length, capacity, unused;
} String;

/* How `std::pair<RamDomain, bool>` is returned, for each size of word. */
typedef struct {
    int32_t symbol;
    bool is_new;
} NarrowInsertion;

typedef struct {
    int64_t symbol;
    bool is_new;
} WideInsertion;

typedef struct List {
    const void *words;
    size_t count;
} List;

typedef void (*Method)(void);

enum { LONGEST_RECORD = 1024 };

static ForeignTables *of_symbols(void *object) { return object; }

static ForeignTables *of_records(void *object) {
    return (ForeignTables *)((char *)object - offsetof(ForeignTables, record_table));
}

/* The upper half of a register that carries 32 bits may hold anything. */
static int64_t received(const ForeignTables *tables, int64_t word) {
    return tables->word_bytes == 4 ? (int32_t)word : word;
}

bool foreign_is_symbol(ForeignTables *tables, int64_t word) {
    if ((uint64_t)word < RELAXED_LOAD(tables->w->dictionary->symbols.count)) return true;
    tables->misuse = "a stateful functor took a number for a symbol";
    return false;
}

static bool contains(void *object, const String *text) {
    return interner_find(&of_symbols(object)->w->dictionary->symbols, text->bytes, text->length) >= 0;
}

static int64_t encode(void *object, const String *text) {
    return make_symbol(of_symbols(object)->w, text->bytes, text->length);
}

static WideInsertion insert_wide(void *object, const String *text) {
    bool is_new = !contains(object, text);
    return (WideInsertion){encode(object, text), is_new};
}

static NarrowInsertion insert_narrow(void *object, const String *text) {
    WideInsertion inserted = insert_wide(object, text);
    return (NarrowInsertion){(int32_t)inserted.symbol, inserted.is_new};
}

/* Interned, because the caller may keep the reference. */
static const void *decode(void *object, int64_t word) {
    static const String empty = {.bytes = ""};
    ForeignTables *tables = of_symbols(object);
    Dictionary *dictionary = tables->w->dictionary;
    word = received(tables, word);
    if (!foreign_is_symbol(tables, word)) return &empty;
    const Interned *text = symbol_text(dictionary, (Value)word);
    String string = {.bytes = text->bytes, .length = text->length, .capacity = text->length};
    return interned(&dictionary->foreign, intern(tables->w, &dictionary->foreign, &string, sizeof string))->bytes;
}

/* No iterator could be harmless, so this one does unwind. */
static void iterate_symbols(void *result, void *object) {
    (void)result;
    fail(of_symbols(object)->w, DL_BAD_INPUT, "a stateful functor cannot go through all symbols");
}

static void enumerate_records(void *object) {
    of_records(object)->misuse = "a stateful functor cannot go through all records";
}

static int64_t pack(void *object, const void *words, size_t arity) {
    ForeignTables *tables = of_records(object);
    return 1 + intern(tables->w, &tables->w->dictionary->foreign, arity ? words : "", arity * tables->word_bytes);
}

static int64_t pack_list(void *object, const List *list) { return pack(object, list->words, list->count); }

static const void *find_record(ForeignTables *tables, int64_t record, size_t arity) {
    const Interner *records = &tables->w->dictionary->foreign;
    if ((uint64_t)record - 1 < RELAXED_LOAD(records->count)) {
        const Interned *found = interned(records, (Value)(record - 1));
        if (found->length == arity * tables->word_bytes) return found->bytes;
    }
    tables->misuse = "a stateful functor used a value as a record of another length";
    return NULL;
}

static const void *unpack(void *object, int64_t record, size_t arity) {
    static const int64_t zeros[LONGEST_RECORD];
    ForeignTables *tables = of_records(object);
    const void *words = find_record(tables, received(tables, record), arity);
    return words ? words : zeros;
}

static void ignore(void) {}

/* In the order in which the classes declare their virtual methods. A destructor takes two places. */
#define SYMBOL_METHODS(insert)                                                                              \
    {                                                                                                       \
        ignore, ignore, (Method)iterate_symbols, (Method)iterate_symbols, (Method)contains, (Method)encode, \
            (Method)decode, (Method)encode, (Method)decode, (Method)insert                                  \
    }

static const Method NARROW_SYMBOL_METHODS[] = SYMBOL_METHODS(insert_narrow),
                    WIDE_SYMBOL_METHODS[] = SYMBOL_METHODS(insert_wide), RECORD_METHODS[] = {ignore,
                                                                                             ignore,
                                                                                             ignore,
                                                                                             (Method)pack,
                                                                                             (Method)pack_list,
                                                                                             (Method)unpack,
                                                                                             (Method)enumerate_records};

void foreign_open(ForeignTables *tables, Worker *w, unsigned word_bytes) {
    *tables = (ForeignTables){.symbol_table = word_bytes == 4 ? NARROW_SYMBOL_METHODS : WIDE_SYMBOL_METHODS,
                              .record_table = RECORD_METHODS,
                              .w = w,
                              .word_bytes = word_bytes};
}

/* Words are little-endian. */
int64_t foreign_pack(ForeignTables *tables, const int64_t *fields, unsigned arity) {
    ASSERT(arity <= MAX_ARITY);
    char words[MAX_ARITY * sizeof *fields];
    for (unsigned i = 0; i < arity; i++) memcpy(words + i * tables->word_bytes, &fields[i], tables->word_bytes);
    return pack(&tables->record_table, words, arity);
}

bool foreign_unpack(ForeignTables *tables, int64_t record, unsigned arity, int64_t *fields) {
    const char *words = find_record(tables, record, arity);
    for (unsigned i = 0; words && i < arity; i++) {
        int64_t word = 0;
        memcpy(&word, words + i * tables->word_bytes, tables->word_bytes);
        fields[i] = received(tables, word);
    }
    return words != NULL;
}
