/*
 * Taking an engine back to an earlier moment. All its state is in the engine, its workers and its pages, and none of
 * those ever moves, so a mark is a copy of their bytes. It leaves out the stretches of the pages that hold nothing.
 */
#include <stdlib.h>

#include "state.h"

/* An engine that grew by more is better freed: it would hold on to the memory, and had time to be prepared anew. */
enum { MOST_GROWTH = 8 << 20 };

typedef struct Stretch {
    char *start, *end;
} Stretch;

typedef struct Mark {
    size_t reach, count;
    char *bytes;
    Stretch stretches[];
} Mark;

static int by_start(const void *one, const void *other) {
    const char *a = ((const Stretch *)one)->start, *b = ((const Stretch *)other)->start;
    return (a > b) - (a < b);
}

/* Replaces the gaps with the `count + 1` stretches of `whole` around them. */
static void invert(Stretch *gaps, size_t count, Stretch whole) {
    qsort(gaps, count, sizeof *gaps, by_start);
    for (size_t i = 0; i < count; i++) {
        Stretch gap = gaps[i];
        gaps[i] = (Stretch){whole.start, gap.start};
        whole.start = gap.end;
    }
    gaps[count] = whole;
}

static void find_stretches(Engine *engine, Mark *mark) {
    Worker *workers = engine->runtime.workers, *end = workers + engine->runtime.worker_count;
    char *first_page = (char *)engine->runtime.pages.regions;
    for (const Worker *w = workers; w < end; w++) {
        mark->stretches[mark->count++] = (Stretch){w->scratch.next, w->scratch.end};
        if (w->heap.next != w->heap.end) mark->stretches[mark->count++] = (Stretch){w->heap.next, w->heap.end};
    }
    invert(mark->stretches, mark->count++, (Stretch){first_page, first_page + mark->reach});
    mark->stretches[mark->count++] = (Stretch){(char *)workers, (char *)end};
    mark->stretches[mark->count++] = (Stretch){(char *)engine, (char *)(engine + 1)};
}

static size_t length_of(Stretch stretch) { return (size_t)(stretch.end - stretch.start); }

static void copy_stretches(const Mark *mark, bool is_saving) {
    char *saved = mark->bytes;
    for (const Stretch *stretch = mark->stretches; stretch < mark->stretches + mark->count; stretch++) {
        size_t length = length_of(*stretch);
        UNPOISON(stretch->start, length);
        memcpy(is_saving ? saved : stretch->start, is_saving ? stretch->start : saved, length);
        saved += length;
    }
}

bool dl_mark(dl_engine *engine) {
    const Runtime *runtime = &engine->runtime;
    if (engine->mark || runtime->stopped || engine->pool.threads || runtime->pages.reach == SIZE_MAX) return false;
    size_t most_stretches = 2 * (size_t)runtime->worker_count + 3, bytes = 0;
    size_t header = sizeof(Mark) + most_stretches * sizeof(Stretch);
    Mark *draft = calloc(1, header);
    if (!draft) return false;
    draft->reach = runtime->pages.reach;
    find_stretches(engine, draft);
    for (size_t i = 0; i < draft->count; i++) bytes += length_of(draft->stretches[i]);
    Mark *mark = engine->mark = realloc(draft, header + bytes);
    if (!mark) {
        free(draft);
        return false;
    }
    mark->bytes = (char *)mark + header;
    copy_stretches(mark, true);
    return true;
}

bool dl_rewind(dl_engine *engine) {
    const Mark *mark = engine->mark;
    if (!mark || engine->runtime.pages.reach > mark->reach + MOST_GROWTH) return false;
    pool_close(&engine->pool);
    copy_stretches(mark, false);
    pool_open(&engine->pool, &engine->runtime);
    return true;
}
