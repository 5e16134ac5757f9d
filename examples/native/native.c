/* A native functor, and storage in C for a relation of one number that holds 0 to the greatest ever inserted. */
#include <stdlib.h>

#include "engine.h"

int32_t gcd(int32_t a, int32_t b) { return b ? gcd(b, a % b) : a; }

typedef struct {
    dl_provider provider;
    dl_value end;
} Prefix;

static bool give(dl_sink *sink, dl_value from, dl_value end) {
    for (dl_value value = from; value < end; value++)
        if (!sink->add(sink, &value, 1)) return false;
    return true;
}

static bool insert(void *state, const dl_value *rows, size_t count, dl_sink *delta) {
    Prefix *prefix = state;
    dl_value old_end = prefix->end, greatest = rows[count - 1];
    if (greatest >= old_end) prefix->end = greatest + 1;
    return give(delta, old_end, prefix->end);
}

static bool look_up(void *state, uint64_t known, const dl_value *pattern, dl_sink *found) {
    const Prefix *prefix = state;
    if (!known) return give(found, 0, prefix->end);
    return *pattern < 0 || *pattern >= prefix->end || found->add(found, pattern, 1);
}

static bool size(void *state, uint64_t *facts) {
    *facts = (uint64_t)((const Prefix *)state)->end;
    return true;
}

/* The caller frees it. */
dl_provider *new_prefix(void) {
    Prefix *prefix = malloc(sizeof *prefix);
    if (prefix) *prefix = (Prefix){{prefix, insert, look_up, size}, 0};
    return (dl_provider *)prefix;
}

void free_prefix(dl_provider *provider) { free(provider); }
