/*
 * Nests: gathers and aggregates. The rows whose result is not remembered go through the inner operations together,
 * each tagged with its position. Operations keep rows in order, so a change of tag ends one row's result.
 */
#include "evaluation/pipeline.h"
#include "runtime/memo.h"
#include "sets/set_algebra.h"
#include "values/dictionary.h"
#include "values/fold.h"
#include "values/wide.h"

enum { NO_ROW = -1, STEPS_WORTH_REMEMBERING = 24, TWIN_SLOTS = 2 * BATCH, PATIENCE = 16 };

typedef struct Nest {
    const Op *op;
    int open_row;
    Fold fold;
    Set found[BATCH]; /* an aggregate's result is a set of one value, or of none */
    bool is_heavy[BATCH];
    Selection in_bits; /* the rows whose `found` is still the bits of a long or a double */
    size_t in_bits_count;
} Nest;

static Set aggregate_of(Worker *w, Fold *fold) {
    Value value;
    return fold_result(w, fold, &value) ? set_of(value) : 0;
}

static void open_fold(Nest *nest) {
    fold_open(&nest->fold, (dl_aggregate)nest->op->literal->code, nest->op->literal->type);
}

static void switch_to_row(Pipeline *p, int row) {
    Nest *nest = p->nest;
    if (nest->open_row != NO_ROW && nest->op->literal) {
        bool gives_bits = fold_gives_bits(&nest->fold);
        if (gives_bits) nest->in_bits[nest->in_bits_count++] = (uint16_t)nest->open_row;
        nest->found[nest->open_row] = gives_bits ? fold_bits(&nest->fold) : aggregate_of(p->w, &nest->fold);
        nest->is_heavy[nest->open_row] = nest->fold.count >= STEPS_WORTH_REMEMBERING;
        open_fold(nest);
    } else if (nest->open_row != NO_ROW) {
        Arena mark = p->w->scratch;
        Set united = builder_finish(p->w);
        nest->found[nest->open_row] = united ? set_retain(p->w, &p->gathered, united) : 0;
        arena_release(p->w, &p->w->scratch, mark);
    }
    nest->open_row = row;
}

static void fold_row(Pipeline *p, const Op *op, size_t row) {
    Fold *fold = &p->nest->fold;
    Reg reg = op->in.items[0];
    uint64_t times = 1;
    for (unsigned i = 1; i < op->in.count; i++) times *= set_count(sets_of(p, op->in.items[i])[row]);
    Value block[64];
    if (!reg || set_is_single(set_at(p, reg, row))) {
        fold_add(p->w, fold, reg ? set_single_value(set_at(p, reg, row)) : 0, times);
    } else if (fold->kind == DL_NUMBER && (fold->function == DL_LEAST || fold->function == DL_GREATEST)) {
        set_bounds(sets_of(p, reg)[row], &block[0], &block[1]);
        fold_add(p->w, fold, block[fold->function == DL_GREATEST], times);
    } else {
        SetCursor cursor = set_cursor(sets_of(p, reg)[row]);
        for (size_t count; (count = set_read(&cursor, block, 64)); checkpoint(p->w, count))
            for (size_t i = 0; i < count; i++) fold_add(p->w, fold, block[i], times);
    }
}

void end_nest(Pipeline *p, const Op *op, size_t rows) {
    const Value *origins = values_of(p, op->origin);
    Reg folded = op->in.items[0];
    for (size_t row = 0; op->kind == OP_FOLD && folded && kind_is_wide(p->nest->fold.kind) && row < rows; row++) {
        Set set = set_at(p, folded, row);
        if (set_is_single(set)) wide_prefetch(p->w->dictionary, set_single_value(set));
    }
    for (size_t row = 0; row < rows; row++) {
        if (origins[row] != p->nest->open_row) switch_to_row(p, origins[row]);
        if (op->kind == OP_UNITE) builder_add(p->w, set_at(p, op->in.items[0], row));
        else fold_row(p, op, row);
    }
}

/* Beside the work on a large set, a look in the memo costs nothing, whatever the planner expected of it. */
static bool has_large_input(const Pipeline *p, Regs inputs, size_t row) {
    for (unsigned i = 0; i < inputs.count; i++) {
        Set set = set_at(p, inputs.items[i], row);
        if (set_is_shared(set) && set_count(set) > SMALL_SET) return true;
    }
    return false;
}

/* Packs a row's inputs into a key, if they fit, each has an identity, and the work is not just one lookup anyway. */
static bool key_of_row(Pipeline *p, const Op *op, size_t row, MemoKey *key) {
    Regs inputs = op->carried_from;
    for (unsigned i = 0; i < inputs.count; i++)
        if (reg_is_bits(inputs.items[i])) return false;
    if (inputs.count > 3 || !(op->remembers || has_large_input(p, inputs, row))) return false;
    *key = (MemoKey){{p->task.plan->stamp << 16 | (uint64_t)(op - p->task.plan->ops.items)}};
    for (unsigned i = 0; i < inputs.count; i++) {
        Set set = set_at(p, inputs.items[i], row);
        if (!set_is_lasting(set) && set_count(set) <= SMALL_SET) return false;
        if (inputs.count == 1 && !op->literal && reg_is_set(inputs.items[0]) && set_is_single(set)) return false;
        key->words[i + 1] = set_share(p->w, set);
    }
    return true;
}

