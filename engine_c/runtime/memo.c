#include "runtime/memo.h"

enum { FIRST_CAPACITY = 64, LARGEST_CAPACITY = 1 << 16 };

static void grow(Worker *w, Memo *memo) {
    Memo old = *memo;
    memo->capacity = old.entries ? 4 * old.capacity : FIRST_CAPACITY;
    memo->entries = NEW_ARRAY(w, MemoEntry, memo->capacity);
    for (size_t i = 0; i < old.capacity; i++)
        if (old.entries[i].key.words[0]) *memo_entry(memo, &old.entries[i].key) = old.entries[i];
    heap_free(w, old.entries, old.capacity * sizeof *old.entries);
}

void memo_store(Worker *w, Memo *memo, const MemoKey *key, uint64_t result) {
    ASSERT(key->words[0] != 0);
    if (UNLIKELY(++memo->stores > memo->capacity / 2 && memo->capacity < LARGEST_CAPACITY)) grow(w, memo);
    *memo_entry(memo, key) = (MemoEntry){*key, result};
}

void memo_clear(Memo *memo) {
    if (memo->entries) memset(memo->entries, 0, memo->capacity * sizeof *memo->entries);
}
