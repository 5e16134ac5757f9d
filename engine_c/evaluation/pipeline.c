/* The pipeline itself, and its end at the head of a rule. */
#include "evaluation/pipeline.h"

#include "evaluation/staging.h"
#include "evaluation/steps.h"
#include "sets/set_algebra.h"
#include "tables/merge.h"

enum { MOST_VALUES_COPIED = 1 << 18, FEW_ROWS = 16 };

void move_rows(const Pipeline *p, Regs from, Regs to, const uint16_t *selection, size_t count) {
    ASSERT(from.count == to.count && count <= BATCH);
    for (unsigned r = 0; r < from.count; r++) {
        const Column *source = &p->columns[reg_number(from.items[r])];
        Column *target = &p->columns[reg_number(to.items[r])];
        if (!reg_is_word(from.items[r]))
            for (size_t i = 0; i < count; i++) target->sets[i] = source->sets[selection[i]];
        else if (count > FEW_ROWS && selection[0] == selection[count - 1])
            p->w->column_kernels->fill(target->values, source->values[selection[0]], 0, count);
        else
            for (size_t i = 0; i < count; i++) target->values[i] = source->values[selection[i]];
    }
}

ALWAYS_INLINE void emit_plain(Pipeline *p, const Op *op, size_t rows, unsigned width) {
    uint64_t derived = 0;
    for (size_t row = 0; row < rows; row++) {
        Value key[MAX_ARITY];
        read_row(p, (Regs){op->in.items, width}, row, key);
        Set set = set_at(p, op->in.items[width], row);
        derived += set_count(set);
        table_push_sized(p->w, op->table, key, width, width, set);
    }
    p->derived += derived;
}

/* A query that wants few facts should not pay for all those of two large sets. */
static Set cut_to_need(Pipeline *p, Set set) {
    if (set_count(set) <= p->most_facts) return set;
    SetBody *body = body_new(p->w, &p->w->scratch, SET_ARRAY, p->most_facts);
    SetCursor cursor = set_cursor(set);
    return body_finish(body,
                       sort_distinct(p->w, body_values(body), set_read(&cursor, body_values(body), p->most_facts)));
}

static void emit_products(Pipeline *p, const Op *op, size_t rows, unsigned hole) {
    unsigned width = op->in.count - 1;
    for (size_t row = 0; row < rows && p->derived < p->most_facts; row++) {
        Value key[MAX_ARITY];
        for (unsigned place = 0; place < width; place++)
            key[place] = place == hole ? 0 : values_of(p, op->in.items[place])[row];
        Set spread = cut_to_need(p, sets_of(p, op->in.items[hole])[row]),
            set = cut_to_need(p, set_at(p, op->in.items[width], row));
        p->derived += set_count(spread) * set_count(set);
        table_push_product(p->w, op->table, key, hole, spread, set);
    }
}

static void emit_few(Pipeline *p, const Op *op, size_t rows) {
    unsigned width = op->in.count - 1;
    for (size_t row = 0; row < rows && p->derived < p->most_facts; row++) {
        Value key[MAX_ARITY];
        read_row(p, (Regs){op->in.items, width}, row, key);
        Set set = cut_to_need(p, set_at(p, op->in.items[width], row));
        p->derived += set_count(set);
        table_push(p->w, op->table, key, set);
    }
}

static void emit_rows(Pipeline *p, const Op *op, size_t rows) {
    unsigned width = op->in.count - 1, hole = 0;
    while (hole < width && !reg_is_set(op->in.items[hole])) hole++;
    if (hole < width) emit_products(p, op, rows, hole);
    else if (p->most_facts != UINT64_MAX) emit_few(p, op, rows);
    else if (width == 0) emit_plain(p, op, rows, 0);
    else if (width == 1) emit_plain(p, op, rows, 1);
    else if (width == 2) emit_plain(p, op, rows, 2);
    else emit_plain(p, op, rows, width);
}

