/* Rules as the planner reads them. engine.h describes the words that they are decoded from. */
#ifndef DL_RULE_H
#define DL_RULE_H

#include "relations/relation.h"

enum { NO_VARIABLE = -1, NO_DELTA = -1, PLAN_SIZES = 12 };

typedef struct Body {
    struct Literal *literals;
    unsigned count;
    bool has_comparisons;
} Body;

/* How many values of the `wanted` columns of an atom a run found for each row, given the `bound` ones. */
typedef struct Lesson {
    uint64_t bound, wanted;
    double size;
} Lesson;

/* A DL_PAST_ATOM is decoded as a DL_ATOM and then itself, which only looks up the round. */
typedef struct Literal {
    dl_literal kind;
    int32_t code, tag;
    dl_kind type;
    int target;
    unsigned count;
    int *arguments; /* a DL_CONSTRUCT has its target here too, after the fields */
    Relation *relation;
    Body body;

    bool may_fault;
    bool guards_faults;  /* it needs nothing from a literal that may fault, so it runs before them all */
    bool only_for_head;  /* it builds a value that nothing else in the body needs */
    bool matches_record; /* its record is part of a stored fact, so it is never made here */
    bool keeps_bits;     /* its result is a long or a double that only arithmetic reads */

    uint64_t sampled;          /* the sample in which these were measured */
    double constant_shares[2]; /* among facts, and among keys */
    VECTOR(Lesson) lessons;
} Literal;

/* How many times its estimate a plan that opened with this move has lately cost. */
typedef struct Overrun {
    uint64_t opening;
    double factor;
} Overrun;

/* See feedback_consider_trial. */
typedef struct Trial {
    uint64_t next_run;  /* the earliest at which to make another */
    uint64_t to_beat;   /* what the incumbent would spend on the run in progress; 0 when no trial is on */
    uint64_t incumbent; /* its signature */
} Trial;

/* A rule with one atom reading a delta, or none. Deltas vary wildly, so each size of delta has its own plan. */
typedef struct Variant {
    struct Rule *rule;
    int delta;
    uint64_t runs, spent;
    unsigned surprises, restarts; /* see feedback.h */
    bool expects_sharing;         /* its plans take for granted that a gather meets the same large sets again */
    Trial trial;
    VECTOR(Overrun) overruns;
    double last_facts;    /* in the delta of its latest run */
    uint64_t revision;    /* plans of an earlier one are out of date */
    struct Plan *running; /* the plan of its latest run */
    struct Plan *plans[PLAN_SIZES];
    struct Plan *retired; /* when profiling, the one that took longest of those that were replaced */
} Variant;

typedef struct Rule {
    int32_t id;
    dl_action action;
    unsigned variable_count;
    uint8_t *roles; /* a dl_variable for each */
    Value *values;  /* of constants and parameters */
    Relation *head;
    int *head_arguments;
    Body body;
    bool numbers_rows; /* it calls autoinc(), so every solution counts */
    Variant whole;
    VECTOR(Variant *) variants;

    uint64_t rounds, last_round;
    uint32_t kernels;
    double forgone; /* nanoseconds that compiling would have saved since it last was */
    double planning_seconds;
    _Atomic uint64_t nanoseconds, derived;
} Rule;

/* What the host has declared, by id. */
typedef struct Program {
    VECTOR(Relation *) relations;
    VECTOR(Rule *) rules;
    uint64_t resumptions; /* plans from before the last are out of date */
} Program;

typedef struct Words {
    const int32_t *next, *end;
} Words;

/* Takes one rule from the front of `words`. */
Rule *rule_decode(Worker *w, Words *words);

static inline bool rule_is_given(const Rule *rule, int variable) { return rule->roles[variable] != DL_VARIABLE; }

#endif
