/*
 * Memory comes from the system in aligned regions, backed by huge pages where it allows: joins probe
 * at random, and would otherwise spend their time on page walks. A region hands out runs of pages, lowest
 * first, from a bitmap. Small blocks are cut from such runs and recycled by size class, without a lock.
 */
#include "runtime/heap.h"

#include <sys/mman.h>

#include "runtime/state.h"

#if defined(__SANITIZE_ADDRESS__)
#include <sanitizer/asan_interface.h>
#define POISON(block, bytes) ASAN_POISON_MEMORY_REGION(block, bytes)
#define UNPOISON(block, bytes) ASAN_UNPOISON_MEMORY_REGION(block, bytes)
enum { RED_ZONE = 16 };
#else
#define POISON(block, bytes) ((void)0)
#define UNPOISON(block, bytes) ((void)0)
enum { RED_ZONE = 0 };
#endif

enum {
    PAGE_BYTES = 4096,
    HUGE_PAGE_BYTES = 2 << 20,
    REGION_PAGES = HEAP_REGION_BYTES / PAGE_BYTES,
    LARGEST_RUN = REGION_PAGES / 4,
    LARGEST_SMALL_BLOCK = 16 << 10,
    SLAB_BYTES = 64 << 10,
    LARGEST_ARENA_STEP = 64 << 10,
    MOST_SPARE_CHUNKS = 8,
};

/* Lives in the first page of its memory. A block above LARGEST_RUN has a region to itself. */
typedef struct Region {
    struct Region *next;
    size_t bytes;
    size_t longest_run; /* no free run is longer */
    uint64_t taken[REGION_PAGES / 64];
} Region;

typedef struct ArenaChunk {
    struct ArenaChunk *previous;
    size_t bytes;
} ArenaChunk;

void heap_open(Heap *heap, size_t limit) {
    *heap = (Heap){.limit = limit ? limit : SIZE_MAX};
    pthread_mutex_init(&heap->lock, NULL);
}

static void unmap_region(Region *region) {
    UNPOISON(region, region->bytes);
    munmap(region, region->bytes);
}

void heap_close(Heap *heap) {
    for (Region *region = heap->regions, *next; region; region = next) {
        next = region->next;
        unmap_region(region);
    }
    pthread_mutex_destroy(&heap->lock);
}

static Region *map_region(Heap *heap, size_t bytes) {
    bytes = (bytes + HUGE_PAGE_BYTES - 1) & ~(size_t)(HUGE_PAGE_BYTES - 1);
    char *mapped = mmap(NULL, bytes + HEAP_REGION_BYTES, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapped == MAP_FAILED) return NULL;
    size_t lead = -(uintptr_t)mapped & (HEAP_REGION_BYTES - 1);
    if (lead) munmap(mapped, lead);
    munmap(mapped + lead + bytes, HEAP_REGION_BYTES - lead);
#ifdef MADV_HUGEPAGE
    /* A tiny program should not wait for a huge page to be cleared. */
    size_t ordinary = heap->regions ? 0 : HUGE_PAGE_BYTES;
    madvise(mapped + lead + ordinary, bytes - ordinary, MADV_HUGEPAGE);
#endif
    Region *region = (Region *)(mapped + lead), **last = &heap->regions;
    region->bytes = bytes;
    region->taken[0] = 1;
    while (*last) last = &(*last)->next;
    return *last = region;
}

/* The first page at or after `page` that is taken, or that is not. */
static size_t next_page(const Region *region, size_t page, bool taken) {
    while (page < REGION_PAGES) {
        uint64_t word = (taken ? region->taken[page / 64] : ~region->taken[page / 64]) >> page % 64;
        if (word) return page + (size_t)__builtin_ctzll(word);
        page = (page | 63) + 1;
    }
    return REGION_PAGES;
}

static void flip_pages(Region *region, size_t page, size_t count) {
    while (count) {
        size_t here = MIN(count, 64 - page % 64);
        region->taken[page / 64] ^= low_bits((unsigned)here) << page % 64;
        page += here;
        count -= here;
    }
}

static void *take_run(Region *region, size_t pages) {
    for (size_t start = next_page(region, 0, false); start < REGION_PAGES;) {
        size_t end = next_page(region, start, true);
        if (end - start >= pages) {
            flip_pages(region, start, pages);
            return (char *)region + start * PAGE_BYTES;
        }
        start = next_page(region, end, false);
    }
    region->longest_run = pages - 1;
    return NULL;
}

