/*
 * A plan is a pipeline of operations on batches of rows. A register is a column of the batch, and holds
 * values or sets. A loop makes new rows from each of its own; any other operation fills a register, drops
 * rows, or both. The last one consumes them.
 */
#ifndef DL_PLAN_H
#define DL_PLAN_H

#include "planning/rule.h"
#include "values/ordering.h"

typedef uint32_t Reg;

/* Register 0 stands for none. */
#define NO_REG ((Reg)0)
#define SET_REG ((Reg)1 << 31)
/* Holds the 64 bits of a long or a double that only arithmetic reads, and that so needs no id. */
#define BITS_REG ((Reg)3 << 30)

static inline bool reg_is_set(Reg reg) { return (reg & BITS_REG) == SET_REG; }
static inline bool reg_is_bits(Reg reg) { return (reg & BITS_REG) == BITS_REG; }
static inline bool reg_is_word(Reg reg) { return !(reg & BITS_REG); }
static inline uint32_t reg_number(Reg reg) { return reg & ~BITS_REG; }

typedef enum {
    /* loops */
    OP_SCAN,   /* out: the key and the set of each row of `table`; code: whether it must be built */
    OP_EXPAND, /* in: a set; out: each of its values */
    OP_UNLIST, /* in: a list of `table`; out: each of its tuples */
    OP_RANGE,  /* in: the bounds and the step; out: each value */
    /* steps */
    OP_CONSTANT, /* out: the variable `code` of the rule */
    OP_LOOKUP,   /* in: a key of `table`; out: its set or list; code: a Presence */
    OP_MEMBER,   /* in: a set and a value; code: a Presence */
    OP_COMBINE,  /* in: two sets, or a set and a value; out: a set; code: a SetOperation */
    OP_BETWEEN,  /* in: a set, a lower and an upper bound; out: a set; code: which bounds are STRICT */
    OP_TEST,     /* in: two values; code: a dl_test */
    OP_IN_RANGE, /* in: a value, the bounds and the step */
    OP_DIFFER,   /* in: two tuples */
    OP_COMPUTE,  /* in: the arguments; out: the result of `literal` */
    OP_YIELD,    /* the same, for an operator that gives a set of results */
    OP_PACK,     /* in: the fields; out: the record of shape `code`, which is made if need be */
    OP_FIND,     /* the same, but drops the row if there is no such record */
    OP_UNPACK,   /* in: a record; out: its fields, if it has the shape `code` */
    OP_ROUND,    /* in: a fact of `literal`'s relation; out: its round */
    OP_NEST,     /* runs the next `inner` operations; out: what their last one gathered for each row */
    /* ends */
    OP_UNITE, /* in: a set or a value */
    OP_FOLD,  /* in: the aggregate's value, set or none, and then sets whose sizes multiply the row */
    OP_EMIT,  /* in: a row of `table`; at most one register of its key is a set */
} OpKind;

typedef enum { MUST_EXIST, MUST_NOT_EXIST, MAY_EXIST } Presence;
enum { STRICT_LOWER = 1, STRICT_UPPER = 2 };
enum { SCAN_AS_IS, SCAN_BUILT };

typedef struct Regs {
    Reg *items;
    unsigned count;
} Regs;

typedef struct Op {
    OpKind kind;
    int32_t code;
    dl_kind type;
    bool remembers; /* OP_COMBINE and OP_NEST: the same inputs are likely to come again; OP_BETWEEN: `orderings` is an
                       index's */
    bool is_unread; /* OP_COMBINE and OP_BETWEEN: all that matters is whether the result is empty */
    RangePart part; /* OP_BETWEEN */
    Orderings *orderings; /* the same, by worker */
    unsigned inner;
    Regs in, out;
    Regs kept;                     /* a step: what later operations read, and so what dropping rows must move */
    Regs carried_from, carried_to; /* a loop or nest: what later or inner operations read, and its new registers */
    Reg origin;                    /* a nest and its end: which of the nest's rows each inner row comes from */
    Table *table;
    const Literal *literal;
    double rows;               /* the planner's estimate of how many come in */
    _Atomic uint64_t rows_met; /* how many did, over all runs */
    atomic_bool mostly_hits;   /* OP_LOOKUP: as the last sizeable batch did, so that the table's filter is no help */
    _Atomic uint32_t fruitless_batches; /* OP_NEST: in a row, in which nothing was remembered */

    unsigned fusable;          /* how many steps from this one could be one compiled kernel; see fusion.h */
    double saving;             /* what that would save, in nanoseconds a row */
    double forgone_when_asked; /* see staging.h */
    _Atomic(dl_kernel) kernel;
} Op;

static inline bool op_is_loop(const Op *op) { return op->kind <= OP_RANGE; }

typedef struct Plan {
    Rule *rule;
    VECTOR(Op) ops;
    VECTOR(int) variables;       /* for each register, the variable whose value or candidates it holds, if any */
    const Op *split;             /* the loop whose range parallel tasks divide, if any */
    uint64_t opening, signature; /* hashes of its first move, and of them all */
    double cost, indexing_cost;  /* estimated, in nanoseconds; the first includes the second */
    uint64_t stamp;              /* renewed for each run, to retire what OP_NEST remembered */
    double delta_facts;          /* that the estimate was for */
    uint64_t delta_keys;
    double expected; /* the estimate for joining, scaled to the last run's delta */
    _Atomic uint64_t
        spent; /* by the last run, counted in the planner's units so that it does not depend on the clock */
    uint64_t last_spent, ever_spent;
    atomic_bool abandoned;
    bool has_orderings;
    _Atomic uint64_t nanoseconds; /* over all runs, when profiling */
    uint64_t runs;
    Arena memory;

    uint64_t made_at_run;
    uint64_t revision, resumptions;
    uint64_t *facts_then; /* for each literal of the body */
} Plan;

Reg plan_add_register(Worker *w, Plan *plan, bool is_set, int variable);
/* Gives each loop its own registers, lists what each operation must keep, and chooses the split. */
void plan_finish(Worker *w, Plan *plan);
/* Before a run. */
void plan_forget_orderings(Worker *w, Plan *plan);
void plan_free(Worker *w, Plan *plan);
void rule_free_plans(Worker *w, Rule *rule);

#endif
