#include "values/dictionary.h"

void dictionary_verify(Worker *w) {
    const Dictionary *dictionary = w->dictionary;
    interner_verify(w, &dictionary->symbols);
    interner_verify(w, &dictionary->records);
    wide_store_verify(w, &dictionary->wides);
    VERIFY(w, record_words(dictionary, 0)[0] == -1);
    for (Value record = 1; (uint32_t)record < RELAXED_LOAD(dictionary->records.count); record++) {
        size_t shape = (size_t)record_words(dictionary, record)[0],
               bytes = interned(&dictionary->records, record)->length;
        VERIFY(w, shape < dictionary->shapes.count &&
                      bytes == (dictionary->shapes.items[shape]->arity + 1) * sizeof(Value));
    }
}
