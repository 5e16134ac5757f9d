/* An engine is the state of each of its parts. Only the files that implement engine.h see it whole. */
#ifndef DL_STATE_H
#define DL_STATE_H

#include "evaluation/evaluator.h"
#include "runtime/pool.h"

typedef struct dl_engine {
    Dictionary dictionary;
    Runtime runtime;
    Pool pool;
    TableSpace tables;
    Program program;
    Evaluator evaluator;
    Values result; /* what the last dl_rows points into */
    struct Mark *mark;
} Engine;

/* Runs `body` as worker 0. Every API function that can fail is one call of this, or of guarded_as. */
static inline dl_status guarded(Engine *engine, void (*body)(Worker *w, void *context), void *context) {
    return guarded_as(engine->runtime.workers, body, context);
}

#endif
