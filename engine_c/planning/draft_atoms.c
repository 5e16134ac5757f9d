/* The ways to read an atom, and what each is expected to cost and to yield. */
#include <math.h>

#include "planning/draft.h"
#include "planning/feedback.h"
#include "planning/statistics.h"

enum {
    COST_INDEXING = 35,
    COST_NEW_INDEX = 50000,
    COST_DELTA_INDEX = 300,
    COST_PROVIDER = 200,
    MOST_COLUMNS_FOR_TRIES = 4
};
enum { COLD_INDEXING = 3 }; /* how much more a fact costs in an index that starts from nothing each round */
enum { ROWS_TO_COME = 30, EXPECTED_GROWTH = 2, LONGEST_PAYBACK = 32 /* runs */ };
static const double UPKEEP_SHARE = 0.5;

typedef struct Atom {
    Draft *draft;
    unsigned index;
    Literal *literal;
    Store *store;
    uint64_t all, needed, bound, constant; /* masks of columns */
} Atom;

/* What a row finds in an atom. */
typedef struct Yield {
    double hit_rate, size;
} Yield;

static Atom view(const Draft *draft, unsigned index) {
    const Problem *problem = draft->problem;
    Literal *literal = &problem->body->literals[index];
    Relation *relation = literal->relation;
    Atom atom = {.draft = (Draft *)draft, .index = index, .literal = literal, .all = low_bits(literal->count)};
    atom.store = (int)index == problem->delta ? &relation->delta : &relation->total;
    for (unsigned column = 0; column < literal->count; column++) {
        int variable = literal->arguments[column];
        if (variable == NO_VARIABLE) continue;
        atom.needed |= bit(column);
        if (status_of(draft, variable) == BOUND) atom.bound |= bit(column);
        if (problem->rule->roles[variable] == DL_CONSTANT) atom.constant |= bit(column);
    }
    return atom;
}

static Binding *binding_at(const Atom *atom, uint64_t column) {
    return &atom->draft->variables[atom->literal->arguments[column]];
}

static double distinct(const Atom *atom, uint64_t columns) {
    return estimate_distinct(atom->draft->problem->w, atom->store, columns);
}

static double domain_of(const Atom *atom, uint64_t column) {
    return estimate_distinct(atom->draft->problem->w, &atom->store->relation->total, bit(column));
}

static double skew_of(const Atom *atom, uint64_t columns, uint64_t counted) {
    Worker *w = atom->draft->problem->w;
    const Relation *relation = atom->store->relation;
    if (columns == counted) return 1;
    return MAX(estimate_agreement(w, relation, columns, counted) * estimate_distinct(w, &relation->total, columns), 1);
}

/* `counted` are the columns that tell the rows apart, once this one is bound. */
static void note_skew(const Atom *atom, uint64_t column, uint64_t counted) {
    Binding *binding = binding_at(atom, column);
    double skew = skew_of(atom, bit(column), counted | bit(column));
    binding->skew = (float)MAX(binding->skew, skew);
}

/* How many values of the `wanted` columns go with those that are bound. */
static Yield yield_of(const Atom *atom, uint64_t wanted) {
    const Problem *problem = atom->draft->problem;
    uint64_t joined = atom->bound & ~atom->constant;
    double tuples = distinct(atom, atom->bound | wanted), keys = distinct(atom, atom->bound), widest = 1;
    if (atom->constant) {
        keys = joined ? MAX(keys * estimate_constant_share(problem->rule, atom->literal, atom->bound), 1) : 1;
        tuples *= estimate_constant_share(problem->rule, atom->literal, atom->bound | wanted);
    }
    uint64_t vouched = atom->draft->literals[atom->index].vouched;
    EACH_BIT(column, joined & ~vouched) widest = MAX(widest, binding_at(atom, column)->domain);
    double size = MAX(tuples / keys, 1), skew = INFINITY;
    EACH_BIT(column, joined) skew = MIN(skew, binding_at(atom, column)->skew);
    /* Only if both sides are skewed can the same few values be frequent in both. */
    if (joined && wanted && skew > 1)
        size *= power(MIN(skew, skew_of(atom, joined, joined | wanted)), 1 - problem->trust / 2);
    double hit_rate = atom->bound & ~vouched ? draft_survivors(atom->draft, keys / widest) : 1;
    return (Yield){hit_rate, MAX(MIN(size, MAX(tuples, 1)), feedback_size(atom->literal, atom->bound, wanted))};
}

