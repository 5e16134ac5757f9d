/*
 * The Datalog engine's only public header. The Python binding reads its declarations from this file,
 * so it holds nothing but plain declarations.
 *
 * An engine is used from one thread at a time. Declare types, then relations, then rules; add facts; run
 * each stratum in order; then read or query. A call that fails leaves its reason in dl_last_error, and
 * every later call fails in the same way, until dl_recover or dl_free.
 */
#ifndef DL_ENGINE_H
#define DL_ENGINE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct dl_engine dl_engine;

/* A number, the bits of an unsigned or a float, or the id of any other value. The record `nil` is 0. */
typedef int32_t dl_value;

typedef enum {
    DL_OK,
    DL_OUT_OF_MEMORY,
    DL_MEMORY_LIMIT,
    DL_TIMEOUT,
    DL_INTERRUPTED,
    DL_RULE_FAULT,
    DL_STORAGE_FAULT,
    DL_BAD_INPUT,
    DL_SYSTEM_ERROR,
    DL_BROKEN_INVARIANT /* a fault of the engine's own, which `verify` found */
} dl_status;

typedef struct {
    dl_status status;
    int32_t rule;     /* the rule that faulted, or -1 */
    int32_t literal;  /* the tag of its literal that did */
    int32_t relation; /* the relation that grew most in the stratum that was running, or -1 */
    uint64_t facts;   /* the size of that relation */
    char message[512];
} dl_error;

/*
 * A run of steps from a plan, for the host to compile. A register is a column of `column_bytes` bytes, which
 * holds a dl_value or a 64-bit set for each row of a batch.
 */
typedef enum { DL_STEP_CONSTANT, DL_STEP_TEST, DL_STEP_DIFFER, DL_STEP_COMPUTE } dl_step_kind;

typedef struct {
    const uint32_t *items; /* below the top two bits; the top one marks a register of 64 bits */
    uint32_t count;
} dl_registers;

typedef struct {
    dl_step_kind kind;
    int32_t code; /* the constant, dl_test or dl_operator */
    int32_t type;
    dl_registers inputs, outputs;
    dl_registers kept; /* what is still read after this step */
} dl_step;

/*
 * Moves the rows that pass to the front and returns how many, or -1 - n if step n divides by zero. It may read and
 * write a column up to its end, which is a multiple of 16 rows.
 */
typedef int64_t (*dl_kernel)(void *columns, int64_t rows);

typedef enum { DL_JIT_NEVER, DL_JIT_AUTO, DL_JIT_ALWAYS } dl_jit;

/* A batch of calls of one user-defined functor. The host sets `values` and `counts`, which last until its next call. */
typedef struct {
    int32_t functor;
    uint32_t worker; /* for making symbols and other values */
    const dl_value *arguments;
    size_t rows;
    bool is_tolerant;       /* the calls are speculative, so one that fails should just give no value */
    const uint32_t *counts; /* how many values each call gave */
    const dl_value *values;
} dl_call;

/* Summed over all strata. The engine stores each word atomically, so another thread may read it during a run. */
typedef struct {
    uint64_t rounds, facts;
} dl_progress;

typedef struct {
    uint32_t threads;
    uint64_t max_memory; /* bytes; 0 for no limit */
    double timeout;      /* seconds from dl_new; 0 for no limit */
    bool proofs;         /* keep the round in which each fact appeared */
    bool recoverable;    /* allow dl_recover, at the price of not stopping while input is being indexed */
    bool profile;        /* time each rule */
    bool portable;       /* use no vector instructions beyond the platform's baseline */
    bool eager;          /* for tests: take the paths meant for large rounds in every round */
    bool verify;         /* for tests: do as dl_verify does after every round */
    uint32_t plan_seed;  /* for tests: when not 0, choose plans at random */
    /* Must outlive the engine. May be NULL. */
    dl_progress *progress;
    void *host;
    /* Called about 20 times a second on the calling thread. False stops the engine. May be NULL. */
    bool (*poll)(void *host);
    /* Computes functors that are not native, on any thread and on several at once. False stops the engine. */
    bool (*call)(void *host, dl_call *call);
    dl_jit jit;
    /*
     * Called on the calling thread, with about the seconds that a kernel would have saved so far. It may leave `kernel`
     * NULL, and is then asked again when those have grown. False stops the engine.
     */
    bool (*compile)(void *host, const dl_step *steps, uint32_t count, uint32_t column_bytes, double forgone,
                    dl_kernel *kernel);
} dl_options;

