/* The reader, the writer and `match`. Every text lies in a block of its exact size, so a sanitizer sees any overrun. */
#include "state.h"
#include "testing.h"
#include "values/regex.h"

enum { LIST = DL_SYMBOL + 1, ROWS = 40000, LONGEST_LINE = 40 };

static const int32_t IN_ORDER[] = {0, 1, 2};
static const char *const ROW[] = {"", "\t", "\t", "\n"}, *const CELL[] = {"[", ", ", "]"},
                         *const *const SHAPES[] = {CELL};

/* Relation 0 has a symbol, a number and a column of `last_type`. */
static dl_engine *with_relation(uint32_t threads, int32_t last_type) {
    dl_engine *engine = dl_new(&(dl_options){.threads = threads, .eager = true});
    dl_add_type(engine, DL_RECORD);
    dl_add_shape(engine, LIST, "List", (int32_t[]){DL_SYMBOL, LIST}, 2);
    dl_relation declared = {
        .name = "r", .arity = 3, .types = (int32_t[]){DL_SYMBOL, DL_NUMBER, last_type}, .set_column = 2};
    EXPECT(dl_add_relation(engine, &declared, &(int32_t){0}) == DL_OK);
    return engine;
}

static dl_load_report load(dl_engine *engine, const char *text, size_t length, const char *delimiter, bool rfc4180) {
    char *exact = memcpy(malloc(MAX(length, 1)), text, length);
    dl_layout layout = {delimiter, IN_ORDER, 3, .rfc4180 = rfc4180, .checks_encoding = true};
    dl_load_report report;
    EXPECT(dl_load(engine, 0, exact, length, &layout, &report) == DL_OK);
    free(exact);
    return report;
}

static size_t put_line(char *at, unsigned row, int32_t last_type) {
    const char *last = last_type == DL_FLOAT ? "0.5" : row % 2 ? "nil" : "[é, [b, nil]]";
    return (size_t)snprintf(at, LONGEST_LINE, "name %05u\t%d\t%s\n", row / 3, (int)row - 1000, last);
}

static void expect_round_trip(uint32_t threads, int32_t last_type) {
    char *shuffled = malloc(ROWS * LONGEST_LINE), *sorted = malloc(ROWS * LONGEST_LINE);
    size_t length = 0, matched = 0;
    for (unsigned i = 0; i < ROWS; i++) length += put_line(shuffled + length, i * 7919 % ROWS, last_type);
    for (size_t i = 0, at = 0; i < ROWS; i++) at += put_line(sorted + at, (unsigned)i, last_type);
    dl_engine *engine = with_relation(threads, last_type);
    dl_load_report report = load(engine, shuffled, length, "\t", false);
    EXPECT(!report.problem && report.rows == ROWS && report.lines == ROWS);
    dl_style style = {ROW, SHAPES, .between_rows = "", .nil = "nil"};
    dl_writer *writer;
    dl_piece piece;
    EXPECT(dl_run_stratum(engine, &(int32_t){0}, 1) == DL_OK && dl_writer_open(engine, 0, &style, &writer) == DL_OK);
    for (; dl_writer_next(engine, writer, &piece) == DL_OK && piece.length; matched += piece.length)
        EXPECT(matched + piece.length <= length && !memcmp(piece.text, sorted + matched, piece.length));
    EXPECT(matched == length);
    dl_free(engine);
    free(shuffled);
    free(sorted);
}

/* Overwrites a few bytes of a sample and may cut it short. Returns the length. */
static size_t damage(char *text, const char *sample, const char *alphabet, uint64_t *seed) {
    uint32_t length = (uint32_t)strlen(strcpy(text, sample));
    for (uint32_t edits = random_below(seed, 4); edits; edits--)
        text[random_below(seed, length)] = alphabet[random_below(seed, (uint32_t)strlen(alphabet) + 1)];
    return random_below(seed, 2) ? length : random_below(seed, length);
}

static void expect_damage_found_in_bounds(const char *sample, int32_t last_type, const char *delimiter, bool rfc4180) {
    dl_engine *engine = with_relation(1, last_type);
    unsigned refused = 0, trials = 5000;
    for (uint64_t trial = 0, seed = 0; trial < trials; trial++) {
        char text[128];
        size_t length = damage(text, sample, "\t\n\r ,\"[]\\-.e09\xC3\xEF\xF0", &seed);
        dl_load_report report = load(engine, text, length, delimiter, rfc4180);
        EXPECT(!report.problem ||
               (report.row_start <= report.start && report.start <= report.end && report.end <= length));
        refused += report.problem != DL_NO_PROBLEM;
    }
    EXPECT(refused > 0 && refused < trials);
    dl_free(engine);
}

/* The first calls backtrack and the later ones use an automaton, so repeating one compares the two. */
static void expect_matchers_agree(Worker *w, void *context) {
    unsigned *outcomes = context;
    Value subject = make_symbol(w, "abab12_abcabcabcabcabcabcabcabc", 31);
    for (uint64_t trial = 0, seed = 0; trial < 3000; trial++) {
        char text[128];
        size_t length = damage(text, "^(a|b){1,4}[[:digit:]x-z]+\\w(?:\\x61.c|)*?$", "()[]{}|*+?\\^$.,-:=!1b", &seed);
        Value pattern = make_symbol(w, text, length);
        int first = regex_match(w, pattern, subject);
        for (unsigned again = 0; again < 20; again++) EXPECT(regex_match(w, pattern, subject) == first);
        outcomes[first + 1]++;
    }
}

void test_text(void) {
    for (uint32_t threads = 1; threads <= 4; threads += 3) {
        expect_round_trip(threads, DL_FLOAT);
        expect_round_trip(threads, LIST);
    }
    expect_damage_found_in_bounds("a long symbol\t-123456789\t1.5\r\né\t0x1\t2e3\nb\t1\t.1\nc\t2\t3\n", DL_FLOAT, "\t",
                                  false);
    expect_damage_found_in_bounds("a[1,2],1,[\"b\\\"\", [c, nil]]\n€,2,nil\n", LIST, ",", false);
    expect_damage_found_in_bounds("\"a\"\"\nb\", 1, \"[\"\"c\"\", nil]\"\r\nd, \"2\", nil\n", LIST, ", ", true);
    unsigned outcomes[3] = {0};
    dl_engine *engine = dl_new(&(dl_options){.threads = 1});
    EXPECT(guarded(engine, expect_matchers_agree, outcomes) == DL_OK && outcomes[0] && outcomes[1] && outcomes[2]);
    dl_free(engine);
}
