/*
 * Memory comes from the system in aligned regions, backed by huge pages where it allows: joins probe
 * at random, and would otherwise spend their time on page walks. A region hands out runs of pages, lowest
 * first, from a bitmap.
 */
#ifndef DL_PAGES_H
#define DL_PAGES_H

#include <pthread.h>

#include "runtime/base.h"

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

enum { PAGE_BYTES = 4096, REGION_BYTES = 32 << 20 };

typedef struct Pages {
    pthread_mutex_t lock;
    struct Region *regions;
    size_t shared_regions; /* those that hold many runs; they last as long as the engine */
    size_t used, limit;    /* in bytes */
    size_t reach;          /* how far into the first region runs have ever been taken, or SIZE_MAX if beyond it */
} Pages;

void pages_open(Pages *pages, size_t limit);
/* Also frees the runs that were not returned. */
void pages_close(Pages *pages);

dl_status pages_take(Pages *pages, size_t count, void **run);
void pages_return(Pages *pages, char *run, size_t count);

/* For an address in a run of at most a quarter of a region: a number below `shared_regions`. */
size_t pages_region_number(const void *address);

/* Whether `used` is what the regions have handed out. */
bool pages_are_accounted_for(const Pages *pages);

#endif
