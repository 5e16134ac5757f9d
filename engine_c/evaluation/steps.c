/* The operations that fill a register or drop rows, a batch at a time. */
#include "evaluation/steps.h"

#include "relations/history.h"
#include "sets/set_algebra.h"
#include "values/functors.h"
#include "values/scalar.h"
#include "values/wide.h"

/* Lists the rows for which `condition` holds, without a branch. */
#define SELECT(condition)                         \
    do {                                          \
        for (size_t row = 0; row < rows; row++) { \
            passed[count] = (uint16_t)row;        \
            count += (condition);                 \
        }                                         \
    } while (0)

static Value *input(const Pipeline *p, const Op *op, unsigned place) { return values_of(p, op->in.items[place]); }

/* Each pass starts the loads that the next one waits for: the filter's bytes, and then the slots. */
ALWAYS_INLINE void probe(const Pipeline *p, const Op *op, size_t rows, Set *restrict found, unsigned key_count) {
    ASSERT(op->table->built);
    enum { SIZEABLE_BATCH = 16 };
    const Table *table = op->table;
    bool mostly_hits = RELAXED_LOAD(op->mostly_hits);
    const Value *columns[MAX_ARITY];
    for (unsigned place = 0; place < key_count; place++) columns[place] = input(p, op, place);
    Value key[MAX_ARITY];
    uint64_t hashes[BATCH];
    const uint8_t *filters[BATCH];
    for (size_t row = 0; row < rows; row++) {
        for (unsigned place = 0; place < key_count; place++) key[place] = columns[place][row];
        uint64_t hash = hashes[row] = hash_values(key, key_count);
        if (mostly_hits) table_prefetch(table, hash, key_count);
        else PREFETCH(filters[row] = table_filter(table, hash, key_count));
    }
    Selection passed;
    size_t count = mostly_hits ? rows : 0, hits = 0;
    if (!mostly_hits) {
        SELECT(filter_admits(filters[row], hashes[row]));
        for (size_t i = 0; i < count; i++) table_prefetch(table, hashes[passed[i]], key_count);
        memset(found, 0, rows * sizeof *found);
    }
    for (size_t i = 0; i < count; i++) {
        size_t row = mostly_hits ? i : passed[i];
        for (unsigned place = 0; place < key_count; place++) key[place] = columns[place][row];
        hits += (found[row] = table_find(table, hashes[row], key, key_count)) != 0;
    }
    if (rows >= SIZEABLE_BATCH && mostly_hits != (4 * hits > 3 * rows))
        RELAXED_STORE(((Op *)op)->mostly_hits, !mostly_hits);
}

static void ask_provider(const Pipeline *p, const Op *op, size_t rows, Set *found) {
    const Table *table = op->table;
    Relation *relation = table->store->relation;
    Value tuple[MAX_ARITY] = {0};
    for (size_t row = 0; row < rows; row++) {
        bool is_repeat = row > 0;
        for (unsigned place = 0; place < op->in.count; place++) {
            is_repeat &= tuple[table->columns[place]] == input(p, op, place)[row];
            tuple[table->columns[place]] = input(p, op, place)[row];
        }
        found[row] = is_repeat ? found[row - 1]
                               : relation->provider->values(p->w, relation, table->key_mask, tuple,
                                                            (unsigned)table->value_column);
        p->w->set_effort += is_repeat || set_is_shared(found[row]) ? 0 : set_count(found[row]);
    }
}

static size_t look_up(Pipeline *p, const Op *op, size_t rows, uint16_t *passed) {
    Set *found = sets_of(p, op->out.items[0]);
    if (store_is_virtual(op->table->store)) {
        ask_provider(p, op, rows, found);
    } else if (op->in.count == 0) {
        Set set = table_find(op->table, 0, NULL, 0);
        for (size_t row = 0; row < rows; row++) found[row] = set;
        if (set && op->code == MUST_EXIST) return rows;
    } else if (op->table->direct.sets) {
        const Value *keys = input(p, op, 0);
        for (size_t row = 0; row < rows; row++) found[row] = *table_direct_place(op->table, keys[row]);
    } else if (op->in.count == 1) {
        probe(p, op, rows, found, 1);
    } else if (op->in.count == 2) {
        probe(p, op, rows, found, 2);
    } else {
        probe(p, op, rows, found, op->in.count);
    }
    if (op->code == MAY_EXIST) return rows;
    size_t count = 0;
    bool is_wanted = op->code == MUST_EXIST;
    SELECT((found[row] != 0) == is_wanted);
    return count;
}

