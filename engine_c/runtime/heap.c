/* Small blocks are cut from runs of pages and recycled by size class, without a lock. Larger ones are runs. */
#include "runtime/heap.h"

#include <stdlib.h>

enum {
    LARGEST_SMALL_BLOCK = 16 << 10,
    SLAB_BYTES = 64 << 10,
    LARGEST_ARENA_STEP = 64 << 10,
    MOST_SPARE_CHUNKS = 8,
    GRAIN = 16,
    REGION_GRAINS = REGION_BYTES / GRAIN,
    LEAST_BYTES_TO_JOIN = 24 << 20,
};

typedef struct ArenaChunk {
    struct ArenaChunk *previous;
    size_t bytes;
} ArenaChunk;

static size_t pages_for(size_t bytes) { return (bytes + PAGE_BYTES - 1) / PAGE_BYTES; }

/* Rare, and kept out of line so that heap_alloc needs no room for it. */
__attribute__((noinline)) static void *alloc_pages(Worker *w, size_t count) {
    void *run;
    dl_status status = pages_take(&w->runtime->pages, count, &run);
    if (status) fail(w, status, "out of memory");
    POISON(run, count * PAGE_BYTES);
    return run;
}

/* Classes step by 16 bytes up to 128, and then four times for each doubling. Rounds `bytes` up. */
static unsigned size_class(size_t *bytes) {
    ASSERT(*bytes <= LARGEST_SMALL_BLOCK);
    size_t last = *bytes ? *bytes - 1 : 0;
    unsigned shift = last < 128 ? 4 : 61 - (unsigned)__builtin_clzll(last);
    *bytes = ((last >> shift) + 1) << shift;
    return 4 * (shift - 4) + (unsigned)(last >> shift);
}

static size_t class_bytes(unsigned number) {
    return number < 8 ? GRAIN * (number + 1) : (size_t)(number % 4 + 5) << (number / 4 + 3);
}

static void push_free(HeapCache *cache, void *block, unsigned number, size_t bytes) {
    ASSERT((uintptr_t)block % GRAIN == 0 && block != cache->free[number] && bytes == class_bytes(number));
    UNPOISON(block, sizeof(void *));
    *(void **)block = cache->free[number];
    cache->free[number] = block;
    cache->free_bytes += bytes;
    POISON(block, bytes);
}

static char *pop_free(HeapCache *cache, unsigned number, size_t bytes) {
    char *block = cache->free[number];
    UNPOISON(block, sizeof(void *));
    cache->free[number] = *(void **)block;
    cache->free_bytes -= bytes;
    return block;
}

/* Frees a stretch of any length, as the largest blocks that fit. */
static void free_stretch(HeapCache *cache, char *start, const char *end) {
    while (start != end) {
        size_t left = (size_t)(end - start), bytes = MIN(left, LARGEST_SMALL_BLOCK);
        unsigned number = size_class(&bytes);
        if (bytes > left) bytes = class_bytes(--number);
        push_free(cache, start, number, bytes);
        start += bytes;
    }
}

/* Finds somewhere else to cut blocks from: a larger block that is free, or failing that a new slab. */
static __attribute__((noinline)) void refill(Worker *w, unsigned number) {
    HeapCache *cache = &w->heap;
    free_stretch(cache, cache->next, cache->end);
    cache->next = cache->end = NULL;
    while (number < HEAP_CLASSES && !cache->free[number]) number++;
    size_t bytes = number < HEAP_CLASSES ? class_bytes(number) : SLAB_BYTES;
    cache->next = number < HEAP_CLASSES ? pop_free(cache, number, bytes) : alloc_pages(w, SLAB_BYTES / PAGE_BYTES);
    cache->end = cache->next + bytes;
}

static void *alloc_small(Worker *w, size_t bytes) {
    HeapCache *cache = &w->heap;
    unsigned number = size_class(&bytes);
    if (cache->free[number]) return pop_free(cache, number, bytes);
    if (bytes > (size_t)((uintptr_t)cache->end - (uintptr_t)cache->next)) refill(w, number);
    cache->next += bytes;
    return cache->next - bytes;
}

void *heap_alloc(Worker *w, size_t bytes) {
    size_t padded = bytes + RED_ZONE;
    void *block = padded <= LARGEST_SMALL_BLOCK ? alloc_small(w, padded) : alloc_pages(w, pages_for(padded));
    ASSERT((uintptr_t)block % 16 == 0);
    UNPOISON(block, bytes);
    return block;
}

size_t heap_room(size_t bytes) {
    bytes += RED_ZONE;
    if (bytes > LARGEST_SMALL_BLOCK) return pages_for(bytes) * PAGE_BYTES - RED_ZONE;
    size_class(&bytes);
    return bytes - RED_ZONE;
}

void *heap_zeroed(Worker *w, size_t bytes) { return memset(heap_alloc(w, bytes), 0, bytes); }

void *heap_copy(Worker *w, const void *data, size_t bytes) {
    return bytes ? memcpy(heap_alloc(w, bytes), data, bytes) : NULL;
}

void heap_free(Worker *w, void *block, size_t bytes) {
    if (!block) return;
    bytes += RED_ZONE;
    if (bytes > LARGEST_SMALL_BLOCK) {
        POISON(block, bytes);
        pages_return(&w->runtime->pages, block, pages_for(bytes));
        return;
    }
    unsigned number = size_class(&bytes);
    push_free(&w->heap, block, number, bytes);
}

