#include "planning/rule.h"

#include "relations/history.h"
#include "relations/shape_records.h"
#include "values/scalar.h"
#include "values/wide.h"

enum { DEEPEST_AGGREGATE = 512 };

typedef struct Decoder {
    Worker *w;
    Rule *rule;
    Words *words;
} Decoder;

static void require(const Decoder *d, bool holds) {
    if (!holds) fail(d->w, DL_BAD_INPUT, "the engine was given a malformed rule");
}

static int32_t take(Decoder *d) {
    require(d, d->words->next != d->words->end);
    return *d->words->next++;
}

static int32_t take_below(Decoder *d, size_t bound) {
    int32_t word = take(d);
    require(d, word >= 0 && (size_t)word < bound);
    return word;
}

/* Whatever is counted takes at least a word each. */
static unsigned take_count(Decoder *d) { return (unsigned)take_below(d, (size_t)(d->words->end - d->words->next)); }

static int take_variable(Decoder *d) {
    int variable = take(d);
    require(d, variable >= NO_VARIABLE && variable < (int)d->rule->variable_count);
    return variable;
}

static int *take_variables(Decoder *d, unsigned count) {
    int *variables = NEW_ARRAY(d->w, int, count + 1);
    for (unsigned i = 0; i < count; i++) variables[i] = take_variable(d);
    return variables;
}

static bool are_all_named(const int *variables, unsigned count) {
    for (unsigned i = 0; i < count; i++)
        if (variables[i] == NO_VARIABLE) return false;
    return true;
}

static bool is_well_formed(const Worker *w, const Literal *literal) {
    size_t code = (size_t)literal->code;
    unsigned count = literal->count;
    bool has_target = literal->target != NO_VARIABLE, has_operands = are_all_named(literal->arguments, count);
    bool is_scalar = literal->type <= DL_SYMBOL;
    switch (literal->kind) {
    case DL_ATOM:
    case DL_NEGATION:
    case DL_PAST_ATOM: return code < w->program->relations.count && count == w->program->relations.items[code]->arity;
    case DL_COMPUTE:
        if ((code == DL_DIV || code == DL_MOD) && count != 2) return false;
        return code < DL_HOST + w->dictionary->functors.count && is_scalar && has_target && has_operands;
    case DL_RANGE: return (count == 2 || count == 3) && is_scalar && has_target && has_operands;
    case DL_TEST: return code <= DL_HAS_TYPE && count == 2 && is_scalar && has_operands;
    case DL_DIFFER: return count % 2 == 0 && has_operands;
    case DL_CONSTRUCT:
        return code < w->dictionary->shapes.count && count == w->dictionary->shapes.items[code]->arity && has_target;
    case DL_AGGREGATE: return code <= DL_COLLECT && count > 0 && has_target;
    }
    return false;
}

static bool may_fault(const Rule *rule, const Literal *literal) {
    if (literal->kind == DL_AGGREGATE) {
        for (unsigned i = 0; i < literal->body.count; i++)
            if (literal->body.literals[i].may_fault) return true;
        return false;
    }
    if (literal->kind == DL_TEST && literal->code == DL_HAS_TYPE) return true;
    if (literal->kind == DL_TEST)
        return (literal->code == DL_MATCH || literal->code == DL_NOT_MATCH) &&
               !rule_is_given(rule, literal->arguments[0]);
    if (literal->kind != DL_COMPUTE || !scalar_is_partial(literal->code, literal->type)) return false;
    bool divides = literal->code == DL_DIV || literal->code == DL_MOD;
    return !(divides && rule->roles[literal->arguments[1]] == DL_CONSTANT && rule->values[literal->arguments[1]]);
}

static bool mentions_any(const Literal *literal, const bool *marked) {
    for (unsigned i = 0; i < literal->count; i++)
        if (literal->arguments[i] != NO_VARIABLE && marked[literal->arguments[i]]) return true;
    return false;
}

static bool mark(const Rule *rule, bool *marked, int variable) {
    if (variable == NO_VARIABLE || marked[variable] || rule_is_given(rule, variable)) return false;
    return marked[variable] = true;
}

static bool mark_arguments(const Rule *rule, bool *marked, const Literal *literal) {
    bool changed = false;
    for (unsigned i = 0; i < literal->count; i++) changed |= mark(rule, marked, literal->arguments[i]);
    return changed;
}

static bool binds_arguments(const Literal *literal) {
    return literal->kind == DL_CONSTRUCT || (literal->kind == DL_TEST && literal->code == DL_EQ);
}

