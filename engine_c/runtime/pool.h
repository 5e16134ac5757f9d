/*
 * The thread pool. Worker 0 starts on a job alone and calls in the others only once the job has proved
 * slow, so a small round never pays for waking a thread and a large one needs no estimate of its size.
 */
#ifndef DL_POOL_H
#define DL_POOL_H

#include "runtime/heap.h"

typedef void TaskFunction(Worker *w, void *context, size_t task);

typedef struct Pool {
    pthread_mutex_t lock;
    pthread_cond_t job_shared, job_left;
    pthread_t *threads;
    unsigned thread_count;
    bool running, open, closing;
    double started; /* the job */
    atomic_uint generation, helpers;
    TaskFunction *function;
    void *context;
    size_t task_count;
    _Atomic uint64_t next_task;
    double opened_at, task_seconds, shortest_seconds; /* when profiling: see dl_spread */
} Pool;

void pool_open(Pool *pool, Runtime *runtime);
void pool_close(Pool *pool);

/* Runs tasks 0 to count - 1 and returns when all have ended. For worker 0, and not from inside a task. */
void pool_run(Worker *w, TaskFunction *function, void *context, size_t count);

dl_spread pool_spread(const Pool *pool, const Runtime *runtime);

/* Adds to a counter that tasks share, and returns what it was. A locked instruction would dominate a small round. */
static inline uint64_t pool_add(const Worker *w, _Atomic uint64_t *counter, uint64_t amount) {
    if (w->index || w->pool->open) return RELAXED_ADD(*counter, amount);
    uint64_t before = RELAXED_LOAD(*counter);
    RELAXED_STORE(*counter, before + amount);
    return before;
}

#endif