static void *find_pages(Heap *heap, size_t pages) {
    if (pages > LARGEST_RUN) {
        Region *region = map_region(heap, (pages + 1) * PAGE_BYTES);
        return region ? (char *)region + PAGE_BYTES : NULL;
    }
    for (Region *region = heap->regions; region; region = region->next) {
        void *run = region->longest_run >= pages ? take_run(region, pages) : NULL;
        if (run) return run;
    }
    Region *region = map_region(heap, HEAP_REGION_BYTES);
    if (!region) return NULL;
    region->longest_run = REGION_PAGES;
    return take_run(region, pages);
}

static size_t pages_for(size_t bytes) { return (bytes + PAGE_BYTES - 1) / PAGE_BYTES; }

static void *alloc_pages(Worker *w, size_t pages) {
    Heap *heap = &w->engine->heap;
    pthread_mutex_lock(&heap->lock);
    bool allowed = pages * PAGE_BYTES <= heap->limit - heap->used;
    void *run = allowed ? find_pages(heap, pages) : NULL;
    if (run) heap->used += pages * PAGE_BYTES;
    pthread_mutex_unlock(&heap->lock);
    if (!run) fail(w, allowed ? DL_OUT_OF_MEMORY : DL_MEMORY_LIMIT, "out of memory");
    POISON(run, pages * PAGE_BYTES);
    return run;
}

static void free_pages(Heap *heap, char *run, size_t pages) {
    size_t offset = (uintptr_t)run & (HEAP_REGION_BYTES - 1);
    Region *region = (Region *)(run - offset);
    pthread_mutex_lock(&heap->lock);
    heap->used -= pages * PAGE_BYTES;
    if (pages > LARGEST_RUN) {
        Region **link = &heap->regions;
        while (*link != region) link = &(*link)->next;
        *link = region->next;
        unmap_region(region);
    } else {
        flip_pages(region, offset / PAGE_BYTES, pages);
        region->longest_run = REGION_PAGES;
    }
    pthread_mutex_unlock(&heap->lock);
}

/* Classes step by 16 bytes up to 128, and then four times for each doubling. Rounds `bytes` up. */
static unsigned size_class(size_t *bytes) {
    size_t last = *bytes ? *bytes - 1 : 0;
    unsigned shift = last < 128 ? 4 : 61 - (unsigned)__builtin_clzll(last);
    *bytes = ((last >> shift) + 1) << shift;
    return 4 * (shift - 4) + (unsigned)(last >> shift);
}

static void *alloc_small(Worker *w, size_t bytes) {
    HeapCache *cache = &w->heap;
    void **head = &cache->free[size_class(&bytes)], *block = *head;
    if (block) {
        UNPOISON(block, sizeof(void *));
        *head = *(void **)block;
        return block;
    }
    if (bytes > (size_t)((uintptr_t)cache->end - (uintptr_t)cache->next)) {
        cache->next = alloc_pages(w, SLAB_BYTES / PAGE_BYTES);
        cache->end = cache->next + SLAB_BYTES;
    }
    cache->next += bytes;
    return cache->next - bytes;
}

void *heap_alloc(Worker *w, size_t bytes) {
    size_t padded = bytes + RED_ZONE;
    void *block = padded <= LARGEST_SMALL_BLOCK ? alloc_small(w, padded) : alloc_pages(w, pages_for(padded));
    UNPOISON(block, bytes);
    return block;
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
        free_pages(&w->engine->heap, block, pages_for(bytes));
        return;
    }
    void **head = &w->heap.free[size_class(&bytes)];
    UNPOISON(block, sizeof(void *));
    *(void **)block = *head;
    *head = block;
    POISON(block, bytes);
}

void *heap_resize(Worker *w, void *block, size_t old_bytes, size_t new_bytes) {
    void *moved = heap_alloc(w, new_bytes);
    if (block) memcpy(moved, block, MIN(old_bytes, new_bytes));
    heap_free(w, block, old_bytes);
    return moved;
}

void *vector_grow(Worker *w, void *items, size_t *capacity, size_t needed, size_t item_bytes) {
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
        previous = chunk->previous;
        drop_chunk(w, chunk);
    }
    *arena = mark;
}
