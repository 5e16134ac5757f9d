#include "values/functors.h"

#include "values/record_list.h"
#include "values/stateful.h"
#include "values/wide.h"

bool functor_yield(Worker *w, int32_t operation, const Value *arguments, size_t rows, bool is_tolerant, Set *results) {
    ASSERT(operation_yields_set(w->dictionary, operation));
    if (operation == DL_ELEMENT) {
        for (size_t row = 0; row < rows; row++) results[row] = list_elements(w, arguments[row]);
        return true;
    }
    if (operation == DL_EQUAL_REALS) {
        /* A double's zeros have the words of a float's. */
        const Value zeros[] = {INT32_MIN, 0};
        for (size_t row = 0; row < rows; row++)
            results[row] = arguments[row] & INT32_MAX ? set_of(arguments[row]) : set_of_values(w, zeros, 2);
        return true;
    }
    const dl_options *options = &w->runtime->options;
    dl_call call = {.functor = operation - DL_HOST,
                    .worker = w->index,
                    .arguments = arguments,
                    .rows = rows,
                    .is_tolerant = is_tolerant};
    if (!options->call(options->host, &call)) return false;
    const Value *values = call.values;
    for (size_t row = 0; row < rows; values += call.counts[row++])
        results[row] = set_of_values(w, values, call.counts[row]);
    check_now(w);
    return true;
}

static const char *call_once(Worker *w, const dl_functor *functor, const Value *arguments, Value *result) {
    if (functor->word_bytes) return stateful_call(w, functor, arguments, result);
    uint64_t passed[MAX_ARITY], returned = 0;
    for (uint32_t i = 0; i < functor->arity; i++) {
        dl_kind kind = (dl_kind)functor->parameters[i];
        passed[i] = kind == DL_SYMBOL    ? (uintptr_t)symbol_text(w->dictionary, arguments[i])->bytes
                    : kind_is_wide(kind) ? wide_bits(w->dictionary, kind, arguments[i])
                                         : (uint32_t)arguments[i];
    }
    functor->native(passed, &returned);
    dl_kind kind = (dl_kind)functor->result;
    const char *text = (const char *)(uintptr_t)returned;
    if (kind == DL_SYMBOL && !text) return "a native functor returned NULL";
    *result = kind == DL_SYMBOL    ? make_symbol(w, text, strlen(text))
              : kind_is_wide(kind) ? make_wide(w, kind, returned)
                                   : (Value)(uint32_t)returned;
    return NULL;
}

const char *functor_call_native(Worker *w, const dl_functor *functor, const Value *arguments, Value *result) {
    if (!functor->is_aggregate) return call_once(w, functor, arguments, result);
    const Interned *collected = symbol_text(w->dictionary, arguments[0]);
    const char *fault = NULL;
    *result = functor->initial;
    for (size_t at = 0; at < collected->length && !fault; at += sizeof(Value)) {
        Value pair[2] = {*result};
        memcpy(&pair[1], collected->bytes + at, sizeof(Value));
        fault = call_once(w, functor, pair, result);
    }
    return fault;
}
