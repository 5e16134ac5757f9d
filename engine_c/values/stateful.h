/*
 * Stateful functors, which are written against Soufflé's C++ classes SymbolTable and RecordTable. Its records have no
 * types and its sums are records too, so such a function gets copies in that form, and its result is copied back.
 */
#ifndef DL_STATEFUL_H
#define DL_STATEFUL_H

#include "values/dictionary.h"

/* Returns NULL, or what the function did wrong. */
const char *stateful_call(Worker *w, const dl_functor *functor, const Value *arguments, Value *result);

#endif
