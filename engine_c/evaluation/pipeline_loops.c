/* The operations that make rows. Each fills a batch, remembering which row each came from, and sends it on when it is
 * full. */
#include "evaluation/pipeline.h"
#include "values/scalar.h"
#include "values/wide.h"

typedef struct Loop {
    Pipeline *p;
    const Op *op;
    size_t count;
    Selection parents;
} Loop;

/* Returns false when the pipeline has derived all that was asked of it, or has spent too much. */
static bool flush(Loop *loop) {
    Pipeline *p = loop->p;
    Arena mark = p->w->scratch;
    move_rows(p, loop->op->carried_from, loop->op->carried_to, loop->parents, loop->count);
    run_pipeline(p, loop->op + 1, loop->count);
    arena_release(p->w, &p->w->scratch, mark);
    checkpoint(p->w, loop->count);
    loop->count = 0;
    p->has_stopped |=
        p->derived >= p->most_facts || pipeline_spent(p) + RELAXED_LOAD(p->task.plan->spent) > p->task.allowance;
    return !p->has_stopped;
}

ALWAYS_INLINE bool add_rows(Loop *loop, size_t parent, size_t count) {
    for (size_t i = 0; i < count; i++) loop->parents[loop->count + i] = (uint16_t)parent;
    loop->count += count;
    return loop->count < BATCH || flush(loop);
}

typedef struct Slice {
    uint64_t first, end;
} Slice;

static bool is_split(const Loop *loop) { return loop->p->task.slices > 1 && loop->op == loop->p->task.plan->split; }

/* This task's part of a range. `turn` varies which task gets which part, so that short ranges do not all go to one. */
static Slice slice_of(const Loop *loop, uint64_t length, uint64_t turn) {
    const JoinTask *task = &loop->p->task;
    if (!is_split(loop)) return (Slice){0, length};
    uint64_t part = (task->slice + turn) % task->slices;
    return (Slice){length * part / task->slices, length * (part + 1) / task->slices};
}

ALWAYS_INLINE bool scan_rows(Loop *loop, size_t parent, const Value *row, const Value *end, unsigned width) {
    const Reg *out = loop->op->out.items;
    Value *columns[MAX_ARITY];
    for (unsigned place = 0; place < width; place++) columns[place] = loop->p->columns[out[place]].values;
    Set *sets = sets_of(loop->p, out[width]);
    while (row < end) {
        size_t count = loop->count;
        /* Vacant rows are overwritten by the next, and unwanted columns go to the register that stands for none. */
        for (; row < end && count < BATCH; row += width + SET_WORDS) {
            for (unsigned place = 0; place < width; place++) columns[place][count] = row[place];
            Set set = sets[count] = row_set(row, width);
            count += set != 0;
        }
        if (!add_rows(loop, parent, count - loop->count)) return false;
    }
    return true;
}

static uint64_t rows_to_scan(const Worker *w, const Table *table) {
    uint64_t rows = 0;
    EACH_BIT(shard, table_shards(w, table))
        for (unsigned part = 0; part < table_parts(w, table); part++)
            rows += table_segment(w, table, (unsigned)shard, part).count;
    return rows;
}

/* A task's slice is of all the segments end to end, so that it reads a few long stretches of memory. */
static bool scan(Loop *loop, size_t parent) {
    const Table *table = loop->op->table;
    const Worker *w = loop->p->w;
    unsigned width = table->width, parts = table_parts(w, table);
    Slice slice = is_split(loop) ? slice_of(loop, rows_to_scan(w, table), 0) : (Slice){0, UINT64_MAX};
    uint64_t passed = 0;
    EACH_BIT(shard, table_shards(w, table)) {
        for (unsigned part = 0; part < parts && passed < slice.end; part++) {
            Segment segment = table_segment(w, table, (unsigned)shard, part);
            uint64_t from = MAX(slice.first, passed) - passed, to = MIN(slice.end - passed, segment.count);
            passed += segment.count;
            if (from >= to) continue;
            const Value *first = segment.words + from * (width + SET_WORDS),
                        *end = segment.words + to * (width + SET_WORDS);
            bool goes_on = width == 1   ? scan_rows(loop, parent, first, end, 1)
                           : width == 2 ? scan_rows(loop, parent, first, end, 2)
                                        : scan_rows(loop, parent, first, end, width);
            if (!goes_on) return false;
        }
    }
    return true;
}