/* An equivalence is its own transpose. */
static bool is_mirrored(const Atom *atom, uint64_t key_mask, int value_column) {
    return atom->store->relation->storage == DL_EQUIVALENCE && key_mask == 2 && value_column == 0;
}

/* While facts can still be removed, a projection could not tell when to forget one. */
static bool can_index(const Atom *atom, uint64_t key_mask, int value_column) {
    const Relation *relation = atom->store->relation;
    if (store_is_virtual(atom->store)) return value_column != AS_LIST;
    if (value_column == AS_LIST || store_is_delta(atom->store) || !relation->is_erasable || !relation->is_growing)
        return true;
    return (key_mask | bit((unsigned)value_column)) == atom->all;
}

static double cost_of_index(const Atom *atom, uint64_t key_mask, int value_column) {
    if (is_mirrored(atom, key_mask, value_column)) return cost_of_index(atom, 1, 1);
    if (store_is_virtual(atom->store)) return atom->draft->rows * COST_PROVIDER;
    const Table *base = atom->store->base, *index = store_find_index(atom->store, key_mask, value_column);
    const Relation *relation = atom->store->relation;
    bool built = index && index->built;
    if (built && !store_is_delta(atom->store) && (index == base || !relation->is_growing)) return 0;
    double facts = estimate_facts(atom->store), rows = distinct(atom, base->key_mask);
    bool keeps_sets =
        RELAXED_LOAD(base->keys) && value_column != AS_LIST && !(key_mask & bit((unsigned)base->value_column));
    double cost = COST_INDEXING * (keeps_sets ? rows : facts);
    if (keeps_sets && value_column == base->value_column) cost += cost_of_set(facts * estimate_sharing(relation));
    if (store_is_delta(atom->store))
        return COST_DELTA_INDEX + (key_mask == base->key_mask && keeps_sets ? COST_PROBE * rows : COLD_INDEXING * cost);
    /* Keeping an index up to date costs, over as many rounds again, about what building it did; other plans share that.
     */
    double runs = atom->draft->problem->expected_runs;
    if (built) return cost * UPKEEP_SHARE / runs;
    return (COST_NEW_INDEX + cost * (relation->is_growing ? EXPECTED_GROWTH : 1)) / MIN(runs, LONGEST_PAYBACK);
}

static Table *use_index(const Atom *atom, uint64_t key_mask, int value_column) {
    const Problem *problem = atom->draft->problem;
    double cost = cost_of_index(atom, key_mask, value_column);
    atom->draft->cost += cost;
    if (!problem->plan) return NULL;
    problem->plan->indexing_cost += cost;
    return is_mirrored(atom, key_mask, value_column) ? store_index(problem->w, atom->store, 1, 1)
                                                     : store_index(problem->w, atom->store, key_mask, value_column);
}

static Reg look_up(const Atom *atom, uint64_t key_mask, int value_column, Presence presence, Table **table) {
    Draft *draft = atom->draft;
    Reg key[MAX_ARITY],
        found =
            draft_new_reg(draft, true, value_column == AS_LIST ? NO_VARIABLE : atom->literal->arguments[value_column]);
    unsigned count = 0;
    *table = use_index(atom, key_mask, value_column);
    EACH_BIT(column, key_mask) key[count++] = draft_read(draft, atom->literal->arguments[column]);
    draft_emit(draft, (Op){.kind = OP_LOOKUP,
                           .code = (int32_t)presence,
                           .table = *table,
                           .literal = atom->literal,
                           .in = {key, count},
                           .out = REGS(found)});
    draft->cost += COST_COLD_START + draft->rows * (count ? COST_PROBE : COST_STEP);
    return found;
}