static void mark_bound_by_atoms(const Rule *rule, const Body *body, bool *marked) {
    for (unsigned i = 0; i < body->count; i++)
        if (body->literals[i].kind == DL_ATOM) mark_arguments(rule, marked, &body->literals[i]);
}

/* `q(x), x != 0, y = 10 / x` must not fault, whatever the plan. So what can run without `y` runs first. */
static void find_guards(const Rule *rule, Body *body, bool *tainted, bool *stored) {
    mark_bound_by_atoms(rule, body, stored);
    for (bool changed = true; changed;) {
        changed = false;
        for (unsigned i = 0; i < body->count; i++) {
            const Literal *literal = &body->literals[i];
            if (!literal->may_fault && !mentions_any(literal, tainted)) continue;
            changed |= mark(rule, tainted, literal->target);
            for (unsigned j = 0; binds_arguments(literal) && j < literal->count; j++)
                if (literal->arguments[j] != NO_VARIABLE && !stored[literal->arguments[j]])
                    changed |= mark(rule, tainted, literal->arguments[j]);
        }
    }
    /* In `q(x), x = 10 / x`, or `q(x, y), y = 10 / x, x = 10 / y`, the operands have to come from the atom. */
    for (unsigned i = 0; i < body->count; i++) {
        const Literal *literal = &body->literals[i];
        for (unsigned j = 0; literal->may_fault && j < literal->count; j++)
            if (literal->arguments[j] != NO_VARIABLE && stored[literal->arguments[j]])
                tainted[literal->arguments[j]] = false;
    }
    for (unsigned i = 0; i < body->count; i++) {
        Literal *literal = &body->literals[i];
        literal->guards_faults = !literal->may_fault && !literal->only_for_head && !mentions_any(literal, tainted);
    }
}

static void find_matched_records(const Rule *rule, Body *body, bool *stored) {
    mark_bound_by_atoms(rule, body, stored);
    for (bool changed = true; changed;) {
        changed = false;
        for (unsigned i = 0; i < body->count; i++) {
            Literal *literal = &body->literals[i];
            if (literal->kind != DL_CONSTRUCT || !stored[literal->target]) continue;
            literal->matches_record = true;
            changed |= mark_arguments(rule, stored, literal);
        }
    }
}

static bool is_needed_by_body(const Body *body, const Literal *producer) {
    for (unsigned i = 0; i < body->count; i++) {
        const Literal *literal = &body->literals[i];
        unsigned inputs = literal->count - (literal->kind == DL_CONSTRUCT);
        if (literal->target == producer->target && literal != producer) return true;
        for (unsigned j = 0; j < inputs && !literal->only_for_head; j++)
            if (literal->arguments[j] == producer->target) return true;
    }
    return false;
}

/* Symbols and records last for ever, so those for the head are made only for rows that pass every test. */
static void find_head_values(const Rule *rule, Body *body) {
    for (bool changed = true; changed;) {
        changed = false;
        for (unsigned i = 0; i < body->count; i++) {
            Literal *literal = &body->literals[i];
            bool makes_text = literal->code == DL_CAT || literal->code == DL_SUBSTR || literal->code == DL_TO_STRING;
            bool builds = literal->kind == DL_CONSTRUCT ||
                          (literal->kind == DL_COMPUTE && (makes_text || literal->code == DL_AUTOINC));
            if (!builds || literal->only_for_head || rule_is_given(rule, literal->target) ||
                is_needed_by_body(body, literal))
                continue;
            changed = literal->only_for_head = true;
        }
    }
}

static bool is_wide_arithmetic(const Literal *literal) {
    return literal->kind == DL_COMPUTE && kind_is_wide(literal->type) && literal->code <= DL_LNOT;
}

/* A comparison with a variable may become a search, whose ends are words. */
static bool takes_bits(const Rule *rule, const Literal *literal) {
    if (literal->kind != DL_TEST) return is_wide_arithmetic(literal);
    return kind_is_wide(literal->type) && literal->code >= DL_LT && literal->code <= DL_GE &&
           (rule_is_given(rule, literal->arguments[0]) || rule_is_given(rule, literal->arguments[1]));
}

static bool mentions(const int *variables, unsigned count, int variable) {
    for (unsigned i = 0; i < count; i++)
        if (variables[i] == variable) return true;
    return false;
}

