#include "runtime/pool.h"

#include <signal.h>
#include <time.h>

enum { SPINS_BEFORE_SLEEP = 2000, STACK_BYTES = 8 << 20, WAIT_NANOSECONDS = 20 * 1000 * 1000 };
static const double SECONDS_ALONE = 30e-6, SECONDS_WORTH_SHARING = 150e-6;

/* A failure ends the call but not the caller, who still has to leave the job in good order. */
static void contain(Worker *w, void (*body)(Worker *w)) {
    jmp_buf escape, *outer = w->escape;
    w->escape = &escape;
    if (!setjmp(escape)) body(w);
    w->escape = outer;
}

static void run_task(Worker *w, TaskFunction *function, void *context, size_t task) {
    const char *scratch_before = w->scratch.next;
    function(w, context, task);
    ASSERT(w->scratch.next == scratch_before);
}

static double thread_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static void take_tasks(Worker *w) {
    Pool *pool = w->pool;
    bool is_timed = w->runtime->options.profile;
    for (size_t task; (task = pool_add(w, &pool->next_task, 1)) < pool->task_count;) {
        double start = is_timed ? thread_seconds() : 0;
        run_task(w, pool->function, pool->context, task);
        double seconds = is_timed ? thread_seconds() - start : 0;
        w->task_seconds += seconds;
        w->longest_task = MAX(w->longest_task, seconds);
        checkpoint(w, 256);
    }
}

static void *serve(void *worker) {
    Worker *w = worker;
    Pool *pool = w->pool;
    for (unsigned seen = 0;;) {
        for (unsigned spins = 0; spins < SPINS_BEFORE_SLEEP && RELAXED_LOAD(pool->generation) == seen; spins++)
            cpu_pause();
        pthread_mutex_lock(&pool->lock);
        while (pool->generation == seen && !pool->closing) pthread_cond_wait(&pool->job_shared, &pool->lock);
        seen = pool->generation;
        bool closing = pool->closing, joining = pool->open;
        if (joining) pool->helpers++;
        pthread_mutex_unlock(&pool->lock);
        if (closing) return NULL;
        if (!joining) continue;
        contain(w, take_tasks);
        pthread_mutex_lock(&pool->lock);
        if (--pool->helpers == 0) pthread_cond_signal(&pool->job_left);
        pthread_mutex_unlock(&pool->lock);
    }
}

/* Carries on with fewer threads if the system refuses some. Signals are left to the host's threads. */
static void start_threads(Worker *w) {
    Runtime *runtime = w->runtime;
    Pool *pool = w->pool;
    pool->threads = NEW_ARRAY(w, pthread_t, runtime->worker_count);
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    sigset_t all, previous;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &previous);
    for (unsigned i = 1; i < runtime->worker_count; i++) {
        if (pthread_create(&pool->threads[i - 1], &attributes, serve, &runtime->workers[i])) break;
        pool->thread_count = i;
    }
    pthread_sigmask(SIG_SETMASK, &previous, NULL);
    pthread_attr_destroy(&attributes);
}

static void share(Worker *w) {
    Pool *pool = w->pool;
    if (!pool->threads) start_threads(w);
    pthread_mutex_lock(&pool->lock);
    pool->open = true;
    pool->generation++;
    pthread_cond_broadcast(&pool->job_shared);
    pthread_mutex_unlock(&pool->lock);
}

/* The tasks that are left are taken to be as slow as those so far. */
static void share_if_slow(Worker *w, double now) {
    Pool *pool = w->pool;
    if (!pool->running || pool->open) return;
    double spent = now - pool->started, taken = (double)RELAXED_LOAD(pool->next_task);
    double left = (double)pool->task_count - taken;
    if (spent > SECONDS_ALONE && spent * left > SECONDS_WORTH_SHARING * taken) share(w);
}

void pool_open(Pool *pool, Runtime *runtime) {
    pthread_mutex_init(&pool->lock, NULL);
    pthread_cond_init(&pool->job_shared, NULL);
    pthread_cond_init(&pool->job_left, NULL);
    runtime->on_check = share_if_slow;
    if (runtime->options.profile) pool->opened_at = thread_seconds();
}

void pool_close(Pool *pool) {
    pthread_mutex_lock(&pool->lock);
    pool->closing = true;
    pthread_cond_broadcast(&pool->job_shared);
    pthread_mutex_unlock(&pool->lock);
    for (unsigned i = 0; i < pool->thread_count; i++) pthread_join(pool->threads[i], NULL);
    pthread_cond_destroy(&pool->job_left);
    pthread_cond_destroy(&pool->job_shared);
    pthread_mutex_destroy(&pool->lock);
}

static void wait_for_helpers(Worker *w) {
    Pool *pool = w->pool;
    for (unsigned spins = 0; spins < SPINS_BEFORE_SLEEP && RELAXED_LOAD(pool->helpers); spins++) cpu_pause();
    pthread_mutex_lock(&pool->lock);
    pool->open = false;
    while (pool->helpers) {
        struct timespec until;
        clock_gettime(CLOCK_REALTIME, &until);
        until.tv_nsec += WAIT_NANOSECONDS;
        until.tv_sec += until.tv_nsec / 1000000000;
        until.tv_nsec %= 1000000000;
        pthread_cond_timedwait(&pool->job_left, &pool->lock, &until);
        pthread_mutex_unlock(&pool->lock);
        contain(w, check_now);
        pthread_mutex_lock(&pool->lock);
    }
    pthread_mutex_unlock(&pool->lock);
}

static void account_for_job(Pool *pool, Runtime *runtime) {
    double all = 0, longest = 0;
    for (Worker *each = runtime->workers; each < runtime->workers + runtime->worker_count; each++) {
        all += each->task_seconds;
        longest = MAX(longest, each->longest_task);
        each->longest_task = 0;
    }
    double job = all - pool->task_seconds, shared = MAX(longest, job / runtime->worker_count);
    pool->task_seconds = all;
    pool->shortest_seconds += job < SECONDS_ALONE + SECONDS_WORTH_SHARING ? job : SECONDS_ALONE + shared;
}

dl_spread pool_spread(const Pool *pool, const Runtime *runtime) {
    double serial = thread_seconds() - pool->opened_at - runtime->workers[0].task_seconds;
    return (dl_spread){pool->task_seconds, serial, serial + pool->shortest_seconds};
}

void pool_run(Worker *w, TaskFunction *function, void *context, size_t count) {
    ASSERT(w->index == 0 && !w->pool->running);
    Runtime *runtime = w->runtime;
    Pool *pool = w->pool;
    runtime->stamp++;
    if (count <= 1 || runtime->worker_count == 1) {
        for (size_t task = 0; task < count; task++) {
            run_task(w, function, context, task);
            checkpoint(w, 16);
        }
        return;
    }
    pool->function = function;
    pool->context = context;
    pool->task_count = count;
    RELAXED_STORE(pool->next_task, 0);
    pool->started = seconds_now();
    if (runtime->options.eager) share(w);
    pool->running = true;
    contain(w, take_tasks);
    pool->running = false;
    if (pool->open) wait_for_helpers(w);
    if (runtime->options.profile) account_for_job(pool, runtime);
    if (RELAXED_LOAD(runtime->stopped)) check_now(w);
}