/* Searches one sorted array for every row in step, so that no row waits for its own loads. */
static size_t member_of_array(const SetBody *array, const Value *values, size_t rows, bool is_wanted,
                              uint16_t *passed) {
    const Value *sorted = body_values(array);
    uint32_t at[BATCH];
    memset(at, 0, rows * sizeof *at);
    for (uint32_t left = array->count, half; (half = left / 2); left -= half)
        for (size_t row = 0; row < rows; row++) at[row] += half & -(uint32_t)(sorted[at[row] + half] <= values[row]);
    size_t count = 0;
    SELECT((sorted[at[row]] == values[row]) == is_wanted);
    return count;
}

static bool are_one_array(const Set *sets, size_t rows) {
    if (rows < 2 || !sets[0] || sets[0] != sets[rows - 1]) return false;
    Set differences = 0;
    for (size_t row = 1; row < rows; row++) differences |= sets[row] ^ sets[0];
    return !differences && set_has_layout(sets[0], SET_ARRAY);
}

static size_t member(Pipeline *p, const Op *op, size_t rows, uint16_t *passed) {
    const Set *sets = sets_of(p, op->in.items[0]);
    const Value *values = input(p, op, 1);
    if (are_one_array(sets, rows))
        return member_of_array(set_body(sets[0]), values, rows, op->code == MUST_EXIST, passed);
    size_t count = 0;
    SELECT(set_contains(sets[row], values[row]) == (op->code == MUST_EXIST));
    return count;
}

static bool is_popular(Set set) {
    enum { MANY_HOLDERS = 4 };
    return set_is_shared(set) && set_count(set) > SMALL_SET &&
           RELAXED_LOAD(shared_header(set)->holders) >= MANY_HOLDERS;
}

/* Whether one side is held by many keys and the other is the same as in a neighbouring row, so that the pair recurs. */
static bool pair_recurs(const Pipeline *p, const Op *op, size_t row) {
    for (unsigned side = 0; side < 2 && row; side++) {
        Set other = set_at(p, op->in.items[!side], row);
        if (is_popular(set_at(p, op->in.items[side], row)) && other == set_at(p, op->in.items[!side], row - 1) &&
            other && (set_is_lasting(other) || set_body(other)->owned))
            return true;
    }
    return false;
}

static Set combine_row(Pipeline *p, const Op *op, size_t row) {
    Set a = sets_of(p, op->in.items[0])[row], b = set_at(p, op->in.items[1], row);
    if (op->is_unread) return set_apply_has_result(p->w, (SetOperation)op->code, a, b) ? a : 0;
    if (pair_recurs(p, op, row))
        return set_apply_shared(p->w, (SetOperation)op->code, set_share(p->w, a), set_share(p->w, b));
    bool remembers = op->remembers && set_is_shared(a) && set_is_shared(b);
    return (remembers ? set_apply_shared : set_apply)(p->w, (SetOperation)op->code, a, b);
}

static size_t between(Pipeline *p, const Op *op, size_t rows, uint16_t *passed) {
    Interval interval = {.kind = op->type};
    interval.lower_end = !op->in.items[1] ? NO_END : op->code & STRICT_LOWER ? OPEN_END : CLOSED_END;
    interval.upper_end = !op->in.items[2] ? NO_END : op->code & STRICT_UPPER ? OPEN_END : CLOSED_END;
    const Set *sets = sets_of(p, op->in.items[0]);
    const Value *lower = input(p, op, 1), *upper = input(p, op, 2);
    for (size_t row = 0; interval.lower_end && row < rows; row++) set_prefetch_value(sets[row], lower[row]);
    Orderings *orderings = op->orderings ? &op->orderings[p->w->index] : NULL;
    Set *out = sets_of(p, op->out.items[0]);
    for (size_t row = 0; row < rows; row++) {
        if (interval.lower_end) interval.lower = lower[row];
        if (interval.upper_end) interval.upper = upper[row];
        out[row] = ordered_between(p->w, orderings, sets[row], interval, op->is_unread ? RANGE_LEAST : op->part);
    }
    size_t count = 0;
    SELECT(out[row] != 0);
    checkpoint(p->w, 8 * rows);
    return count;
}