static double sharing_of(const Atom *atom, uint64_t key_mask, int value_column) {
    const Table *base = atom->store->base;
    if (!key_mask) return 0;
    return value_column == base->value_column || is_mirrored(atom, key_mask, value_column)
               ? MAX(estimate_sharing(atom->store->relation), 0.05)
               : 1;
}

/* Tests an atom whose columns are all bound or `_`, through whichever index is cheapest. */
static void check(const Atom *atom) {
    Draft *draft = atom->draft;
    int best = AS_LIST;
    double least = INFINITY;
    for (int column = (int)atom->literal->count; column-- > (atom->bound == atom->all ? 0 : AS_LIST);) {
        uint64_t key_mask = column == AS_LIST ? atom->bound : atom->bound & ~bit((unsigned)column);
        if (!can_index(atom, key_mask, column)) continue;
        /* Of new indexes, the one with the fewest keys is the smallest. */
        double cost = cost_of_index(atom, key_mask, column) * (key_mask == atom->bound ? 1.2 : 1);
        if (cost < least) least = cost, best = column;
    }
    bool negated = atom->literal->kind == DL_NEGATION, by_key = best == AS_LIST || !(atom->bound & bit((unsigned)best));
    Presence presence = negated ? MUST_NOT_EXIST : MUST_EXIST;
    Table *table;
    if (by_key) {
        look_up(atom, atom->bound, best, presence, &table);
    } else {
        Reg set = look_up(atom, atom->bound & ~bit((unsigned)best), best, negated ? MAY_EXIST : MUST_EXIST, &table);
        Reg value = draft_read(draft, atom->literal->arguments[best]);
        draft_emit(draft, (Op){.kind = OP_MEMBER, .code = (int32_t)presence, .in = REGS(set, value)});
        draft->cost += draft->rows * COST_ROW;
    }
    draft->rows *= negated ? 0.7 : yield_of(atom, 0).hit_rate;
}

bool atom_settle(Draft *draft, unsigned index) {
    const Literal *literal = &draft->problem->body->literals[index];
    int open = -1;
    for (unsigned column = 0; column < literal->count; column++) {
        int variable = literal->arguments[column];
        if (variable == NO_VARIABLE || status_of(draft, variable) == BOUND) continue;
        if (open >= 0 || literal->kind != DL_NEGATION || status_of(draft, variable) != CANDIDATES) return false;
        open = (int)column;
    }
    Atom atom = view(draft, index);
    if (open < 0) {
        check(&atom);
        return true;
    }
    double one_by_one = draft->rows * binding_at(&atom, (unsigned)open)->size * COST_PROBE;
    if (!can_index(&atom, atom.bound, open) || (atom.bound && cost_of_index(&atom, atom.bound, open) > one_by_one))
        return false;
    Table *table;
    draft_subtract(draft, literal->arguments[open], look_up(&atom, atom.bound, open, MAY_EXIST, &table));
    return true;
}

static void offer(const Atom *atom, Moves *moves, MoveKind kind, int column) {
    PUSH(atom->draft->problem->w, *moves, (Move){kind, (int)atom->index, column});
}

/* A list that is there already, by all or some of the bound columns, saves building another index. */
static void offer_lists(const Atom *atom, Moves *moves, bool may_build) {
    if (may_build) offer(atom, moves, MOVE_LIST, 0);
    for (const Table *index = atom->store->base->next; index; index = index->next) {
        uint64_t tested = atom->bound & ~index->key_mask;
        bool fits = table_is_list(index) && index->built && index->key_mask && !(index->key_mask & ~atom->bound);
        if (fits && tested <= INT32_MAX && (tested || !may_build)) offer(atom, moves, MOVE_LIST, (int)tested);
    }
}

