#include "runtime/pages.h"

#include <sys/mman.h>

enum { HUGE_PAGE_BYTES = 2 << 20, REGION_PAGES = REGION_BYTES / PAGE_BYTES, LARGEST_RUN = REGION_PAGES / 4 };

/* Lives in the first page of its memory. A block above LARGEST_RUN has a region to itself. */
typedef struct Region {
    struct Region *next;
    size_t bytes, number;
    size_t whole_run;         /* the pages of that block, or 0 */
    size_t longest_run;       /* no free run is longer */
    uint64_t used_huge_pages; /* a mask of those that the system has had to provide */
    uint64_t taken[REGION_PAGES / 64];
} Region;

void pages_open(Pages *pages, size_t limit) {
    *pages = (Pages){.limit = limit ? limit : SIZE_MAX};
    pthread_mutex_init(&pages->lock, NULL);
}

static void unmap_region(Region *region) {
    UNPOISON(region, region->bytes);
    munmap(region, region->bytes);
}

void pages_close(Pages *pages) {
    for (Region *region = pages->regions, *next; region; region = next) {
        next = region->next;
        unmap_region(region);
    }
    pthread_mutex_destroy(&pages->lock);
}

static Region *map_region(Pages *pages, size_t bytes) {
    bytes = (bytes + HUGE_PAGE_BYTES - 1) & ~(size_t)(HUGE_PAGE_BYTES - 1);
    char *mapped = mmap(NULL, bytes + REGION_BYTES, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapped == MAP_FAILED) return NULL;
    size_t lead = -(uintptr_t)mapped & (REGION_BYTES - 1);
    if (lead) munmap(mapped, lead);
    munmap(mapped + lead + bytes, REGION_BYTES - lead);
#ifdef MADV_HUGEPAGE
    /* A tiny program should not wait for a huge page to be cleared. */
    size_t ordinary = pages->regions ? 0 : HUGE_PAGE_BYTES;
    madvise(mapped + lead + ordinary, bytes - ordinary, MADV_HUGEPAGE);
#endif
    Region *region = (Region *)(mapped + lead), **last = &pages->regions;
    region->bytes = bytes;
    region->taken[0] = 1;
    while (*last) last = &(*last)->next;
    return *last = region;
}

/* The first page at or after `page` that is taken, or that is not. */
static size_t next_page(const Region *region, size_t page, bool taken) {
    return next_bit(region->taken, page, REGION_PAGES, taken);
}

static void flip_pages(Region *region, size_t page, size_t count) {
    ASSERT(page > 0 && page + count <= REGION_PAGES);
    flip_bits(region->taken, page, count);
}

static void *take_run(Region *region, size_t count) {
    for (size_t start = next_page(region, 0, false); start < REGION_PAGES;) {
        size_t end = next_page(region, start, true);
        if (end - start >= count) {
            flip_pages(region, start, count);
            size_t first = start * PAGE_BYTES / HUGE_PAGE_BYTES,
                   last = (start + count - 1) * PAGE_BYTES / HUGE_PAGE_BYTES;
            region->used_huge_pages |= low_bits((unsigned)last + 1) & ~low_bits((unsigned)first);
            return (char *)region + start * PAGE_BYTES;
        }
        start = next_page(region, end, false);
    }
    region->longest_run = count - 1;
    return NULL;
}

/* A block with a region of its own cannot use the free pages of the others, so as many go back to the system. */
static void release_free_pages(Pages *pages, size_t count) {
    enum { HUGE_PAGES = HUGE_PAGE_BYTES / PAGE_BYTES };
    for (Region *region = pages->regions; region; region = region->next) {
        for (size_t page = HUGE_PAGES; !region->whole_run && page < REGION_PAGES && count; page += HUGE_PAGES) {
            if (!(region->used_huge_pages & bit(page / HUGE_PAGES)) ||
                next_page(region, page, true) < page + HUGE_PAGES)
                continue;
            madvise((char *)region + page * PAGE_BYTES, HUGE_PAGE_BYTES, MADV_DONTNEED);
            region->used_huge_pages &= ~bit(page / HUGE_PAGES);
            count -= MIN(count, HUGE_PAGES);
        }
    }
}

static void *find_pages(Pages *pages, size_t count) {
    if (count > LARGEST_RUN) {
        release_free_pages(pages, count);
        Region *region = map_region(pages, (count + 1) * PAGE_BYTES);
        if (!region) return NULL;
        region->whole_run = count;
        return (char *)region + PAGE_BYTES;
    }
    for (Region *region = pages->regions; region; region = region->next) {
        void *run = region->longest_run >= count ? take_run(region, count) : NULL;
        if (run) return run;
    }
    Region *region = map_region(pages, REGION_BYTES);
    if (!region) return NULL;
    region->longest_run = REGION_PAGES;
    region->number = pages->shared_regions++;
    return take_run(region, count);
}

static void note_reach(Pages *pages, const void *run, size_t count) {
    bool is_in_first = !pages->regions->next && count <= LARGEST_RUN;
    size_t end = is_in_first ? (uintptr_t)run - (uintptr_t)pages->regions + count * PAGE_BYTES : SIZE_MAX;
    pages->reach = MAX(pages->reach, end);
}

dl_status pages_take(Pages *pages, size_t count, void **run) {
    ASSERT(count > 0);
    pthread_mutex_lock(&pages->lock);
    bool allowed = count * PAGE_BYTES <= pages->limit - pages->used;
    *run = allowed ? find_pages(pages, count) : NULL;
    if (*run) note_reach(pages, *run, count);
    if (*run) pages->used += count * PAGE_BYTES;
    pthread_mutex_unlock(&pages->lock);
    return *run ? DL_OK : allowed ? DL_OUT_OF_MEMORY : DL_MEMORY_LIMIT;
}

void pages_return(Pages *pages, char *run, size_t count) {
    ASSERT((uintptr_t)run % PAGE_BYTES == 0);
    size_t offset = (uintptr_t)run & (REGION_BYTES - 1);
    Region *region = (Region *)(run - offset);
    pthread_mutex_lock(&pages->lock);
    ASSERT(pages->used >= count * PAGE_BYTES);
    pages->used -= count * PAGE_BYTES;
    /* Small blocks that were joined can make a longer run than is ever taken from a shared region. */
    if (region->whole_run) {
        ASSERT(region->whole_run == count);
        Region **link = &pages->regions;
        while (*link != region) link = &(*link)->next;
        *link = region->next;
        unmap_region(region);
    } else {
        ASSERT(next_page(region, offset / PAGE_BYTES, false) >= offset / PAGE_BYTES + count);
        flip_pages(region, offset / PAGE_BYTES, count);
        region->longest_run = REGION_PAGES;
    }
    pthread_mutex_unlock(&pages->lock);
}

size_t pages_region_number(const void *address) {
    const Region *region = (const Region *)((uintptr_t)address & ~(uintptr_t)(REGION_BYTES - 1));
    ASSERT(!region->whole_run);
    return region->number;
}

bool pages_are_accounted_for(const Pages *pages) {
    size_t taken = 0;
    for (const Region *region = pages->regions; region; region = region->next) {
        for (size_t word = 0; word < REGION_PAGES / 64; word++) taken += bit_count(region->taken[word]);
        taken += region->whole_run - 1; /* the region's own page does not count */
    }
    return taken * PAGE_BYTES == pages->used && pages->used <= pages->limit;
}
