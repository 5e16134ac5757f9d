/*
 * A draft is a plan under construction: which literals are done, what is known of each variable, and the
 * estimated rows and cost so far. The planner tries moves on copies of it, and then replays the best ones
 * with `plan` set, which makes the same code write the operations.
 *
 * A variable is unbound, then perhaps a set of candidates that atoms narrow by intersection, then a value.
 * It stays a set to the end if nothing needs its single values.
 */
#ifndef DL_DRAFT_H
#define DL_DRAFT_H

#include <math.h>

#include "planning/plan.h"

typedef enum { UNBOUND, CANDIDATES, BOUND } Status;

typedef struct Binding {
    uint8_t status;
    uint8_t result_uses; /* in the head, or as the aggregate's value */
    uint16_t uses;       /* in literals that are not done */
    Reg reg;
    float size;    /* of the candidates */
    float domain;  /* how many values it takes over all rows */
    float skew;    /* how many times more often than on average a row meets its value in another row */
    float sharing; /* see estimate_sharing */
} Binding;

typedef struct Progress {
    uint64_t narrowed; /* the columns of an atom whose variables it has given candidates */
    uint64_t vouched;  /* those, and the columns that were bound then: rows are known to match them */
    bool done;
} Progress;

struct Draft;

/* What is being planned: a rule's body, or an aggregate's. */
typedef struct Problem {
    Worker *w;
    Rule *rule;
    const Body *body;
    const Literal *aggregate;
    int delta;
    double expected_runs; /* over which the cost of building an index is spread */
    double trust;         /* in the estimates of what joins filter out, from 1 down to 0 */
    const Variant *variant;
    Plan *plan;
    /* The planner's search. It writes the operations of an aggregate's nest, and returns their cost. */
    double (*plan_aggregate)(const struct Draft *outer, const Literal *aggregate);
} Problem;

typedef struct Draft {
    const Problem *problem;
    double rows, cost;
    unsigned loops, literals_left, guards_left, head_values_left;
    bool is_gathering;
    double outer_rows, gathered_rows;
    unsigned nest; /* the position of the gathering operation */
    Binding *variables;
    Progress *literals;
} Draft;

typedef enum {
    MOVE_SCAN,   /* read the table of an atom whose sets are in `column`, or its base table if that is negative */
    MOVE_LOOKUP, /* take or narrow the candidates for an atom's `column`, given its bound columns */
    MOVE_LIST,   /* bind all of an atom's other columns, given the bound ones; `column` masks those only to test */
    MOVE_RANGE,
    MOVE_EXPAND, /* go through the candidates of a variable */
    MOVE_GATHER, /* run the rest for each row, and unite what it finds for the head's set */
    MOVE_FORCE,  /* do a literal that would rather wait, because nothing else can be done */
} MoveKind;

typedef struct Move {
    MoveKind kind;
    int subject; /* a literal, or a variable */
    int column;
} Move;

typedef VECTOR(Move) Moves;

/* Drafts live in the worker's scratch arena. `outer` is the enclosing rule's, for an aggregate. */
Draft draft_start(const Problem *problem, const Draft *outer);
Draft draft_clone(const Draft *draft);
void draft_assign(Draft *to, const Draft *from);

/* Does every literal that needs no choice. */
void draft_settle(Draft *draft);
/* Does one, if any is ready. `even_if_early` overrides the order that keeps faults and allocations late. */
bool draft_settle_one(Draft *draft, bool even_if_early);
void draft_list_moves(const Draft *draft, Moves *moves);
/* Makes the move, and settles. */
void draft_move(Draft *draft, Move move);
/* Once no literal is left: writes the head, or folds the aggregate. */
void draft_finish(Draft *draft);

/* The rest is for the files that implement drafts. */

/* Estimated nanoseconds. */
enum {
    COST_STEP = 2,
    COST_ROW = 4,
    COST_PROBE = 12,
    COST_EMIT = 35,
    COST_INTERN = 40,
    COST_NEST = 25,
    COST_COLD_START = 50
};

/* Going through the same facts again for each row is ruinous if an estimate is too low, so it has to win by a margin.
 */
enum { PRODUCT_RISK = 12 };

static inline double cost_of_set(double size) { return 20 + size / 4; }

/* Most plans are made with full trust, and then the exponent is a half. */
static inline double power(double base, double exponent) { return exponent == 0.5 ? sqrt(base) : pow(base, exponent); }

static inline Status status_of(const Draft *draft, int variable) { return (Status)draft->variables[variable].status; }
static inline bool counts_solutions(const Draft *draft) {
    return draft->problem->aggregate || draft->problem->rule->numbers_rows;
}

Reg draft_new_reg(const Draft *draft, bool is_set, int variable);
/* The register of a variable that is bound or has candidates. */
Reg draft_read(const Draft *draft, int variable);
void draft_append(const Draft *draft, Op op);
/* Appends a copy of an Op, if operations are being written. The search writes none, and should not pay to make them. */
#define draft_emit(draft, ...) ((draft)->problem->plan ? draft_append(draft, __VA_ARGS__) : (void)0)

#define REGS(...) ((Regs){(Reg[]){__VA_ARGS__}, sizeof((Reg[]){__VA_ARGS__}) / sizeof(Reg)})

/* The share of rows to expect after a join that would keep `share` of them if its columns were independent. */
double draft_survivors(const Draft *draft, double share);

/* These test the variable instead if it is bound already, and then leave `rows` to the caller. */
void draft_bind_value(Draft *draft, int variable, Reg reg, double domain);
void draft_bind_set(Draft *draft, int variable, Reg reg, double size, double domain, double sharing);
void draft_subtract(Draft *draft, int variable, Reg reg);
void draft_expand(Draft *draft, int variable);
void draft_mark_done(Draft *draft, unsigned literal);

/* Atoms, and the records that are looked up like them. */
bool atom_settle(Draft *draft, unsigned literal);
void atom_list_moves(const Draft *draft, unsigned literal, Moves *moves);
void atom_move(Draft *draft, Move move);

/* Comparisons of a variable's candidates with values that are bound. */
bool range_settle_one(Draft *draft);
bool range_could_restrict(const Draft *draft, int variable);
/* Tells the search that gave these candidates, if it is the last operation, that only a part of them is read. */
void range_narrow_to(const Draft *draft, Reg candidates, RangePart part);

bool head_can_gather(const Draft *draft);
void head_start_gathering(Draft *draft);

#endif