/* `results` are what the body is for: the head's arguments, or an aggregate's. */
static void find_bits(const Rule *rule, Body *body, const int *results, unsigned result_count) {
    for (Literal *producer = body->literals; producer < body->literals + body->count; producer++) {
        if (producer->kind == DL_AGGREGATE) find_bits(rule, &producer->body, producer->arguments, producer->count);
        int target = producer->target;
        producer->keeps_bits = is_wide_arithmetic(producer) && !rule_is_given(rule, target) &&
                               !mentions(results, result_count, target) &&
                               !mentions(producer->arguments, producer->count, target);
        for (const Literal *other = body->literals; producer->keeps_bits && other < body->literals + body->count;
             other++) {
            bool reads = mentions(other->arguments, other->count, target);
            if ((other != producer && other->target == target) ||
                (reads && !(takes_bits(rule, other) && other->type == producer->type)))
                producer->keeps_bits = false;
        }
    }
}

static void classify(Worker *w, const Rule *rule, Body *body, bool is_outermost) {
    size_t count = rule->variable_count;
    bool *marks = NEW_ARRAY(w, bool, 3 * count);
    if (is_outermost) find_head_values(rule, body);
    find_matched_records(rule, body, marks);
    for (unsigned i = 0; i < body->count; i++) {
        Literal *record = &body->literals[i];
        if (record->matches_record && record->count <= MAX_ARITY)
            record->relation = shape_relation(w, w->dictionary->shapes.items[record->code]);
    }
    find_guards(rule, body, marks + count, marks + 2 * count);
    heap_free(w, marks, 3 * count * sizeof *marks);
}

static Body take_body(Decoder *d, unsigned depth) {
    require(d, depth <= DEEPEST_AGGREGATE);
    unsigned written = take_count(d);
    Body body = {NEW_ARRAY(d->w, Literal, d->rule->action == DL_QUERY ? 2 * written : written), 0, false};
    for (unsigned i = 0; i < written; i++) {
        Literal *literal = &body.literals[body.count++];
        literal->kind = (dl_literal)take_below(d, DL_AGGREGATE + 1);
        literal->code = take(d);
        literal->type = (dl_kind)take_below(d, d->w->dictionary->types.count);
        literal->tag = take(d);
        literal->target = take_variable(d);
        literal->count = take_count(d);
        literal->arguments = take_variables(d, literal->count);
        require(d, is_well_formed(d->w, literal));
        require(d, literal->kind != DL_PAST_ATOM || d->rule->action == DL_QUERY);
        if (literal->kind <= DL_PAST_ATOM) literal->relation = d->w->program->relations.items[literal->code];
        if (literal->kind == DL_CONSTRUCT) literal->arguments[literal->count++] = literal->target;
        if (literal->kind == DL_AGGREGATE) literal->body = take_body(d, depth + 1);
        if (literal->kind == DL_COMPUTE && literal->code == DL_AUTOINC) d->rule->numbers_rows = true;
        body.has_comparisons |= literal->kind == DL_TEST && literal->code >= DL_LT && literal->code <= DL_GE;
        literal->may_fault = may_fault(d->rule, literal);
        if (literal->kind == DL_PAST_ATOM) {
            body.literals[body.count++] = *literal;
            literal->kind = DL_ATOM;
            literal->target = NO_VARIABLE;
            literal->relation = history_relation(d->w, literal->relation);
        }
    }
    classify(d->w, d->rule, &body, depth == 0);
    return body;
}

Rule *rule_decode(Worker *w, Words *words) {
    Rule *rule = NEW(w, Rule);
    Decoder d = {w, rule, words};
    rule->variable_count = take_count(&d);
    rule->roles = NEW_ARRAY(w, uint8_t, rule->variable_count);
    rule->values = NEW_ARRAY(w, Value, rule->variable_count);
    for (unsigned i = 0; i < rule->variable_count; i++) {
        rule->roles[i] = (uint8_t)take_below(&d, DL_PARAMETER + 1);
        rule->values[i] = take(&d);
    }
    rule->action = (dl_action)take_below(&d, DL_QUERY + 1);
    rule->head = w->program->relations.items[take_below(&d, w->program->relations.count)];
    rule->head_arguments = take_variables(&d, rule->head->arity);
    require(&d, are_all_named(rule->head_arguments, rule->head->arity));
    rule->body = take_body(&d, 0);
    find_bits(rule, &rule->body, rule->head_arguments, rule->head->arity);
    rule->whole = (Variant){.rule = rule, .delta = NO_DELTA};
    return rule;
}