void atom_list_moves(const Draft *draft, unsigned index, Moves *moves) {
    if (!draft->problem->body->literals[index].relation) return;
    Atom atom = view(draft, index);
    uint64_t open = atom.needed & ~atom.bound;
    unsigned open_count = bit_count(open);
    bool is_record = atom.literal->kind == DL_CONSTRUCT, is_narrow = open_count <= MOST_COLUMNS_FOR_TRIES;
    if (is_record && !(atom.bound & ~atom.constant)) return;
    /* Reading whole tuples would test again the candidates that the atom itself gave. */
    uint64_t narrowed = draft->literals[index].narrowed & open;
    if (store_is_virtual(atom.store)) {
        /* A provider gives one column at a time. */
        EACH_BIT(column, open)
            if (open_count == 1 || !narrowed) offer(&atom, moves, MOVE_LOOKUP, (int)column);
        return;
    }
    if (!is_record && !narrowed) offer(&atom, moves, MOVE_SCAN, -1);
    if (atom.bound && open && !narrowed)
        offer_lists(&atom, moves,
                    open_count > 1 || !can_index(&atom, atom.bound, __builtin_ctzll(open)) || atom.needed != atom.all);
    bool can_start = is_narrow && (atom.bound || store_is_delta(atom.store));
    EACH_BIT(column, open) {
        bool has_candidates = binding_at(&atom, column)->status == CANDIDATES;
        bool is_searched = range_could_restrict(draft, atom.literal->arguments[column]);
        bool is_useful = open_count == 1 ||
                         (!(narrowed & bit(column)) && (has_candidates || ((can_start || is_searched) && !narrowed)));
        if (is_useful && can_index(&atom, atom.bound, (int)column)) offer(&atom, moves, MOVE_LOOKUP, (int)column);
        bool is_base = atom.needed == atom.all && (int)column == atom.store->base->value_column &&
                       RELAXED_LOAD(atom.store->base->keys);
        if (!atom.bound && open_count > 1 && is_narrow && !is_base && !narrowed &&
            can_index(&atom, atom.needed & ~bit(column), (int)column))
            offer(&atom, moves, MOVE_SCAN, (int)column);
    }
}

/* Binds the columns that a loop yields as values, in the order of the table's columns. */
static void bind_columns(const Atom *atom, uint64_t columns, const Reg *regs) {
    EACH_BIT(column, columns) {
        Reg reg = *regs++;
        if (!(atom->needed & bit(column))) continue;
        draft_bind_value(atom->draft, atom->literal->arguments[column], reg, domain_of(atom, column));
        note_skew(atom, column, columns | atom->bound);
    }
}

static unsigned new_regs(const Atom *atom, uint64_t columns, Reg *regs) {
    unsigned count = 0;
    EACH_BIT(column, columns)
        regs[count++] =
            atom->needed & bit(column) ? draft_new_reg(atom->draft, false, atom->literal->arguments[column]) : NO_REG;
    return count;
}