dl_engine *dl_new(const dl_options *options);
void dl_free(dl_engine *engine);
const dl_error *dl_last_error(const dl_engine *engine);
/* Checks every invariant of every structure, and changes nothing. It takes longer than reading all the facts. */
dl_status dl_verify(dl_engine *engine);
/* Whether this build was compiled with DL_ASSERTIONS. */
bool dl_has_assertions(void);
/* Counts from now. */
void dl_set_timeout(dl_engine *engine, double seconds);
/*
 * Clears a failure, unless memory ran out. The relations of the stratum that was running, and the answers of a query
 * that was, may then only be dropped. Needs `recoverable`.
 */
bool dl_recover(dl_engine *engine);
/*
 * An engine that has been given its program can serve many runs. dl_mark notes its state, once and before any stratum
 * has run, and dl_rewind goes back to that, from a failure too, and ends the engine's threads. Both return false, and
 * change nothing, if the engine is too large for that to pay. The host's storage is not rewound.
 */
bool dl_mark(dl_engine *engine);
bool dl_rewind(dl_engine *engine);

/* Types are numbered in order of declaration. The first seven exist from the start, numbered as their kinds. */
typedef enum { DL_NUMBER, DL_UNSIGNED, DL_FLOAT, DL_LONG, DL_DOUBLE, DL_ULONG, DL_SYMBOL, DL_RECORD, DL_SUM } dl_kind;

dl_status dl_add_type(dl_engine *engine, dl_kind kind);
/* A shape is a record type's fields or one branch of a sum type. Shapes too are numbered in order. */
dl_status dl_add_shape(dl_engine *engine, int32_t type, const char *name, const int32_t *fields, uint32_t arity);

/* Making values. `worker` is 0, except in a callback that was given another. The strings lie end to end in `text`. */
dl_status dl_symbols(dl_engine *engine, uint32_t worker, const char *text, const uint32_t *lengths, size_t count,
                     dl_value *ids);
const char *dl_symbol_text(const dl_engine *engine, dl_value symbol, uint32_t *length);
/* A record's words are its shape and then its fields. */
dl_status dl_record(dl_engine *engine, uint32_t worker, const dl_value *words, dl_value *id);
const dl_value *dl_record_words(const dl_engine *engine, dl_value record);

/* Longs, doubles and unsigned longs, given as their bits. */
dl_status dl_wides(dl_engine *engine, uint32_t worker, dl_kind kind, const uint64_t *bits, size_t count, dl_value *ids);
void dl_wide_bits(const dl_engine *engine, dl_kind kind, const dl_value *ids, size_t count, uint64_t *bits);

/* Each argument and the result is in the low bits of a word. A symbol is a pointer to text that ends with a NUL. */
typedef void (*dl_native)(const uint64_t *arguments, uint64_t *result);

typedef struct {
    dl_native native; /* NULL for a functor that `call` computes, which needs nothing else here */
    uint32_t arity;
    const int32_t *parameters; /* types */
    int32_t result;
    uint32_t word_bytes; /* if it is stateful: it takes Soufflé's two tables first, and values as words of this size */
    bool is_aggregate;   /* its argument is from DL_COLLECT, and it is called for each value, after the result so far */
    dl_value initial;
} dl_functor;

/* Functors are numbered in order of declaration. */
dl_status dl_add_functor(dl_engine *engine, const dl_functor *functor);

/* Takes rows that lie end to end. After `add` returns false, the provider should return false too. */
typedef struct dl_sink {
    bool (*add)(struct dl_sink *sink, const dl_value *rows, size_t count);
    uint32_t worker; /* for making symbols and other values */
} dl_sink;

/*
 * Storage of the host's own. Its facts may be more than were inserted, but none may ever go, and there is one law:
 * no fact may appear in the total without passing through a delta. A delta may repeat old facts, if it ends up empty
 * when nothing is new. Each function returns false to stop the engine.
 */
