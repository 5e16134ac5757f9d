/*
 * Objects that a C++ function can use as Soufflé's SymbolTable and RecordTable, under the Itanium ABI with libstdc++'s
 * strings. A symbol has the engine's own id. A record is a tuple of words with no type, numbered from 1.
 */
#ifndef DL_FOREIGN_TABLES_H
#define DL_FOREIGN_TABLES_H

#include "values/dictionary.h"

/* One worker's. A method finds it from the address of its object. */
typedef struct ForeignTables {
    const void *symbol_table, *record_table;
    Worker *w;
    unsigned word_bytes;
    const char *misuse; /* a method cannot unwind through C++, so it notes this and gives something harmless */
} ForeignTables;

void foreign_open(ForeignTables *tables, Worker *w, unsigned word_bytes);
bool foreign_is_symbol(ForeignTables *tables, int64_t word);
int64_t foreign_pack(ForeignTables *tables, const int64_t *fields, unsigned arity);
bool foreign_unpack(ForeignTables *tables, int64_t record, unsigned arity, int64_t *fields);

#endif
