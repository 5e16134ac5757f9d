/*
 * All of an engine's memory. Blocks are freed with their size, by any worker, and whatever is left goes
 * with the engine. A failed allocation does not return: see `fail` in worker.h.
 */
#ifndef DL_HEAP_H
#define DL_HEAP_H

#include "runtime/worker.h"

/* Blocks are aligned to 16 bytes. */
void *heap_alloc(Worker *w, size_t bytes);
/* The size of the block that a request for this many bytes gets in any case. */
size_t heap_room(size_t bytes);
void *heap_zeroed(Worker *w, size_t bytes);
void *heap_copy(Worker *w, const void *data, size_t bytes);
void *heap_resize(Worker *w, void *block, size_t old_bytes, size_t new_bytes);
void heap_free(Worker *w, void *block, size_t bytes);
/* If the heap grew though many blocks are free, joins neighbouring ones for any size to use. Only between jobs. */
void heap_tidy(Worker *w);

#define NEW(w, Type) ((Type *)heap_zeroed(w, sizeof(Type)))
#define NEW_ARRAY(w, Type, count) ((Type *)heap_zeroed(w, sizeof(Type) * (count)))

/* A growable array. All zeros is an empty one. */
#define VECTOR(Type)            \
    struct {                    \
        Type *items;            \
        size_t count, capacity; \
    }

void *vector_grow(Worker *w, void *items, size_t *capacity, size_t needed, size_t item_bytes);

#define RESERVE(w, vector, needed)                                                                                     \
    (UNLIKELY((needed) > (vector).capacity)                                                                            \
         ? (void)((vector).items = vector_grow(w, (vector).items, &(vector).capacity, needed, sizeof *(vector).items)) \
         : (void)0)
#define PUSH(w, vector, ...) \
    (RESERVE(w, vector, (vector).count + 1), (void)((vector).items[(vector).count++] = (__VA_ARGS__)))
#define DISCARD(w, vector)                                                     \
    (heap_free(w, (vector).items, (vector).capacity * sizeof *(vector).items), \
     (void)memset(&(vector), 0, sizeof(vector)))

typedef VECTOR(Value) Values;

void *arena_alloc_in_new_chunk(Worker *w, Arena *arena, size_t bytes);
void arena_drop_chunks(Worker *w, Arena *arena, Arena mark);

/* Blocks are aligned to 8 bytes. */
static inline void *arena_alloc(Worker *w, Arena *arena, size_t bytes) {
    bytes = (bytes + 7) & ~(size_t)7;
    if (UNLIKELY(bytes >= (size_t)((uintptr_t)arena->end - (uintptr_t)arena->next)))
        return arena_alloc_in_new_chunk(w, arena, bytes);
    arena->next += bytes;
    return arena->next - bytes;
}

/* Frees what was allocated since `mark` was copied from the arena. */
static inline void arena_release(Worker *w, Arena *arena, Arena mark) {
    if (UNLIKELY(arena->chunk != mark.chunk)) arena_drop_chunks(w, arena, mark);
    ASSERT(arena->end == mark.end && (uintptr_t)mark.next <= (uintptr_t)arena->next);
    arena->next = mark.next;
}

static inline void arena_clear(Worker *w, Arena *arena) { arena_release(w, arena, (Arena){0}); }

#endif
