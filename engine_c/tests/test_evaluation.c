/* Whole programs through the public interface, under each way of running, held against loops over matrices. */
#include "state.h"
#include "testing.h"

enum { NODES = 150, VARIABLES = 4, W = 0, X, Y, Z };
enum { FIRST, SECOND, THIRD, RESULT };

typedef bool Matrix[NODES][NODES];

#define ATOM(relation, a, b) DL_ATOM, relation, DL_NUMBER, 0, -1, 2, a, b
#define ADD_RULES(engine, ...) \
    dl_add_rules(engine, (int32_t[]){__VA_ARGS__}, sizeof((int32_t[]){__VA_ARGS__}) / sizeof(int32_t), &(int32_t){0})
#define RULE(engine, action, a, b, literals, ...) \
    ADD_RULES(engine, VARIABLES, 0, 0, 0, 0, 0, 0, 0, 0, action, RESULT, a, b, literals, __VA_ARGS__)

static const dl_options SETTINGS[] = {
    {.threads = 1, .verify = true},
    {.threads = 4, .proofs = true, .verify = true},
    {.threads = 4, .eager = true, .verify = true},
    {.threads = 3, .eager = true, .portable = true, .plan_seed = 7, .verify = true},
};

#define EACH_SETTING(options) \
    for (const dl_options *options = SETTINGS; options < SETTINGS + sizeof SETTINGS / sizeof *SETTINGS; options++)

/* Makes three random binary inputs and an empty RESULT. */
static dl_engine *with_inputs(const dl_options *options, dl_storage storage, uint32_t edges, Matrix inputs[3]) {
    dl_engine *engine = dl_new(options);
    uint64_t seed = edges;
    memset(inputs, 0, 3 * sizeof(Matrix));
    for (int32_t relation = FIRST, id; relation <= RESULT; relation++) {
        dl_relation declared = {.name = "r",
                                .arity = 2,
                                .types = (int32_t[]){DL_NUMBER, DL_NUMBER},
                                .set_column = 1,
                                .storage = relation == RESULT ? storage : DL_PLAIN,
                                .join = DL_MIN};
        dl_add_relation(engine, &declared, &id);
        for (uint32_t i = 0; relation != RESULT && i < edges; i++) {
            dl_value row[] = {(dl_value)random_below(&seed, NODES), (dl_value)random_below(&seed, NODES)};
            inputs[relation][row[0]][row[1]] = true;
            dl_insert(engine, relation, row, 1);
        }
    }
    return engine;
}

static dl_status run(dl_engine *engine) {
    for (int32_t relation = FIRST; relation <= RESULT; relation++) dl_run_stratum(engine, &relation, 1);
    if (dl_last_error(engine)->status == DL_BROKEN_INVARIANT) fprintf(stderr, "%s\n", dl_last_error(engine)->message);
    return dl_last_error(engine)->status;
}

static void expect_rows(dl_engine *engine, Matrix expected) {
    dl_rows rows;
    EXPECT(dl_read(engine, RESULT, &rows) == DL_OK);
    size_t at = 0;
    for (int a = 0; a < NODES; a++)
        for (int b = 0; b < NODES; b++)
            if (expected[a][b]) EXPECT(at < rows.count && rows.values[2 * at] == a && rows.values[2 * at++ + 1] == b);
    EXPECT(at == rows.count && at > 0);
    dl_free(engine);
}

static void expect_result(dl_engine *engine, Matrix expected) {
    EXPECT(run(engine) == DL_OK);
    expect_rows(engine, expected);
}

static bool add_row(bool *to, const bool *from) {
    bool changed = false;
    for (int i = 0; i < NODES; i++) {
        changed |= from[i] && !to[i];
        to[i] |= from[i];
    }
    return changed;
}

static void close_transitively(Matrix matrix) {
    for (int via = 0; via < NODES; via++)
        for (int a = 0; a < NODES; a++)
            if (matrix[a][via]) add_row(matrix[a], matrix[via]);
}

static dl_engine *closure_program(const dl_options *options, Matrix inputs[3]) {
    dl_engine *engine = with_inputs(options, DL_PLAIN, 220, inputs);
    RULE(engine, DL_DERIVE, X, Y, 1, ATOM(FIRST, X, Y));
    RULE(engine, DL_DERIVE, X, Z, 2, ATOM(RESULT, X, Y), ATOM(RESULT, Y, Z));
    return engine;
}

void test_closure(void) {
    EACH_SETTING(options) {
        Matrix inputs[3];
        dl_engine *engine = closure_program(options, inputs);
        close_transitively(inputs[FIRST]);
        expect_result(engine, inputs[FIRST]);
    }
}