typedef struct {
    void *state;
    /* Takes one round's rows, sorted, and gives `delta` every fact that holds now and did not before. */
    bool (*insert)(void *state, const dl_value *rows, size_t count, dl_sink *delta);
    /* Gives the facts that agree with `pattern` in the `known` columns, a mask. Called on several threads at once. */
    bool (*look_up)(void *state, uint64_t known, const dl_value *pattern, dl_sink *found);
    bool (*size)(void *state, uint64_t *facts);
} dl_provider;

typedef enum { DL_PLAIN, DL_LATTICE, DL_EQUIVALENCE, DL_CHOICE, DL_REACHABILITY, DL_CUSTOM } dl_storage;

typedef struct {
    const char *name;
    uint32_t arity; /* at most 64 */
    const int32_t *types;
    uint32_t set_column; /* the column stored as sets; a lattice's own, and the last for the other kinds of storage */
    dl_storage storage;
    int32_t join;                   /* for DL_LATTICE: the dl_operator that makes one value of a key's two */
    const dl_provider *provider;    /* for DL_CUSTOM */
    const uint64_t *choice_domains; /* masks of columns */
    uint32_t choice_domain_count;
    uint64_t size_limit; /* its stratum stops once it has this many facts; 0 for no limit */
} dl_relation;

dl_status dl_add_relation(dl_engine *engine, const dl_relation *relation, int32_t *id);
/*
 * A round that would give a key of this plain relation more than `most` values adds none to it, and adds the key
 * to `overflow` instead, whose stratum must run later. The key is every column but the set column.
 */
void dl_limit_keys(dl_engine *engine, int32_t relation, uint32_t most, int32_t overflow);
/*
 * Like dl_limit_keys, for the keys to which `summaries` gives a value. A round that would take one past `most` values
 * adds only that summary to it, and the values that it lacks to `covered`, as (summary, value). Once a key has
 * its summary, its limit is a third of `most`.
 * `summaries` has some first columns of the key and then the summary. `covered` is of the relation's own stratum.
 * In all three the set column is the last.
 */
void dl_widen_keys(dl_engine *engine, int32_t relation, uint32_t most, int32_t summaries, int32_t covered);
/* Frees a relation and its rules. No rule that reads it may run again. */
dl_status dl_drop(dl_engine *engine, int32_t relation);
/* Adds `count` rows. If the relation's stratum has run, it must run again before anything reads it. */
dl_status dl_insert(dl_engine *engine, int32_t relation, const dl_value *rows, size_t count);

/*
 * A rule is a sequence of words:
 *   rule     = variable_count {dl_variable value} dl_action head body
 *   head     = relation {variable}
 *   body     = literal_count {literal}
 *   literal  = dl_literal code dl_kind tag target argument_count {argument} [body, for an aggregate]
 * Arguments and targets are variables, or -1 for none.
 * A relation without columns is written as if it had one, always 0.
 */
typedef enum { DL_VARIABLE, DL_CONSTANT, DL_PARAMETER } dl_variable;

/* In a DL_REMOVE rule, the first literal is the fact to remove and the second is the one that subsumes it. */
typedef enum { DL_DERIVE, DL_REMOVE, DL_QUERY } dl_action;

typedef enum {
    DL_ATOM,      /* code: the relation */
    DL_NEGATION,  /* code: the relation */
    DL_PAST_ATOM, /* a fact that was true once; target: its round. For queries only. */
    DL_COMPUTE,   /* code: a dl_operator */
    DL_RANGE,
    DL_TEST,      /* code: a dl_test */
    DL_DIFFER,    /* the two halves of the arguments are not the same tuple */
    DL_CONSTRUCT, /* code: the shape */
    DL_AGGREGATE  /* code: a dl_aggregate; arguments: the value, then the outer variables */
} dl_literal;

