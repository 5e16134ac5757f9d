#include "runtime/worker.h"

#include <sched.h>
#include <stdarg.h>
#include <stdio.h>
#include <time.h>

enum { ROWS_BETWEEN_CHECKS = 4096, SPINS_BEFORE_YIELD = 200 };
static const double POLL_SECONDS = 0.05;

double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static _Noreturn void stop(Worker *w, const dl_error *error) {
    ASSERT(w->escape && error->status != DL_OK);
    if (!atomic_exchange(&w->runtime->stopped, true)) w->runtime->error = *error;
    longjmp(*w->escape, 1);
}

void fail(Worker *w, dl_status status, const char *format, ...) {
    dl_error error = {.status = status, .rule = -1, .relation = -1};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error.message, sizeof error.message, format, arguments);
    va_end(arguments);
    stop(w, &error);
}

void fail_rule(Worker *w, int32_t rule, int32_t literal, const char *message) {
    dl_error error = {.status = DL_RULE_FAULT, .rule = rule, .literal = literal, .relation = -1};
    snprintf(error.message, sizeof error.message, "%s", message);
    stop(w, &error);
}

dl_status guarded_as(Worker *w, void (*body)(Worker *w, void *context), void *context) {
    jmp_buf escape, *outer = w->escape;
    w->escape = &escape;
    if (!w->runtime->stopped) {
        if (!setjmp(escape)) body(w, context);
    }
    w->escape = outer;
    /* During a job, another thread may still be writing the error. */
    return !w->runtime->stopped ? DL_OK : outer ? DL_INTERRUPTED : w->runtime->error.status;
}

static void unwind_if_stopped(Worker *w) {
    if (RELAXED_LOAD(w->runtime->stopped)) longjmp(*w->escape, 1);
}

void check_now(Worker *w) {
    Runtime *runtime = w->runtime;
    w->until_check = ROWS_BETWEEN_CHECKS;
    unwind_if_stopped(w);
    if (w->index) return;
    double now = seconds_now();
    runtime->on_check(w, now);
    if (now < runtime->next_poll || (runtime->must_finish && runtime->options.recoverable)) return;
    runtime->next_poll = now + POLL_SECONDS;
    if (runtime->options.timeout && now > runtime->started + runtime->options.timeout)
        fail(w, DL_TIMEOUT, "out of time");
    if (runtime->options.poll && !runtime->options.poll(runtime->options.host)) fail(w, DL_INTERRUPTED, "interrupted");
}

void spin_wait(Worker *w, SpinLock *lock) {
    for (unsigned spins = 0; RELAXED_LOAD(*lock); spins++) {
        unwind_if_stopped(w);
        if (spins < SPINS_BEFORE_YIELD) cpu_pause();
        else sched_yield();
    }
}