void test_rewinding(void) {
    EACH_SETTING(options) {
        Matrix inputs[3];
        dl_engine *engine = closure_program(options, inputs);
        EXPECT(!dl_rewind(engine) && dl_mark(engine));
        for (dl_value node = 0; node < 3; node++) {
            dl_insert(engine, FIRST, (dl_value[]){node, NODES + 1}, 1);
            EXPECT(run(engine) == DL_OK);
            EXPECT(dl_add_rules(engine, (int32_t[]){-1}, 1, &(int32_t){0}) == DL_BAD_INPUT);
            EXPECT(dl_rewind(engine));
        }
        close_transitively(inputs[FIRST]);
        expect_result(engine, inputs[FIRST]);
    }
}

void test_resuming(void) {
    EACH_SETTING(options) {
        Matrix inputs[3];
        dl_engine *engine = closure_program(options, inputs);
        for (dl_value node = 0; node < 40; node += 2) {
            EXPECT(run(engine) == DL_OK && dl_forget_gains(engine) == DL_OK);
            inputs[FIRST][node][node + 7] = true;
            dl_insert(engine, FIRST, (dl_value[]){node, node + 7}, 1);
        }
        close_transitively(inputs[FIRST]);
        expect_result(engine, inputs[FIRST]);
    }
}

/* The paths of FIRST, and a step along SECOND from the end of one to the start of another. */
void test_reachability(void) {
    EACH_SETTING(options) {
        Matrix inputs[3];
        dl_engine *engine = with_inputs(options, DL_REACHABILITY, 110, inputs);
        RULE(engine, DL_DERIVE, X, Y, 1, ATOM(FIRST, X, Y));
        RULE(engine, DL_DERIVE, X, Z, 3, ATOM(RESULT, X, Y), ATOM(SECOND, Y, Z), ATOM(RESULT, Z, W));
        uint64_t expected_size = 0, size;
        for (uint64_t before = 1; before != expected_size;) {
            before = expected_size;
            expected_size = 0;
            close_transitively(inputs[FIRST]);
            for (int x = 0; x < NODES; x++)
                for (int y = 0; y < NODES; y++)
                    for (int z = 0; inputs[FIRST][x][y] && z < NODES; z++)
                        inputs[FIRST][x][z] |= inputs[SECOND][y][z] && memchr(inputs[FIRST][z], true, NODES);
            for (int pair = 0; pair < NODES * NODES; pair++) expected_size += inputs[FIRST][pair / NODES][pair % NODES];
        }
        EXPECT(run(engine) == DL_OK && dl_size(engine, RESULT, &size) == DL_OK && size == expected_size);
        expect_rows(engine, inputs[FIRST]);
    }
}

/* FIRST takes addresses, SECOND loads and THIRD stores. */
void test_pointer_shapes(void) {
    EACH_SETTING(options) {
        Matrix inputs[3];
        dl_engine *engine = with_inputs(options, DL_PLAIN, 130, inputs);
        RULE(engine, DL_DERIVE, X, Y, 1, ATOM(FIRST, X, Y));
        RULE(engine, DL_DERIVE, W, Z, 3, ATOM(SECOND, W, X), ATOM(RESULT, X, Y), ATOM(RESULT, Y, Z));
        RULE(engine, DL_DERIVE, Y, Z, 3, ATOM(THIRD, X, W), ATOM(RESULT, X, Y), ATOM(RESULT, W, Z));
        bool(*points_to)[NODES] = inputs[FIRST];
        for (bool changed = true; changed;) {
            changed = false;
            for (int pointer = 0; pointer < NODES; pointer++) {
                for (int other = 0; other < NODES; other++) {
                    for (int cell = 0;
                         cell < NODES && (inputs[SECOND][other][pointer] || inputs[THIRD][pointer][other]); cell++) {
                        if (points_to[pointer][cell] && inputs[SECOND][other][pointer])
                            changed |= add_row(points_to[other], points_to[cell]);
                        if (points_to[pointer][cell] && inputs[THIRD][pointer][other])
                            changed |= add_row(points_to[cell], points_to[other]);
                    }
                }
            }
        }
        expect_result(engine, points_to);
    }
}

void test_equivalence(void) {
    EACH_SETTING(options) {
        Matrix inputs[3];
        dl_engine *engine = with_inputs(options, DL_EQUIVALENCE, 100, inputs);
        RULE(engine, DL_DERIVE, X, Y, 1, ATOM(FIRST, X, Y));
        RULE(engine, DL_DERIVE, W, Z, 3, ATOM(SECOND, X, W), ATOM(RESULT, X, Y), ATOM(SECOND, Y, Z));
        Matrix before;
        bool(*same)[NODES] = inputs[FIRST];
        do {
            memcpy(before, same, sizeof before);
            for (int a = 0; a < NODES; a++) {
                for (int b = 0; b < NODES; b++) {
                    same[b][a] |= before[a][b];
                    for (int c = 0; c < NODES && before[a][b]; c++)
                        if (inputs[SECOND][a][c]) add_row(same[c], inputs[SECOND][b]);
                }
            }
            close_transitively(same);
        } while (memcmp(before, same, sizeof before));
        expect_result(engine, same);
    }
}