static size_t most_values_copied(const Pipeline *p, const Op *op, size_t row) {
    size_t count = set_count(sets_of(p, op->in.items[0])[row]);
    if (op->kind == OP_COMBINE)
        return op->code == SET_INTERSECTION ? MIN(count, set_count(set_at(p, op->in.items[1], row))) : count;
    if (op->part != RANGE_ALL && op->type == DL_NUMBER) return 1;
    if (op->type > DL_UNSIGNED || !op->in.items[1] || !op->in.items[2]) return count;
    /* A range that is empty may seem long, which does no harm. */
    uint32_t length = (uint32_t)values_of(p, op->in.items[2])[row] - (uint32_t)values_of(p, op->in.items[1])[row];
    return MIN(count, (size_t)length + 1);
}

/* How many rows a step that copies sets can take at once. A batch of huge sets could otherwise need gigabytes. */
static size_t rows_that_fit(const Pipeline *p, const Op *op, size_t rows) {
    if ((op->kind != OP_COMBINE && op->kind != OP_BETWEEN) || op->is_unread) return rows;
    size_t values = 0, most = p->w->runtime->options.eager ? SMALL_SET : MOST_VALUES_COPIED, row = 0;
    for (; row < rows && values < most; row++) values += most_values_copied(p, op, row);
    return row;
}

static bool is_among(Reg reg, Regs regs) {
    for (unsigned i = 0; i < regs.count; i++)
        if (regs.items[i] == reg) return true;
    return false;
}

/* Sends the first rows through the rest of the pipeline by themselves, and moves the others up. */
static void run_first_rows(Pipeline *p, const Op *op, size_t first, size_t rows) {
    Arena mark = p->w->scratch;
    run_pipeline(p, op, first);
    arena_release(p->w, &p->w->scratch, mark);
    Selection rest;
    for (size_t row = first; row < rows; row++) rest[row - first] = (uint16_t)row;
    move_rows(p, op->kept, op->kept, rest, rows - first);
    for (unsigned i = 0; i < op->in.count; i++) {
        Regs input = {&op->in.items[i], 1};
        if (!is_among(input.items[0], op->kept) && !is_among(input.items[0], (Regs){op->in.items, i}))
            move_rows(p, input, input, rest, rows - first);
    }
}

/* Not when the sets are found, since most of their rows may be dropped before anything reads them. */
static void prefetch_sets(const Pipeline *p, Regs regs, size_t rows) {
    for (unsigned i = 0; i < regs.count; i++) {
        const Set *sets = sets_of(p, regs.items[i]);
        for (size_t row = 0; reg_is_set(regs.items[i]) && row < rows; row++) set_prefetch(sets[row]);
    }
}

void run_pipeline(Pipeline *p, const Op *op, size_t rows) {
    ASSERT(rows <= BATCH);
    for (; rows; op += 1 + op->inner) {
        if (rows > 1) prefetch_sets(p, op->kind == OP_NEST ? op->carried_from : op->in, rows);
        for (size_t first; (first = rows_that_fit(p, op, rows)) < rows; rows -= first) {
            run_first_rows(p, op, first, rows);
            if (p->has_stopped) return;
        }
        size_t own_rows = !p->task.slice || op > p->task.plan->split ? rows : 0;
        p->steps += own_rows;
        if (own_rows) p->rows_met[op - p->task.plan->ops.items] += own_rows;
        if (op_is_loop(op)) {
            run_loop(p, op, rows);
            return;
        }
        if (op->kind >= OP_UNITE) {
            (op->kind == OP_EMIT ? emit_rows : end_nest)(p, op, rows);
            return;
        }
        if (op->fusable && staging_run(p, op, &rows)) {
            op += op->fusable - 1;
            continue;
        }
        Selection passed;
        size_t count = op->kind == OP_NEST ? run_nest(p, op, rows, passed) : run_step(p, op, rows, passed);
        if (count < rows) move_rows(p, op->kept, op->kept, passed, count);
        rows = count;
    }
}
