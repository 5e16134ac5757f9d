#include "values/functors.h"

#include "values/record_list.h"
#include "values/wide.h"

bool functor_yield(Worker *w, int32_t operation, const Value *arguments, size_t rows, bool is_tolerant, Set *results) {
    ASSERT(operation_yields_set(w->dictionary, operation));
    if (operation == DL_ELEMENT) {
        for (size_t row = 0; row < rows; row++) results[row] = list_elements(w, arguments[row]);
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

bool functor_call_native(Worker *w, const dl_functor *functor, const Value *arguments, Value *result) {
    uint64_t passed[MAX_ARITY], returned = 0;
    for (uint32_t i = 0; i < functor->arity; i++) {
        dl_kind kind = functor->parameters[i];
        passed[i] = kind == DL_SYMBOL    ? (uintptr_t)symbol_text(w->dictionary, arguments[i])->bytes
                    : kind_is_wide(kind) ? wide_bits(w->dictionary, kind, arguments[i])
                                         : (uint32_t)arguments[i];
    }
    functor->native(passed, &returned);
    if (functor->result != DL_SYMBOL) {
        *result = kind_is_wide(functor->result) ? make_wide(w, functor->result, returned) : (Value)(uint32_t)returned;
        return true;
    }
    const char *text = (const char *)(uintptr_t)returned;
    if (text) *result = make_symbol(w, text, strlen(text));
    return text != NULL;
}
