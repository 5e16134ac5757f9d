#include "values/record_list.h"

size_t list_length(const Dictionary *dictionary, Value list) {
    size_t length = 0;
    for (; list != NIL; list = record_words(dictionary, list)[TAIL]) length++;
    return length;
}

Value *copy_list(const Dictionary *dictionary, Value list, Value *out) {
    for (; list != NIL; list = record_words(dictionary, list)[TAIL]) *out++ = record_words(dictionary, list)[HEAD];
    return out;
}

Set list_elements(Worker *w, Value list) {
    size_t length = list_length(w->dictionary, list);
    SetBody *body = body_new(w, &w->scratch, SET_ARRAY, length);
    copy_list(w->dictionary, list, body_values(body));
    checkpoint(w, length);
    return body_finish(body, sort_distinct(w, body_values(body), length));
}
