/* What a run cost, and the plans that it used. */
#include <stdarg.h>
#include <stdio.h>

#include "plan.h"
#include "set_algebra.h"

dl_rule_profile dl_profile_rule(const dl_engine *engine, int32_t id) {
    const Rule *rule = engine->rules.items[id];
    return (dl_rule_profile){rule->rounds, RELAXED_LOAD(rule->derived), 1e-9 * (double)RELAXED_LOAD(rule->nanoseconds), rule->planning_seconds};
}

/* Counts each shared set once, by marking it. A second pass with `marking` off undoes that. */
static uint64_t segment_bytes(const Table *table, Segment segment, unsigned width, bool marking) {
    uint64_t bytes = segment.count * (width + SET_WORDS) * sizeof(Value);
    bool has_classes = table->store->relation->storage == DL_EQUIVALENCE;
    EACH_ROW(row, segment, width) {
        Set set = row_set(row, width);
        if (set_is_single(set)) continue;
        if (table_is_list(table)) bytes += list_bytes(table, as_list(set)->capacity);
        else if (!set_is_shared(set) || atomic_exchange(&shared_header(set)->marked, marking) != marking)
            bytes += body_bytes(set_body(set)->layout, set_body(set)->extent) / (has_classes ? set_count(set) : 1);
    }
    return bytes;
}

static uint64_t relation_bytes(const Worker *w, const Relation *relation, bool marking) {
    uint64_t bytes = 0;
    for (const Table *table = relation->total.base; table; table = table->next) {
        for (unsigned shard = 0; shard < SHARDS; shard++) {
            for (unsigned part = 0; part < table_parts(w, table); part++)
                bytes += segment_bytes(table, table_segment(table, shard, part), table->key_count, marking);
            bytes += segment_bytes(table, rows_segment(table->history, shard, table->width + 1), table->width + 1, marking);
        }
    }
    return bytes;
}

typedef struct Inquiry {
    int32_t id;
    void *answer;
} Inquiry;

static void profile_relation(Worker *w, void *context) {
    const Inquiry *inquiry = context;
    const Relation *relation = w->engine->relations.items[inquiry->id];
    dl_relation_profile *profile = inquiry->answer;
    *profile = (dl_relation_profile){store_facts(&relation->total), relation_bytes(w, relation, true), 0, relation->stratum_seconds};
    relation_bytes(w, relation, false);
    for (const Table *table = relation->total.base; table; table = table->next) profile->indexes += table->built;
}

dl_status dl_profile_relation(dl_engine *engine, int32_t relation, dl_relation_profile *profile) {
    return guarded(engine, profile_relation, &(Inquiry){relation, profile});
}

__attribute__((format(printf, 2, 3))) static void print(Worker *w, const char *format, ...) {
    enum { LONGEST_PIECE = 96 };
    RESERVE(w, w->engine->text, w->engine->text.count + LONGEST_PIECE);
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(w->engine->text.items + w->engine->text.count, LONGEST_PIECE, format, arguments);
    va_end(arguments);
    w->engine->text.count += (size_t)MIN(length, LONGEST_PIECE - 1);
}

static void print_regs(Worker *w, const Plan *plan, const char *before, Regs regs) {
    for (unsigned i = 0; i < regs.count; i++) {
        int variable = plan->variables.items[reg_number(regs.items[i])];
        print(w, "%s", i ? ", " : before);
        if (variable == NO_VARIABLE) print(w, "_");
        else print(w, reg_is_set(regs.items[i]) ? "{v%d}*" : "{v%d}", variable);
    }
}

static const char *op_name(const Op *op) {
    static const char *const NAMES[] = {
        [OP_SCAN] = "scan",       [OP_EXPAND] = "expand",   [OP_UNLIST] = "unlist", [OP_RANGE] = "range",   [OP_LOOKUP] = "look up",
        [OP_MEMBER] = "member",   [OP_BETWEEN] = "between", [OP_TEST] = "test",     [OP_DIFFER] = "differ", [OP_COMPUTE] = "compute",
        [OP_PACK] = "pack",       [OP_FIND] = "find",       [OP_UNPACK] = "unpack", [OP_ROUND] = "round",   [OP_UNITE] = "unite",
        [OP_FOLD] = "fold",       [OP_EMIT] = "emit",
    };
    if (op->kind == OP_COMBINE) return op->code == SET_INTERSECTION ? "intersect" : "subtract";
    if (op->kind == OP_NEST) return op->literal ? "aggregate" : op->remembers ? "gather once" : "gather";
    if (op->kind == OP_MEMBER && op->code == MUST_NOT_EXIST) return "not member";
    return NAMES[op->kind];
}

static void print_ops(Worker *w, const Plan *plan, const Op *op, const Op *end, int depth) {
    for (; op < end; op += 1 + op->inner) {
        if (op->kind == OP_CONSTANT) continue;
        print(w, "%10.3g  %*s%-11s", op->rows, 2 * depth, "", op_name(op));
        if (op->table && op->literal && store_is_delta(op->table->store)) print(w, " new");
        if (op->literal && op->literal->tag >= 0) print(w, " {l%d}", op->literal->tag);
        if (!op->literal || op->kind == OP_LOOKUP) print_regs(w, plan, op->literal ? " by " : " ", op->in);
        print_regs(w, plan, " -> ", op->out);
        print(w, "\n");
        print_ops(w, plan, op + 1, op + 1 + op->inner, depth + 1);
    }
}

static void print_variant(Worker *w, const Variant *variant) {
    int size = PLAN_SIZES - 1;
    while (size >= 0 && !variant->plans[size]) size--;
    if (size < 0) return;
    const Plan *plan = variant->plans[size];
    if (variant->delta == NO_DELTA) print(w, "on all facts:\n");
    else print(w, "on new facts of {l%d}:\n", variant->rule->body.literals[variant->delta].tag);
    print_ops(w, plan, plan->ops.items, plan->ops.items + plan->ops.count, 0);
}

static void describe_plans(Worker *w, void *context) {
    const Inquiry *inquiry = context;
    const Rule *rule = w->engine->rules.items[inquiry->id];
    w->engine->text.count = 0;
    print_variant(w, &rule->whole);
    for (size_t i = 0; i < rule->variants.count; i++) print_variant(w, rule->variants.items[i]);
    PUSH(w, w->engine->text, 0);
    *(const char **)inquiry->answer = w->engine->text.items;
}

dl_status dl_describe_plans(dl_engine *engine, int32_t rule, const char **text) { return guarded(engine, describe_plans, &(Inquiry){rule, text}); }
