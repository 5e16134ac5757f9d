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

#include "runtime/heap.h"

struct Worker {
    _Alignas(128) Engine *engine;
    unsigned index;
    jmp_buf *escape;
    int until_check;
    uint64_t set_effort; /* values and words that set operations have gone through */
    HeapCache heap;
    Arena empty_scratch;
    Arena scratch; /* used as a stack: whoever allocates here releases before returning */
    struct Memo *set_memo, *join_memo;
    struct SetBuilder *builder;
    struct Registers *registers;
    struct RegexCache *regexes;
};

/* Records the engine's first failure, stops the other workers and unwinds. */
_Noreturn void fail(Worker *w, dl_status status, const char *format, ...) __attribute__((format(printf, 3, 4)));
/* The same, for a literal that has no value, such as a division by zero. */
_Noreturn void fail_rule(Worker *w, int32_t rule, int32_t literal, const char *message);

/* Runs `body` as worker 0 and returns how it ended. Every API function that can fail is one call of this. */
dl_status guarded(Engine *engine, void (*body)(Worker *w, void *context), void *context);
/* The same for any worker, on its own thread: for what the host asks for during a callback. */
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

static inline void spin_unlock(SpinLock *lock) { atomic_store_explicit(lock, false, memory_order_release); }

static inline void cpu_pause(void) {
#if defined(__x86_64__)
    __builtin_ia32_pause();
#endif
}

#endif