static bool expand(Loop *loop, size_t parent) {
    Set set = sets_of(loop->p, loop->op->in.items[0])[parent];
    Value *out = values_of(loop->p, loop->op->out.items[0]);
    if (set_is_single(set) && loop->op != loop->p->task.plan->split) {
        out[loop->count] = set_single_value(set);
        return add_rows(loop, parent, 1);
    }
    SetCursor cursor = set_cursor(set);
    Slice slice = slice_of(loop, cursor.end, set_is_single(set) ? (uint32_t)set_single_value(set) : set_count(set));
    cursor.at = slice.first;
    cursor.end = slice.end;
    while (cursor.at < cursor.end)
        if (!add_rows(loop, parent, set_read(&cursor, out + loop->count, BATCH - loop->count))) return false;
    return true;
}

static bool unlist(Loop *loop, size_t parent) {
    Set list = sets_of(loop->p, loop->op->in.items[0])[parent];
    Value lone[2];
    const Value *tuples = list_tuples(list, lone);
    Regs out = loop->op->out;
    uint64_t turn = set_is_single(list) ? (uint32_t)tuples[0] : list_count(list);
    for (Slice slice = slice_of(loop, list_count(list), turn); slice.first < slice.end;) {
        size_t count = MIN(slice.end - slice.first, BATCH - loop->count);
        for (unsigned place = 0; place < out.count; place++) {
            if (!out.items[place]) continue;
            Value *column = values_of(loop->p, out.items[place]) + loop->count;
            for (size_t i = 0; i < count; i++) column[i] = tuples[(slice.first + i) * out.count + place];
        }
        slice.first += count;
        if (!add_rows(loop, parent, count)) return false;
    }
    return true;
}

static bool enumerate(Loop *loop, size_t parent) {
    Value bounds[3], *out = values_of(loop->p, loop->op->out.items[0]);
    read_row(loop->p, loop->op->in, parent, bounds);
    if (kind_is_wide(loop->op->type)) {
        WideRange wide = wide_range_open(loop->p->w->dictionary, loop->op->type, bounds, loop->op->in.count);
        for (uint64_t bits; wide_range_next(&wide, &bits);) {
            out[loop->count] = make_wide(loop->p->w, wide.kind, bits);
            if (!add_rows(loop, parent, 1)) return false;
        }
        return true;
    }
    Range range = range_open(loop->op->type, bounds, loop->op->in.count);
    if (range.kind != DL_FLOAT) {
        uint64_t length = range_count(range);
        Slice slice = slice_of(loop, length, length);
        uint32_t step = (uint32_t)(int64_t)range.step, next = (uint32_t)bounds[0] + (uint32_t)slice.first * step;
        for (size_t count; (count = MIN(slice.end - slice.first, BATCH - loop->count)); slice.first += count) {
            loop->p->w->column_kernels->fill(out + loop->count, (Value)next, (Value)step, count);
            next += (uint32_t)count * step;
            if (!add_rows(loop, parent, count)) return false;
        }
        /* A batch that has one parent carries its values over without a gather. */
        return length < BATCH || !loop->count || flush(loop);
    }
    while (range_next(&range, &out[loop->count]))
        if (!add_rows(loop, parent, 1)) return false;
    return true;
}

ALWAYS_INLINE void for_each_row(Loop *loop, size_t rows, bool (*yield)(Loop *loop, size_t parent)) {
    for (size_t row = 0; row < rows; row++)
        if (!yield(loop, row)) return;
    if (loop->count) flush(loop);
}

void run_loop(Pipeline *p, const Op *op, size_t rows) {
    Loop loop;
    loop.p = p;
    loop.op = op;
    loop.count = 0;
    if (op->kind == OP_EXPAND) for_each_row(&loop, rows, expand);
    else if (op->kind == OP_UNLIST) for_each_row(&loop, rows, unlist);
    else for_each_row(&loop, rows, op->kind == OP_SCAN ? scan : enumerate);
}