/* The rows of a batch that have to be worked out. One whose key an earlier row has is that row's twin, and is not. */
typedef struct Pending {
    Selection rows;
    size_t count;
    int16_t twin_of[BATCH];
    uint16_t first_with_hash[TWIN_SLOTS]; /* a row, plus one */
    MemoKey keys[BATCH];                  /* the first word is 0 for a row that has none */
} Pending;

static void find_pending(Pipeline *p, Nest *nest, Pending *pending, size_t rows) {
    Set of_nothing = nest->op->literal ? aggregate_of(p->w, &nest->fold) : 0;
    /* An aggregate whose inputs have not come again for a while looks in the memo only now and then. */
    _Atomic uint32_t *fruitless = &((Op *)nest->op)->fruitless_batches;
    uint32_t streak = RELAXED_LOAD(*fruitless);
    bool looks = streak < PATIENCE || streak % PATIENCE == 0;
    pending->count = 0;
    memset(pending->first_with_hash, 0, sizeof pending->first_with_hash);
    for (size_t row = 0; row < rows; row++) {
        MemoKey *key = &pending->keys[row];
        pending->twin_of[row] = NO_ROW;
        nest->found[row] = of_nothing;
        nest->is_heavy[row] = !nest->op->literal;
        if (!looks || !key_of_row(p, nest->op, row, key)) {
            key->words[0] = 0;
        } else if (memo_find(p->w->join_memo, key, &nest->found[row])) {
            continue;
        } else {
            uint16_t *first = &pending->first_with_hash[memo_hash(key) % TWIN_SLOTS];
            if (*first && memo_same_key(&pending->keys[*first - 1], key)) {
                pending->twin_of[row] = (int16_t)(*first - 1);
                continue;
            }
            *first = (uint16_t)(row + 1);
        }
        pending->rows[pending->count++] = (uint16_t)row;
    }
    if (nest->op->literal && (streak || pending->count == BATCH))
        RELAXED_STORE(*fruitless, pending->count < rows ? 0 : streak + 1);
}

static void work_out(Pipeline *p, Nest *nest, const Pending *pending) {
    const Op *op = nest->op;
    move_rows(p, op->carried_from, op->carried_to, pending->rows, pending->count);
    for (size_t i = 0; i < pending->count; i++) values_of(p, op->origin)[i] = pending->rows[i];
    Nest *outer = p->nest;
    uint64_t steps_before = p->steps;
    p->nest = nest;
    run_pipeline(p, op + 1, pending->count);
    switch_to_row(p, NO_ROW);
    p->nest = outer;
    Value words[BATCH];
    make_wides(p->w, nest->fold.kind, nest->found, nest->in_bits, nest->in_bits_count, words);
    for (size_t i = 0; i < nest->in_bits_count; i++) nest->found[nest->in_bits[i]] = set_of(words[nest->in_bits[i]]);
    bool all_heavy = p->steps - steps_before >= STEPS_WORTH_REMEMBERING * pending->count;
    for (size_t i = 0; i < pending->count && !p->has_stopped; i++) {
        size_t row = pending->rows[i];
        if (!pending->keys[row].words[0] || !(all_heavy || nest->is_heavy[row])) continue;
        nest->found[row] = set_share(p->w, nest->found[row]);
        memo_store(p->w, p->w->join_memo, &pending->keys[row], nest->found[row]);
    }
}

size_t run_nest(Pipeline *p, const Op *op, size_t rows, uint16_t *passed) {
    Arena mark = p->w->scratch;
    Nest *nest = arena_alloc(p->w, &p->w->scratch, sizeof *nest);
    Pending *pending = arena_alloc(p->w, &p->w->scratch, sizeof *pending);
    nest->op = op;
    nest->open_row = NO_ROW;
    nest->in_bits_count = 0;
    nest->fold.kind = DL_NUMBER;
    nest->fold.values = (Values){0};
    /* Only the head comes after a gather, so the last batch's sets are no longer needed. */
    if (op->literal) open_fold(nest);
    else arena_clear(p->w, &p->gathered);
    find_pending(p, nest, pending, rows);
    work_out(p, nest, pending);
    fold_close(p->w, &nest->fold);
    Reg out = op->out.items[0];
    size_t count = 0;
    /* A pipeline that stopped has only part of each result. */
    for (size_t row = 0; row < rows && !p->has_stopped; row++) {
        Set found = nest->found[pending->twin_of[row] == NO_ROW ? row : (size_t)pending->twin_of[row]];
        if (reg_is_set(out)) sets_of(p, out)[row] = found;
        else values_of(p, out)[row] = set_single_value(found);
        passed[count] = (uint16_t)row;
        count += found != 0;
    }
    arena_release(p->w, &p->w->scratch, mark);
    return count;
}