static size_t combine(Pipeline *p, const Op *op, size_t rows, uint16_t *passed) {
    Set *out = sets_of(p, op->out.items[0]);
    size_t count = 0;
    SELECT((out[row] = combine_row(p, op, row)) != 0);
    checkpoint(p->w, 8 * rows);
    return count;
}

/* A query asks whether something holds, and a literal without a value simply does not. */
static bool reject(const Pipeline *p, const Op *op, const char *fault) {
    const Rule *rule = p->task.plan->rule;
    if (rule->action != DL_QUERY) fail_rule(p->w, rule->id, op->literal->tag, fault);
    return false;
}

static bool test_row(Pipeline *p, const Op *op, Value a, Value b) {
    char fault[FAULT_BYTES];
    int outcome = scalar_test(p->w, (dl_test)op->code, op->type, a, b, fault);
    return outcome < 0 ? reject(p, op, fault) : outcome;
}

/* An input of a wide kind as bits, which are in its own register or else put in `room`. */
static const uint64_t *input_bits(const Pipeline *p, const Op *op, unsigned place, size_t rows, uint64_t *room) {
    if (reg_is_bits(op->in.items[place])) return sets_of(p, op->in.items[place]);
    const Value *words = input(p, op, place);
    for (size_t row = 0; row < rows; row++) wide_prefetch(p->w->dictionary, words[row]);
    for (size_t row = 0; row < rows; row++) room[row] = wide_bits(p->w->dictionary, op->type, words[row]);
    return room;
}

static size_t test_wides(Pipeline *p, const Op *op, size_t rows, uint16_t *passed) {
    uint64_t room[2][BATCH];
    const uint64_t *a = input_bits(p, op, 0, rows, room[0]), *b = input_bits(p, op, 1, rows, room[1]);
    size_t count = 0;
    SELECT(wide_test((dl_test)op->code, op->type, a[row], b[row]));
    return count;
}

static size_t compute_wides(Pipeline *p, const Op *op, size_t rows, uint16_t *passed) {
    uint64_t room[2][BATCH];
    const uint64_t *a = input_bits(p, op, 0, rows, room[0]),
                   *b = op->in.count > 1 ? input_bits(p, op, 1, rows, room[1]) : a;
    bool divides = scalar_is_partial(op->code, op->type);
    size_t count = 0;
    SELECT(!divides || b[row] || reject(p, op, "division by zero"));
    Reg out = op->out.items[0];
    uint64_t *bits = reg_is_bits(out) ? sets_of(p, out) : room[0];
    for (size_t i = 0; i < count; i++)
        bits[passed[i]] = wide_operate((dl_operator)op->code, op->type, a[passed[i]], b[passed[i]]);
    if (!reg_is_bits(out)) make_wides(p->w, op->type, bits, passed, count, values_of(p, out));
    return count;
}

static size_t test(Pipeline *p, const Op *op, size_t rows, uint16_t *passed) {
    if (kind_is_wide(op->type) && op->code >= DL_LT && op->code <= DL_GE) return test_wides(p, op, rows, passed);
    const Value *a = input(p, op, 0), *b = input(p, op, 1);
    if (op->code <= DL_NE || (op->code <= DL_GE && op->type <= DL_FLOAT))
        return p->w->column_kernels->test((dl_test)op->code, op->type, a, b, passed, rows);
    size_t count = 0;
    SELECT(test_row(p, op, a[row], b[row]));
    return count;
}

static bool row_differs(const Pipeline *p, const Op *op, size_t row) {
    for (unsigned place = 0, half = op->in.count / 2; place < half; place++)
        if (input(p, op, place)[row] != input(p, op, half + place)[row]) return true;
    return false;
}

static bool row_is_in_range(const Pipeline *p, const Op *op, size_t row) {
    Value inputs[4];
    read_row(p, op->in, row, inputs);
    const Dictionary *dictionary = p->w->dictionary;
    if (kind_is_wide(op->type))
        return wide_range_contains(wide_range_open(dictionary, op->type, inputs + 1, op->in.count - 1),
                                   wide_bits(dictionary, op->type, inputs[0]));
    return range_contains(range_open(op->type, inputs + 1, op->in.count - 1), inputs[0]);
}

static bool compute_fast(const Pipeline *p, const Op *op, size_t rows) {
    if (!op->in.count) return false;
    const Value *a = input(p, op, 0), *b = op->in.count > 1 ? input(p, op, 1) : NULL;
    return p->w->column_kernels->compute(op->code, op->type, a, b, values_of(p, op->out.items[0]), rows);
}