typedef struct FreeMap {
    char *region;
    uint64_t grains[REGION_GRAINS / 64];
} FreeMap;

static void move_to_maps(HeapCache *cache, FreeMap *maps) {
    for (unsigned number = 0; number < HEAP_CLASSES; number++) {
        for (size_t bytes = class_bytes(number); cache->free[number];) {
            char *block = pop_free(cache, number, bytes);
            size_t offset = (uintptr_t)block % REGION_BYTES;
            FreeMap *map = &maps[pages_region_number(block)];
            map->region = block - offset;
            flip_bits(map->grains, offset / GRAIN, bytes / GRAIN);
        }
    }
    ASSERT(!cache->free_bytes);
}

/* Whole pages go back only in runs that are large enough to be taken again. */
static void free_mapped(Worker *w, const FreeMap *map) {
    for (size_t at = 0; map->region && (at = next_bit(map->grains, at, REGION_GRAINS, true)) < REGION_GRAINS;) {
        size_t start = at * GRAIN;
        at = next_bit(map->grains, at, REGION_GRAINS, false);
        size_t end = at * GRAIN, first_page = pages_for(start), end_page = end / PAGE_BYTES;
        if (end_page >= first_page + SLAB_BYTES / PAGE_BYTES) {
            free_stretch(&w->heap, map->region + start, map->region + first_page * PAGE_BYTES);
            pages_return(&w->runtime->pages, map->region + first_page * PAGE_BYTES, end_page - first_page);
            start = end_page * PAGE_BYTES;
        }
        free_stretch(&w->heap, map->region + start, map->region + end);
    }
}

void heap_tidy(Worker *w) {
    Runtime *runtime = w->runtime;
    bool has_grown = runtime->pages.used > runtime->used_at_tidy;
    runtime->used_at_tidy = runtime->pages.used;
    if (!has_grown) return;
    size_t scattered = 0;
    for (unsigned i = 0; i < runtime->worker_count; i++) scattered += runtime->workers[i].heap.free_bytes;
    size_t before = runtime->scattered_bytes = MIN(runtime->scattered_bytes, scattered);
    size_t enough = runtime->options.eager ? PAGE_BYTES : MAX(LEAST_BYTES_TO_JOIN, runtime->pages.used / 32);
    if (scattered - before < MAX(enough, before / 2)) return;
    FreeMap *maps = calloc(runtime->pages.shared_regions, sizeof *maps);
    if (!maps) return;
    for (unsigned i = 0; i < runtime->worker_count; i++) move_to_maps(&runtime->workers[i].heap, maps);
    for (size_t i = 0; i < runtime->pages.shared_regions; i++) free_mapped(w, &maps[i]);
    free(maps);
    runtime->scattered_bytes = w->heap.free_bytes;
    runtime->used_at_tidy = runtime->pages.used;
}

void *heap_resize(Worker *w, void *block, size_t old_bytes, size_t new_bytes) {
    void *moved = heap_alloc(w, new_bytes);
    if (block) memcpy(moved, block, MIN(old_bytes, new_bytes));
    heap_free(w, block, old_bytes);
    return moved;
}

void *vector_grow(Worker *w, void *items, size_t *capacity, size_t needed, size_t item_bytes) {
    ASSERT(needed > *capacity && !items == !*capacity);
    size_t grown = MAX(MAX(needed, 2 * *capacity), 8);
    items = heap_resize(w, items, *capacity * item_bytes, grown * item_bytes);
    *capacity = grown;
    return items;
}

static ArenaChunk *take_chunk(Worker *w, size_t bytes) {
    ArenaChunk *spare = w->heap.spare_chunks;
    if (bytes != LARGEST_ARENA_STEP || !spare) return heap_alloc(w, bytes);
    w->heap.spare_chunks = spare->previous;
    w->heap.spare_count--;
    UNPOISON(spare, bytes);
    return spare;
}

static void drop_chunk(Worker *w, ArenaChunk *chunk) {
    if (chunk->bytes != LARGEST_ARENA_STEP || w->heap.spare_count == MOST_SPARE_CHUNKS) {
        heap_free(w, chunk, chunk->bytes);
        return;
    }
    chunk->previous = w->heap.spare_chunks;
    w->heap.spare_chunks = chunk;
    w->heap.spare_count++;
    POISON(chunk + 1, chunk->bytes - sizeof *chunk);
}

void *arena_alloc_in_new_chunk(Worker *w, Arena *arena, size_t bytes) {
    size_t step = arena->chunk ? 2 * arena->chunk->bytes : 256, size = MAX(step, sizeof(ArenaChunk) + bytes);
    /* Whatever is too large for the worker's own supply of blocks gets at least a chunk that it can keep. */
    if (size > LARGEST_SMALL_BLOCK) size = MAX(LARGEST_ARENA_STEP, sizeof(ArenaChunk) + bytes);
    ArenaChunk *chunk = take_chunk(w, size);
    *chunk = (ArenaChunk){arena->chunk, size};
    *arena = (Arena){chunk, (char *)(chunk + 1) + bytes, (char *)chunk + size};
    return chunk + 1;
}

void arena_drop_chunks(Worker *w, Arena *arena, Arena mark) {
    for (ArenaChunk *chunk = arena->chunk, *previous; chunk != mark.chunk; chunk = previous) {
        ASSERT(chunk); /* or the mark is of another arena, or has been released */
        previous = chunk->previous;
        drop_chunk(w, chunk);
    }
    *arena = mark;
}
