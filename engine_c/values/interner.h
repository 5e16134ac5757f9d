/*
 * Numbers byte strings densely, from 0, in the order in which they are first seen. Any worker may intern
 * at any time: finding a string takes no lock, and adding one locks a 64th of the table.
 */
#ifndef DL_INTERNER_H
#define DL_INTERNER_H

#include "runtime/heap.h"

enum { INTERNER_SHARDS = 64, INTERNER_FIRST_PAGE_BITS = 8 };

/* The bytes are followed by a NUL, but may hold NULs of their own. */
typedef struct Interned {
    uint32_t length;
    char bytes[];
} Interned;

typedef struct Text {
    const char *bytes;
    size_t length;
} Text;

typedef struct Interner {
    _Atomic(struct InternerSlots *) slots[INTERNER_SHARDS];
    /* Page n holds twice as many ids as page n - 1, so growing moves nothing that a reader may hold. */
    _Atomic(const Interned **) pages[32];
    _Alignas(64) atomic_uint count;
    _Atomic uint64_t untidy; /* the shards that still have a table which they outgrew */
    struct {
        _Alignas(64) SpinLock lock;
        uint32_t count;
        Arena strings;
    } shards[INTERNER_SHARDS];
} Interner;

Value intern(Worker *w, Interner *interner, const void *bytes, size_t length);
/* Faster than one call for each text, because it overlaps their cache misses. */
void intern_all(Worker *w, Interner *interner, const Text *texts, size_t count, Value *ids);
/* -1 if these bytes were never interned. */
Value interner_find(const Interner *interner, const void *bytes, size_t length);

/* Frees what was kept for readers. Only between jobs. */
void interner_tidy(Worker *w, Interner *interner);

/* The ids are dense, and each is what its own bytes lead to. */
void interner_verify(Worker *w, const Interner *interner);

static inline unsigned interner_page(Value id, uint32_t *offset) {
    uint32_t shifted = (uint32_t)id + (1u << INTERNER_FIRST_PAGE_BITS);
    unsigned page = 31 - (unsigned)__builtin_clz(shifted);
    *offset = shifted - (1u << page);
    return page;
}

static inline const Interned **interner_place(const Interner *interner, Value id) {
    uint32_t offset;
    unsigned page = interner_page(id, &offset);
    return atomic_load_explicit(&interner->pages[page], memory_order_acquire) + offset;
}

static inline const Interned *interned(const Interner *interner, Value id) {
    ASSERT((uint32_t)id < RELAXED_LOAD(interner->count));
    return *interner_place(interner, id);
}

#endif