static void scan(const Atom *atom, int column) {
    Draft *draft = atom->draft;
    Table *table = atom->store->base;
    /* Unmerged input may repeat a fact. */
    bool needs_building = column >= 0 || (counts_solutions(draft) && !store_is_delta(atom->store));
    uint64_t key_mask = column >= 0 ? atom->needed & ~bit((unsigned)column) : table->key_mask;
    if (column < 0) column = table->value_column;
    double rows = needs_building || RELAXED_LOAD(table->keys) ? distinct(atom, key_mask) : estimate_facts(atom->store);
    if (key_mask != table->key_mask)
        rows = MAX(rows, MIN(feedback_size(atom->literal, 0, key_mask), estimate_facts(atom->store)));
    double size = MAX(distinct(atom, key_mask | bit((unsigned)column)) / rows, 1);
    /* A plan outlives the round in which a relation has its first few facts. */
    if (atom->store->relation->is_growing && !store_is_delta(atom->store)) rows += ROWS_TO_COME;
    if (needs_building) table = use_index(atom, key_mask, column);
    Reg regs[MAX_ARITY];
    unsigned count = new_regs(atom, key_mask, regs);
    regs[count] = draft_new_reg(draft, true, atom->literal->arguments[column]);
    draft_emit(draft, (Op){.kind = OP_SCAN,
                           .code = needs_building ? SCAN_BUILT : SCAN_AS_IS,
                           .table = table,
                           .literal = atom->literal,
                           .out = {regs, count + 1}});
    double before = draft->rows;
    double risk = draft->loops ? PRODUCT_RISK : 1;
    draft->loops += rows > 1;
    draft->cost += risk * MAX(before, 1) * (rows * COST_ROW + MIN(rows, SHARDS) * COST_ROW + 20);
    draft->rows *= rows;
    if (atom->bound) {
        draft->cost += draft->rows * COST_STEP;
        Yield yield = yield_of(atom, key_mask & ~atom->bound);
        draft->rows = before * MIN(rows, yield.hit_rate * yield.size);
    }
    bind_columns(atom, key_mask, regs);
    if (!(atom->needed & bit((unsigned)column))) return;
    draft_bind_set(draft, atom->literal->arguments[column], regs[count], size, domain_of(atom, (unsigned)column),
                   sharing_of(atom, key_mask, column));
    note_skew(atom, (unsigned)column, key_mask);
}

static void read_list(const Atom *atom, uint64_t tested) {
    Draft *draft = atom->draft;
    Atom keyed = *atom;
    keyed.bound &= ~tested;
    keyed.constant &= ~tested;
    uint64_t listed = atom->all & ~keyed.bound;
    Yield yield = yield_of(&keyed, listed), passing = tested ? yield_of(atom, listed & ~tested) : yield;
    double rows = draft->rows;
    Table *table;
    Reg list = look_up(atom, keyed.bound, AS_LIST, MUST_EXIST, &table), regs[MAX_ARITY];
    draft->rows *= yield.hit_rate;
    unsigned count = new_regs(atom, listed, regs);
    draft_emit(draft, (Op){.kind = OP_UNLIST, .table = table, .in = REGS(list), .out = {regs, count}});
    draft->cost += draft->rows * (COST_ROW + yield.size * COST_ROW);
    draft->rows *= yield.size;
    bind_columns(atom, listed, regs);
    draft->rows = MIN(draft->rows, rows * passing.hit_rate * passing.size);
}

static void narrow(const Atom *atom, int column) {
    Draft *draft = atom->draft;
    Yield yield = yield_of(atom, bit((unsigned)column));
    Table *table;
    Reg set = look_up(atom, atom->bound, column, MUST_EXIST, &table);
    draft->rows *= yield.hit_rate;
    Progress *progress = &draft->literals[atom->index];
    double rows = draft->rows, size = MIN(yield.size, binding_at(atom, (unsigned)column)->size);
    draft_bind_set(draft, atom->literal->arguments[column], set, yield.size, domain_of(atom, (unsigned)column),
                   sharing_of(atom, atom->bound, column));
    if (progress->narrowed & bit((unsigned)column)) {
        draft->rows = rows;
        binding_at(atom, (unsigned)column)->size = (float)size;
    }
    note_skew(atom, (unsigned)column, atom->bound);
    progress->narrowed |= bit((unsigned)column);
    progress->vouched |= atom->bound | bit((unsigned)column);
}

void atom_move(Draft *draft, Move move) {
    Atom atom = view(draft, (unsigned)move.subject);
    if (move.kind == MOVE_SCAN) scan(&atom, move.column);
    else if (move.kind == MOVE_LIST) read_list(&atom, (uint64_t)move.column);
    else narrow(&atom, move.column);
    if (move.kind != MOVE_LOOKUP || bit_count(atom.needed & ~atom.bound) == 1) draft_mark_done(draft, atom.index);
}
