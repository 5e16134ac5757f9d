/*
 * A worker is one thread's share of the engine, and the first argument of nearly every function.
 * Worker 0 is the thread that called the API.
 *
 * Failures unwind with longjmp to the API call or pool task that was running, which turns them into a
 * status. Nothing leaks, because the engine's heap owns every block.
 */
#ifndef DL_WORKER_H
#define DL_WORKER_H

#include <setjmp.h>

#include "runtime/pages.h"

/* What all the workers of an engine share. Only worker 0 changes it, and only between jobs. */
typedef struct Runtime {
    dl_options options;
    Pages pages;
    Worker *workers;
    unsigned worker_count;
    atomic_bool stopped;
    dl_error error;
    double started, next_poll;
    bool must_finish;       /* what is being done could not be recovered from, so it takes no interruptions */
    uint64_t stamp;         /* a source of numbers that never repeat */
    size_t scattered_bytes; /* the least that were in small free blocks since heap_tidy last joined them */
    size_t used_at_tidy;    /* the pages in use when it was last called, in bytes */
    void (*on_check)(Worker *w, double now); /* worker 0 calls it at each check_now */
} Runtime;

enum { HEAP_CLASSES = 40 };

/* One worker's supply of small blocks; see heap.h. */
typedef struct HeapCache {
    void *free[HEAP_CLASSES];
    size_t free_bytes;
    char *next, *end;
    struct ArenaChunk *spare_chunks; /* or a loop at the end of a chunk would take the heap's lock at every turn */
    unsigned spare_count;
} HeapCache;

/* Blocks that die together, or in reverse order. All zeros is an empty arena, and a copy of it is a mark. */
typedef struct Arena {
    struct ArenaChunk *chunk;
    char *next, *end;
} Arena;

struct Worker {
    _Alignas(128) Runtime *runtime;
    unsigned index;
    jmp_buf *escape;
    int until_check;
    uint64_t set_effort;               /* values and words that set operations have gone through */
    double task_seconds, longest_task; /* when profiling; the second is of the job that is running */
    HeapCache heap;
    Arena empty_scratch;
    Arena scratch; /* used as a stack: whoever allocates here releases before returning */

    /* The state of each part of the engine. Only a file that includes a part's header can look inside. */
    struct Pool *pool;
    struct SetStore *sets;
    const struct Kernels *kernels;
    const struct ColumnKernels *column_kernels;
    struct Dictionary *dictionary;
    struct TableSpace *tables;
    struct Program *program;
    struct Evaluator *evaluator;

    /* And this worker's own. */
    struct Memo *set_memo, *join_memo;
    struct SetBuilder *builder;
    struct Registers *registers;
    struct RegexCache *regexes;
    struct Bridge *bridge;
};

/* Records the engine's first failure, stops the other workers and unwinds. */
_Noreturn void fail(Worker *w, dl_status status, const char *format, ...) __attribute__((format(printf, 3, 4)));
/* The same, for a literal that has no value, such as a division by zero. */
_Noreturn void fail_rule(Worker *w, int32_t rule, int32_t literal, const char *message);

/* An invariant in one of the `_verify` functions, which go through whole structures in any build, when asked. */
#define VERIFY(w, condition) \
    ((condition) ? (void)0 : fail(w, DL_BROKEN_INVARIANT, "%s:%d: expected %s", __FILE__, __LINE__, #condition))

/* Runs `body` on the worker's own thread, and returns how it ended. */
dl_status guarded_as(Worker *w, void (*body)(Worker *w, void *context), void *context);

/* Unwinds if the engine was stopped, was interrupted or ran out of time. */
void check_now(Worker *w);

/* Long loops call this with about the number of rows that they have handled since they last did. */
static inline void checkpoint(Worker *w, size_t rows) {
    w->until_check -= (int)MIN(rows, 1 << 20) + 1;
    if (UNLIKELY(w->until_check < 0)) check_now(w);
}

double seconds_now(void);

/* For critical sections of a few instructions. A waiter unwinds if the holder failed. */
typedef atomic_bool SpinLock;

void spin_wait(Worker *w, SpinLock *lock);

static inline void spin_lock(Worker *w, SpinLock *lock) {
    while (UNLIKELY(atomic_exchange_explicit(lock, true, memory_order_acquire))) spin_wait(w, lock);
}

static inline void spin_unlock(SpinLock *lock) {
    ASSERT(RELAXED_LOAD(*lock));
    atomic_store_explicit(lock, false, memory_order_release);
}

static inline void cpu_pause(void) {
#if defined(__x86_64__)
    __builtin_ia32_pause();
#endif
}

#endif