typedef enum {
    DL_ADD,
    DL_SUB,
    DL_MUL,
    DL_DIV,
    DL_MOD,
    DL_POW,
    DL_MIN,
    DL_MAX,
    DL_BAND,
    DL_BOR,
    DL_BXOR,
    DL_SHL,
    DL_SHR,
    DL_SHRU,
    DL_LAND,
    DL_LOR,
    DL_LXOR,
    DL_NEG,
    DL_BNOT,
    DL_LNOT,
    DL_ORD,
    DL_TO_NUMBER,
    DL_TO_UNSIGNED,
    DL_TO_FLOAT,
    DL_TO_LONG,
    DL_TO_DOUBLE,
    DL_TO_ULONG,
    DL_TO_STRING,
    DL_TO_FIXED, /* a double's text with six decimals, as a float has */
    DL_CAT,
    DL_STRLEN,
    DL_SUBSTR,
    DL_AUTOINC,
    DL_ELEMENT,     /* each element of a list of [head, tail] records */
    DL_EQUAL_REALS, /* the floats or doubles that equal one: itself, or both zeros */
    /* These four are only joins. */
    DL_LATEST, /* the value of the later round; within a round, the greater */
    DL_AGREE,  /* a record while the two are equal, and otherwise nil */
    DL_HULL,   /* of [low, high] records, with nil as the empty one. A bound that keeps moving is widened. */
    DL_UNION,  /* of lists, which it keeps sorted */
    DL_HOST    /* DL_HOST + n is the user-defined functor n */
} dl_operator;

typedef enum {
    DL_EQ,
    DL_NE,
    DL_LT,
    DL_LE,
    DL_GT,
    DL_GE,
    DL_MATCH,
    DL_NOT_MATCH,
    DL_CONTAINS,
    DL_NOT_CONTAINS,
    DL_HAS_TYPE /* faults unless the first argument is the id of a value of the type that the second numbers */
} dl_test;

/* DL_COLLECT makes a symbol whose bytes are the values' words, sorted by value. Its kind is their type. */
typedef enum { DL_COUNT, DL_TOTAL, DL_LEAST, DL_GREATEST, DL_MEAN, DL_COLLECT } dl_aggregate;

/*
 * Adds the rules that lie end to end in `length` words. They are numbered from `first`. Words that do not follow the
 * grammar, or that number something which has not been declared, are DL_BAD_INPUT.
 */
dl_status dl_add_rules(dl_engine *engine, const int32_t *words, size_t length, int32_t *first);

/*
 * Runs the rules of these relations to their fixpoint. What else they read must be complete.
 *
 * A stratum that has run before is resumed, from the facts inserted since and from what other strata gained by being
 * resumed. That is right only for plain relations without limits, whose rules read those gains in positive atoms and
 * outside aggregates. dl_forget_gains ends such a pass over the strata.
 */
dl_status dl_run_stratum(dl_engine *engine, const int32_t *relations, uint32_t count);
dl_status dl_forget_gains(dl_engine *engine);
/*
 * Runs `relation(k..., a, c) :- steps(k..., a, b), relation(k..., b, c)` to its fixpoint, where every `a` that it would
 * add to has a fact already. `steps` is complete, or is the relation itself. Both are plain. The relation's stratum has
 * just run, its set column is the last, and nothing has read it. The new facts have no proofs.
 */
dl_status dl_close_transitively(dl_engine *engine, int32_t relation, int32_t steps);

dl_status dl_size(dl_engine *engine, int32_t relation, uint64_t *size);

/* Rows sorted by value. They belong to the engine and last until the next call that returns rows. */
typedef struct {
    const dl_value *values;
    size_t count;
} dl_rows;

dl_status dl_read(dl_engine *engine, int32_t relation, dl_rows *rows);
/* Runs a DL_QUERY rule, with a value for each of its parameters. A `limit` above 0 asks for any that many rows. */
dl_status dl_query(dl_engine *engine, int32_t rule, const dl_value *parameters, size_t limit, dl_rows *rows);
/* The rows (a, b, round) that built an equivalence relation, in order. Needs `proofs`. */
dl_status dl_unions(dl_engine *engine, int32_t relation, dl_rows *rows);

