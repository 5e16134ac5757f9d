/* The pipeline itself, its nests and its ends. */
#include "memo.h"
#include "merge.h"
#include "pipeline.h"
#include "set_algebra.h"
#include "staging.h"

enum { STEPS_WORTH_REMEMBERING = 24, NOTABLE_COST = 1000, MOST_VALUES_COPIED = 1 << 18 };

void move_rows(const Pipeline *p, Regs from, Regs to, const uint16_t *selection, size_t count) {
    for (unsigned r = 0; r < from.count; r++) {
        const Column *source = &p->columns[reg_number(from.items[r])];
        Column *target = &p->columns[reg_number(to.items[r])];
        if (reg_is_set(from.items[r]))
            for (size_t i = 0; i < count; i++) target->sets[i] = source->sets[selection[i]];
        else
            for (size_t i = 0; i < count; i++) target->values[i] = source->values[selection[i]];
    }
}

/* Packs a nest's inputs into a key, if they fit and each has an identity. */
static bool nest_key(Pipeline *p, const Op *nest, size_t row, MemoKey *key) {
    *key = (MemoKey){{p->task.plan->stamp << 16 | (uint64_t)(nest - p->task.plan->ops.items)}};
    if (nest->carried_from.count > 3) return false;
    for (unsigned i = 0; i < nest->carried_from.count; i++) {
        Set set = set_at(p, nest->carried_from.items[i], row);
        if (!set_is_lasting(set) && set_count(set) <= SMALL_SET) return false;
        key->words[i + 1] = set_share(p->w, set);
    }
    return true;
}

/* What the nest gathers, or its aggregate as a set of one value or none. */
static Set run_inner(Pipeline *p, const Op *nest, size_t row) {
    move_rows(p, nest->carried_from, nest->carried_to, &(uint16_t){(uint16_t)row}, 1);
    Arena mark = p->w->scratch;
    Fold fold, *outer = p->fold;
    if (nest->literal) fold_open(p->fold = &fold, (dl_aggregate)nest->literal->code, nest->literal->type);
    run_pipeline(p, nest + 1, 1);
    arena_release(p->w, &p->w->scratch, mark);
    p->fold = outer;
    Value value;
    return !nest->literal ? builder_finish(p->w) : fold_result(&fold, &value) ? set_of(value) : 0;
}

static size_t run_nest(Pipeline *p, const Op *nest, size_t rows, uint16_t *passed) {
    Worker *w = p->w;
    Reg out = nest->out.items[0];
    size_t count = 0;
    for (size_t row = 0; row < rows; row++) {
        MemoKey key;
        Set found;
        bool has_key = nest->remembers && nest_key(p, nest, row, &key);
        if (!has_key || !memo_find(w->join_memo, &key, &found)) {
            Arena mark = w->scratch;
            uint64_t steps_before = p->steps;
            found = run_inner(p, nest, row);
            if (p->has_stopped) return 0; /* what it has is partial */
            has_key &= !nest->literal || p->steps - steps_before >= STEPS_WORTH_REMEMBERING;
            if (has_key || set_count(found) > SMALL_SET) {
                found = set_share(w, found);
                arena_release(w, &w->scratch, mark);
            }
            if (has_key) memo_store(w, w->join_memo, &key, found);
        }
        if (reg_is_set(out)) sets_of(p, out)[row] = found;
        else values_of(p, out)[row] = set_single_value(found);
        passed[count] = (uint16_t)row;
        count += found != 0;
    }
    return count;
}

static void unite_rows(Pipeline *p, const Op *op, size_t rows) {
    for (size_t row = 0; row < rows; row++) builder_add(p->w, set_at(p, op->in.items[0], row));
}