/* The least node that each reaches: once by a subsumption rule, and once by storage that keeps the minimum. */
void test_subsumption(void) {
    EACH_SETTING(options) {
        for (dl_storage storage = DL_PLAIN; storage <= DL_LATTICE; storage++) {
            Matrix inputs[3];
            dl_engine *engine = with_inputs(options, storage, 250, inputs);
            RULE(engine, DL_DERIVE, X, Y, 1, ATOM(FIRST, X, Y));
            RULE(engine, DL_DERIVE, X, Z, 2, ATOM(FIRST, X, Y), ATOM(RESULT, Y, Z));
            if (storage == DL_PLAIN)
                RULE(engine, DL_REMOVE, X, Y, 3, ATOM(RESULT, X, Y), ATOM(RESULT, X, Z), DL_TEST, DL_LT, DL_NUMBER, 0,
                     -1, 2, Z, Y);
            close_transitively(inputs[FIRST]);
            for (int a = 0; a < NODES; a++) {
                bool *least = memchr(inputs[FIRST][a], true, NODES);
                if (least) memset(least + 1, false, (size_t)(inputs[FIRST][a] + NODES - least - 1));
            }
            expect_result(engine, inputs[FIRST]);
        }
    }
}

/* Raises the limit a little at a time, so that allocation fails at many different places on the way. */
void test_memory_limits(void) {
    unsigned failures = 0;
    for (uint64_t limit = 4096;; limit += 32 << 10, failures++) {
        Matrix inputs[3];
        dl_engine *engine =
            closure_program(&(dl_options){.threads = 4, .eager = true, .proofs = true, .max_memory = limit}, inputs);
        dl_status status = run(engine);
        dl_free(engine);
        if (status == DL_OK) break;
        EXPECT(status == DL_MEMORY_LIMIT);
    }
    EXPECT(failures > 10);
}

/* Counts down the polls, and asks for the next at once, so that the engine can be stopped at each of its checks. */
typedef struct Countdown {
    dl_engine *engine;
    int polls;
} Countdown;

static bool stop_at_zero(void *host) {
    Countdown *countdown = host;
    countdown->engine->runtime.next_poll = 0;
    countdown->engine->runtime.workers->until_check = 0;
    return --countdown->polls != 0;
}

void test_dropping_after_an_interruption(void) {
    static const dl_storage KINDS[] = {DL_PLAIN, DL_LATTICE, DL_EQUIVALENCE, DL_REACHABILITY};
    for (const dl_storage *storage = KINDS; storage < KINDS + sizeof KINDS / sizeof *KINDS; storage++) {
        unsigned interruptions = 0;
        for (int polls = 1;; polls += 1 + polls / 4, interruptions++) {
            Matrix inputs[3];
            Countdown countdown = {.polls = polls};
            dl_options options = {
                .eager = true, .proofs = true, .recoverable = true, .host = &countdown, .poll = stop_at_zero};
            dl_engine *engine = countdown.engine = with_inputs(&options, *storage, 220, inputs);
            RULE(engine, DL_DERIVE, X, Y, 1, ATOM(FIRST, X, Y));
            RULE(engine, DL_DERIVE, Y, Z, 3, ATOM(THIRD, X, W), ATOM(RESULT, X, Y), ATOM(RESULT, W, Z));
            dl_status status = run(engine);
            countdown.polls = 0;
            EXPECT(status == DL_OK || (status == DL_INTERRUPTED && dl_recover(engine)));
            EXPECT(dl_drop(engine, RESULT) == DL_OK && dl_verify(engine) == DL_OK);
            dl_free(engine);
            if (status == DL_OK) break;
        }
        EXPECT(interruptions > 10);
    }
}

static bool stop_at_third_poll(void *polls) { return ++*(int *)polls < 3; }

void test_interruption(void) {
    int polls = 0;
    Matrix inputs[3];
    dl_engine *engine = with_inputs(
        &(dl_options){.threads = 4, .eager = true, .host = &polls, .poll = stop_at_third_poll}, DL_PLAIN, 200, inputs);
    RULE(engine, DL_DERIVE, X, Y, 1, ATOM(FIRST, X, Y));
    RULE(engine, DL_DERIVE, X, Z, 2, ATOM(RESULT, X, Y), DL_COMPUTE, DL_ADD, DL_NUMBER, 0, Z, 2, X, Y);
    EXPECT(run(engine) == DL_INTERRUPTED && polls == 3 && dl_last_error(engine)->relation == RESULT);
    EXPECT(dl_size(engine, RESULT, &(uint64_t){0}) == DL_INTERRUPTED);
    dl_free(engine);
}