static bool pack_row(Pipeline *p, const Op *op, const Value *words, Value *record) {
    *record = op->kind == OP_PACK
                  ? make_record(p->w, words)
                  : interner_find(&p->w->dictionary->records, words, (op->in.count + 1) * sizeof *words);
    return *record >= 0;
}

/* `words` has room for a word before the inputs. */
static bool apply_row(Pipeline *p, const Op *op, size_t row, Value *words) {
    Value *result = &values_of(p, op->out.items[0])[row];
    char fault[FAULT_BYTES];
    words[0] = op->code;
    read_row(p, op->in, row, words + 1);
    if (op->kind == OP_COMPUTE)
        return scalar_apply(p->w, op->code, op->type, words + 1, op->in.count, result, fault) || reject(p, op, fault);
    if (op->kind != OP_ROUND) return pack_row(p, op, words, result);
    *result = history_round(p->w, op->literal->relation, words + 1);
    return true;
}

/* Each row's inputs, end to end in the scratch arena. */
static const Value *inputs_by_row(const Pipeline *p, const Op *op, size_t rows) {
    Value *inputs = arena_alloc(p->w, &p->w->scratch, rows * op->in.count * sizeof *inputs);
    for (size_t row = 0; row < rows; row++) read_row(p, op->in, row, inputs + row * op->in.count);
    return inputs;
}

static size_t apply(Pipeline *p, const Op *op, size_t rows, uint16_t *passed) {
    if (op->kind == OP_COMPUTE && kind_is_wide(op->type) && op->code <= DL_LNOT)
        return compute_wides(p, op, rows, passed);
    if (op->kind == OP_COMPUTE && compute_fast(p, op, rows)) return rows;
    if (op->kind == OP_COMPUTE && op->code == DL_CAT) {
        scalar_concatenate(p->w, inputs_by_row(p, op, rows), op->in.count, rows, values_of(p, op->out.items[0]));
        return rows;
    }
    Value *words = arena_alloc(p->w, &p->w->scratch, (op->in.count + 1) * sizeof *words);
    size_t count = 0;
    SELECT(apply_row(p, op, row, words));
    return count;
}

static size_t yield(Pipeline *p, const Op *op, size_t rows, uint16_t *passed) {
    const Value *arguments = inputs_by_row(p, op, rows);
    Set *results = sets_of(p, op->out.items[0]);
    const Rule *rule = p->task.plan->rule;
    if (!functor_yield(p->w, op->code, arguments, rows, rule->action == DL_QUERY, results))
        fail_rule(p->w, rule->id, op->literal->tag, "a functor failed");
    size_t count = 0;
    SELECT(results[row] != 0);
    return count;
}

static size_t unpack(Pipeline *p, const Op *op, size_t rows, uint16_t *passed) {
    const Value *records = input(p, op, 0), *words[BATCH];
    for (size_t row = 0; row < rows; row++) PREFETCH(words[row] = record_words(p->w->dictionary, records[row]));
    size_t count = 0;
    SELECT(words[row][0] == op->code);
    for (unsigned place = 0; place < op->out.count; place++) {
        Value *field = values_of(p, op->out.items[place]);
        for (size_t i = 0; op->out.items[place] && i < count; i++) field[passed[i]] = words[passed[i]][place + 1];
    }
    return count;
}

size_t run_step(Pipeline *p, const Op *op, size_t rows, uint16_t *passed) {
    size_t count = 0;
    switch (op->kind) {
    case OP_CONSTANT:
        p->w->column_kernels->fill(values_of(p, op->out.items[0]), p->task.plan->rule->values[op->code], 0, rows);
        return rows;
    case OP_LOOKUP: return look_up(p, op, rows, passed);
    case OP_MEMBER: return member(p, op, rows, passed);
    case OP_COMBINE: return combine(p, op, rows, passed);
    case OP_BETWEEN: return between(p, op, rows, passed);
    case OP_TEST: return test(p, op, rows, passed);
    case OP_DIFFER: SELECT(row_differs(p, op, row)); return count;
    case OP_IN_RANGE: SELECT(row_is_in_range(p, op, row)); return count;
    case OP_YIELD: return yield(p, op, rows, passed);
    case OP_UNPACK: return unpack(p, op, rows, passed);
    default: return apply(p, op, rows, passed);
    }
}