static void fold_rows(Pipeline *p, const Op *op, size_t rows) {
    Reg reg = op->in.items[0];
    for (size_t row = 0; row < rows; row++) {
        uint64_t times = 1;
        for (unsigned i = 1; i < op->in.count; i++) times *= set_count(sets_of(p, op->in.items[i])[row]);
        if (!reg_is_set(reg)) {
            fold_add(p->w, p->fold, reg ? values_of(p, reg)[row] : 0, times);
            continue;
        }
        Value block[64];
        if (p->fold->kind == DL_NUMBER && (p->fold->function == DL_LEAST || p->fold->function == DL_GREATEST)) {
            set_bounds(sets_of(p, reg)[row], &block[0], &block[1]);
            fold_add(p->w, p->fold, block[p->fold->function == DL_GREATEST], times);
            continue;
        }
        SetCursor cursor = set_cursor(sets_of(p, reg)[row]);
        for (size_t count; (count = set_read(&cursor, block, 64)); checkpoint(p->w, count))
            for (size_t i = 0; i < count; i++) fold_add(p->w, p->fold, block[i], times);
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
    else if (width == 1) emit_plain(p, op, rows, 1);
    else if (width == 2) emit_plain(p, op, rows, 2);
    else emit_plain(p, op, rows, width);
}

/* How many rows a step that copies sets can take at once. A batch of huge sets could otherwise need gigabytes. */
static size_t rows_that_fit(const Pipeline *p, const Op *op, size_t rows) {
    if ((op->kind != OP_COMBINE && op->kind != OP_BETWEEN) || op->is_unread) return rows;
    size_t values = 0, most = p->w->engine->options.eager ? SMALL_SET : MOST_VALUES_COPIED, row = 0;
    for (; row < rows && values < most; row++) {
        size_t count = set_count(sets_of(p, op->in.items[0])[row]);
        bool intersects = op->kind == OP_COMBINE && op->code == SET_INTERSECTION;
        values += intersects ? MIN(count, set_count(set_at(p, op->in.items[1], row))) : count;
    }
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

void run_pipeline(Pipeline *p, const Op *op, size_t rows) {
    for (; rows; op += 1 + op->inner) {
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
            (op->kind == OP_UNITE ? unite_rows : op->kind == OP_FOLD ? fold_rows : emit_rows)(p, op, rows);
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

static void report_costs(const Pipeline *p, bool is_profiled, double start) {
    Plan *plan = p->task.plan;
    uint64_t spent = pipeline_spent(p);
    if (p->has_stopped && p->derived < p->most_facts) RELAXED_STORE(plan->abandoned, true);
    if (spent < NOTABLE_COST && !is_profiled) return;
    RELAXED_ADD(plan->spent, spent);
    for (size_t i = 0; i < plan->ops.count; i++) RELAXED_ADD(plan->ops.items[i].rows_met, p->rows_met[i]);
    if (!is_profiled) return;
    uint64_t nanoseconds = (uint64_t)(1e9 * (seconds_now() - start));
    RELAXED_ADD(plan->nanoseconds, nanoseconds);
    RELAXED_ADD(plan->rule->nanoseconds, nanoseconds);
    RELAXED_ADD(plan->rule->derived, p->derived);
}

uint64_t join_run(Worker *w, JoinTask task, uint64_t most_facts) {
    const Plan *plan = task.plan;
    if (RELAXED_LOAD(plan->abandoned)) return 0;
    bool is_profiled = w->engine->options.profile;
    double start = is_profiled ? seconds_now() : 0;
    if (!w->registers) w->registers = NEW(w, Registers);
    RESERVE(w, w->registers->columns, plan->variables.count);
    Arena mark = w->scratch;
    Pipeline p = {.w = w,
                  .task = task,
                  .columns = w->registers->columns.items,
                  .most_facts = most_facts,
                  .effort_before = w->set_effort};
    p.rows_met = memset(arena_alloc(w, &w->scratch, plan->ops.count * sizeof *p.rows_met), 0,
                        plan->ops.count * sizeof *p.rows_met);
    run_pipeline(&p, plan->ops.items, 1);
    report_costs(&p, is_profiled, start);
    arena_release(w, &w->scratch, mark);
    return p.derived;
}
