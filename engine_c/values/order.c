#include "values/order.h"

#include "values/wide.h"

int compare_values(Worker *w, int32_t type, Value a, Value b) {
    const Dictionary *dictionary = w->dictionary;
    if (a == b) return 0;
    /* Equal values have equal words, so the first field whose words differ decides, and nothing is revisited. */
    while (type > DL_SYMBOL) {
        const Value *left = record_words(dictionary, a), *right = record_words(dictionary, b);
        if (left[0] != right[0]) return left[0] < right[0] ? -1 : 1;
        unsigned field = 1;
        while (left[field] == right[field]) field++;
        type = dictionary->shapes.items[left[0]]->fields[field - 1];
        a = left[field];
        b = right[field];
        checkpoint(w, 0);
    }
    if (kind_is_wide((dl_kind)type))
        return wide_key(dictionary, (dl_kind)type, a) < wide_key(dictionary, (dl_kind)type, b) ? -1 : 1;
    if (type != DL_SYMBOL) return scalar_key(type, a) < scalar_key(type, b) ? -1 : 1;
    const Interned *left = symbol_text(dictionary, a), *right = symbol_text(dictionary, b);
    int order = memcmp(left->bytes, right->bytes, MIN(left->length, right->length));
    return order ? order : left->length < right->length ? -1 : 1;
}

void sort_values(Worker *w, int32_t type, Value *values, size_t count) {
    Value *left = heap_alloc(w, count * sizeof *left);
    for (size_t run = 1; run < count; run *= 2) {
        for (size_t start = 0; start + run < count; start += 2 * run) {
            Value *out = values + start, *right = out + run, *end = values + MIN(start + 2 * run, count);
            memcpy(left, out, run * sizeof *left);
            for (size_t taken = 0; taken < run;)
                *out++ = right < end && compare_values(w, type, *right, left[taken]) < 0 ? *right++ : left[taken++];
            checkpoint(w, run);
        }
    }
    heap_free(w, left, count * sizeof *left);
}
