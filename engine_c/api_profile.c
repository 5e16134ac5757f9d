/* What a run cost, and the plans that it used. */
#include <stdarg.h>
#include <stdio.h>

#include "planning/plan.h"
#include "sets/set_algebra.h"
#include "state.h"

dl_rule_profile dl_profile_rule(const dl_engine *engine, int32_t id) {
    const Rule *rule = engine->program.rules.items[id];
    return (dl_rule_profile){rule->rounds, rule->kernels, RELAXED_LOAD(rule->derived),
                             1e-9 * (double)RELAXED_LOAD(rule->nanoseconds), rule->planning_seconds};
}

dl_spread dl_profile_spread(const dl_engine *engine) { return pool_spread(&engine->pool, &engine->runtime); }

double dl_profile_thread(const dl_engine *engine, uint32_t thread) {
    return thread < engine->runtime.worker_count ? engine->runtime.workers[thread].task_seconds : -1;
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
                bytes += segment_bytes(table, table_segment(w, table, shard, part), table->key_count, marking);
            bytes +=
                segment_bytes(table, rows_segment(table->history, shard, table->width + 1), table->width + 1, marking);
        }
    }
    return bytes;
}

/* Tables may be half merged after a failure, so then only their counts are read. */
dl_relation_profile dl_profile_relation(const dl_engine *engine, int32_t id) {
    const Relation *relation = engine->program.relations.items[id];
    dl_relation_profile profile = {.facts = store_facts(&relation->total),
                                   .stratum_seconds = relation->stratum_seconds};
    for (const Table *table = relation->total.base; table; table = table->next) profile.indexes += table->built;
    if (engine->runtime.stopped) return profile;
    profile.bytes = relation_bytes(engine->runtime.workers, relation, true);
    relation_bytes(engine->runtime.workers, relation, false);
    return profile;
}

/* As snprintf does, it counts what does not fit. */
typedef struct Printer {
    char *text;
    size_t length, capacity;
} Printer;

__attribute__((format(printf, 2, 3))) static void print(Printer *out, const char *format, ...) {
    size_t room = out->capacity - MIN(out->length, out->capacity);
    va_list arguments;
    va_start(arguments, format);
    out->length += (size_t)vsnprintf(room ? out->text + out->length : NULL, room, format, arguments);
    va_end(arguments);
}

static void print_regs(Printer *out, const Plan *plan, const char *before, Regs regs) {
    for (unsigned i = 0; i < regs.count; i++) {
        int variable = plan->variables.items[reg_number(regs.items[i])];
        print(out, "%s", i ? ", " : before);
        if (variable == NO_VARIABLE) print(out, "_");
        else print(out, reg_is_set(regs.items[i]) ? "{v%d}*" : "{v%d}", variable);
    }
}

static const char *op_name(const Op *op) {
    static const char *const NAMES[] = {
        [OP_SCAN] = "scan",      [OP_EXPAND] = "expand",   [OP_UNLIST] = "unlist",   [OP_RANGE] = "range",
        [OP_LOOKUP] = "look up", [OP_MEMBER] = "member",   [OP_BETWEEN] = "between", [OP_TEST] = "test",
        [OP_DIFFER] = "differ",  [OP_COMPUTE] = "compute", [OP_PACK] = "pack",       [OP_FIND] = "find",
        [OP_UNPACK] = "unpack",  [OP_ROUND] = "round",     [OP_UNITE] = "unite",     [OP_IN_RANGE] = "in range",
        [OP_FOLD] = "fold",      [OP_YIELD] = "yield",     [OP_EMIT] = "emit",
    };
    if (op->kind == OP_COMBINE) return op->code == SET_INTERSECTION ? "intersect" : "subtract";
    if (op->kind == OP_NEST) return op->literal ? "aggregate" : op->remembers ? "gather once" : "gather";
    if (op->kind == OP_MEMBER && op->code == MUST_NOT_EXIST) return "not member";
    return NAMES[op->kind];
}

static void print_ops(Printer *out, const Plan *plan, const Op *op, const Op *end, int depth) {
    for (const Op *compiled_end = op; op < end; op += 1 + op->inner) {
        if (RELAXED_LOAD(op->kernel)) compiled_end = op + op->fusable;
        if (op->kind == OP_CONSTANT) continue;
        print(out, "%10.0f %10.0f  %*s%-11s", MIN(op->rows, 1e9),
              (double)RELAXED_LOAD(op->rows_met) / (double)MAX(plan->runs, 1), 2 * depth, "", op_name(op));
        if (op->table && op->literal && store_is_delta(op->table->store)) print(out, " new");
        if (op->literal && op->literal->tag >= 0) print(out, " {l%d}", op->literal->tag);
        if (!op->literal || op->kind == OP_LOOKUP) print_regs(out, plan, op->literal ? " by " : " ", op->in);
        print_regs(out, plan, " -> ", op->out);
        print(out, "%s\n", op < compiled_end ? "  [compiled]" : "");
        print_ops(out, plan, op + 1, op + 1 + op->inner, depth + 1);
    }
}

static void print_variant(Printer *out, const Variant *variant) {
    const Plan *plan = variant->retired;
    for (unsigned size = 0; size < PLAN_SIZES; size++) {
        const Plan *other = variant->plans[size];
        if (other && (!plan || RELAXED_LOAD(other->nanoseconds) >= RELAXED_LOAD(plan->nanoseconds))) plan = other;
    }
    if (!plan) return;
    if (variant->delta == NO_DELTA) print(out, "on all facts");
    else print(out, "on new facts of {l%d}", variant->rule->body.literals[variant->delta].tag);
    print(out, ", for %.0f of %.0f runs and %.3f s:\n", (double)plan->runs, (double)variant->runs,
          1e-9 * (double)RELAXED_LOAD(plan->nanoseconds));
    print_ops(out, plan, plan->ops.items, plan->ops.items + plan->ops.count, 0);
}

size_t dl_describe_plans(const dl_engine *engine, int32_t id, char *text, size_t capacity) {
    const Rule *rule = engine->program.rules.items[id];
    Printer out = {text, 0, capacity};
    print_variant(&out, &rule->whole);
    for (size_t i = 0; i < rule->variants.count; i++) print_variant(&out, rule->variants.items[i]);
    return out.length;
}