typedef struct {
    uint64_t rounds;         /* in which it ran */
    uint32_t kernels;        /* compiled for it */
    uint64_t derived;        /* counting repeats; this and the times need `profile` */
    double join_seconds;     /* summed over threads */
    double planning_seconds; /* choosing plans, and building the indexes that they read */
} dl_rule_profile;

typedef struct {
    uint64_t facts;
    uint64_t bytes; /* a set that several relations share counts for each */
    uint32_t indexes;
    double stratum_seconds;
} dl_relation_profile;

/* Processor time since dl_new, from `profile`. Ask on the calling thread. */
typedef struct {
    double shared;   /* in tasks that threads can share */
    double serial;   /* on the calling thread otherwise, the host's own work included */
    double shortest; /* the two together, if each thread had a core and each job's tasks were shared out evenly */
} dl_spread;

dl_spread dl_profile_spread(const dl_engine *engine);
/* A thread's part of `shared`, or -1 if there is no such thread. */
double dl_profile_thread(const dl_engine *engine, uint32_t thread);

/* These three work after a failure too, though `bytes` is then 0. */
dl_rule_profile dl_profile_rule(const dl_engine *engine, int32_t rule);
dl_relation_profile dl_profile_relation(const dl_engine *engine, int32_t relation);

/*
 * Writes the plans in which a rule spent most time, one for each variant, as snprintf would. The text refers to what
 * only the caller can name as {vN} for a variable and {lN} for the literal with a tag, and holds no other brace.
 */
size_t dl_describe_plans(const dl_engine *engine, int32_t rule, char *text, size_t capacity);

/* How the lines of delimited text map to a relation's columns. */
typedef struct {
    const char *delimiter;  /* not empty, and without line breaks */
    const int32_t *columns; /* for each field, the column that it fills, or -1; every column occurs once */
    uint32_t field_count;
    bool has_more_fields; /* ignore the fields after those */
    bool rfc4180;
    bool checks_encoding; /* refuse NUL, and what is not UTF-8 */
} dl_layout;

typedef enum {
    DL_NO_PROBLEM,
    DL_NOT_TEXT,
    DL_TOO_FEW_FIELDS,
    DL_TOO_MANY_FIELDS,
    DL_OPEN_QUOTE,
    DL_TEXT_AFTER_QUOTE,
    DL_BAD_NUMBER,
    DL_NUMBER_OUT_OF_RANGE,
    DL_BAD_RECORD
} dl_problem;

typedef struct {
    uint64_t rows, lines; /* read before the first problem */
    uint64_t hollow_line; /* the first line of only spaces and delimiters that was taken for a row, from 1; or 0 */
    dl_problem problem;
    uint32_t field;   /* from 0 */
    size_t row_start; /* offsets in the text: of the row, and of the part of it that is wrong */
    size_t start, end;
    const char *expected; /* for a bad record: what should have come `unread` bytes before the end of that part */
    size_t unread;
} dl_load_report;

/*
 * Adds whole lines of text, as dl_insert would. A problem in the text is not a failure of the
 * engine, but some rows from after it may have been added; none are after DL_OPEN_QUOTE.
 */
dl_status dl_load(dl_engine *engine, int32_t relation, const char *text, size_t length, const dl_layout *layout,
                  dl_load_report *report);

typedef enum { DL_BARE, DL_RFC4180, DL_JSON } dl_quoting;

/* A row or a record of n values is written between n + 1 strings of punctuation. */
typedef struct {
    const char *const *row;
    const char *const *const *shapes;
    const char *between_rows, *nil;
    dl_quoting quoting;    /* of symbols */
    const char *delimiter; /* may be NULL; a bare symbol that holds it or a line break is ambiguous */
    bool short_floats;     /* the fewest digits that read back, instead of nine */
} dl_style;

typedef struct dl_writer dl_writer;

typedef struct {
    const char *text; /* whole rows, until the next call */
    size_t length;
    bool is_ambiguous;
} dl_piece;

/* Gives a relation's sorted rows as pieces of text. An empty piece is the end of them, and of the writer. */
dl_status dl_writer_open(dl_engine *engine, int32_t relation, const dl_style *style, dl_writer **writer);
dl_status dl_writer_next(dl_engine *engine, dl_writer *writer, dl_piece *piece);

#endif
