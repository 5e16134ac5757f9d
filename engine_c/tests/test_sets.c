/* Sets of every layout and life, held against an array of flags. */
#include "sets/set_algebra.h"
#include "sets/set_growth.h"
#include "sets/set_ranges.h"
#include "sets/set_store.h"
#include "state.h"
#include "testing.h"

enum { UNIVERSE = 6000 };

/* A set's members are some of the values first, first + step, ... */
typedef struct Model {
    int64_t first, step;
    bool has[UNIVERSE];
} Model;

static Value value_at(const Model *model, size_t place) { return (Value)(model->first + model->step * (int64_t)place); }

static Model empty_model(uint64_t *seed) {
    static const int64_t STEPS[] = {1, 3, 70, 700000};
    int64_t step = STEPS[random_below(seed, 4)], span = step * (UNIVERSE - 1);
    int64_t firsts[] = {0, -span / 2, INT32_MIN, INT32_MAX - span};
    int64_t first = firsts[random_below(seed, 4)];
    return (Model){.first = first + span > INT32_MAX ? INT32_MIN : first, .step = step};
}

static Set random_set(Worker *w, Model *model, uint64_t *seed, uint32_t most) {
    uint32_t start = random_below(seed, 2) * random_below(seed, UNIVERSE), count = 1 + random_below(seed, most);
    while (count--) {
        size_t place = start + random_below(seed, UNIVERSE - start);
        model->has[place] = true;
        builder_add(w, set_of(value_at(model, place)));
    }
    return builder_finish(w);
}

static void expect_equal(Worker *w, Set set, const Model *model) {
    const Value *values = set_values(w, set);
    size_t count = 0;
    for (size_t place = 0; place < UNIVERSE; place++) {
        EXPECT(set_contains(set, value_at(model, place)) == model->has[place]);
        if (model->has[place]) EXPECT(count < set_count(set) && values[count++] == value_at(model, place));
    }
    EXPECT(count == set_count(set));
}

static void check_operations(Worker *w, void *context) {
    static const uint32_t SIZES[] = {2, 20, 200, 9000};
    uint64_t *seed = context;
    for (int trial = 0; trial < 150; trial++) {
        Arena mark = w->scratch;
        Model x = empty_model(seed), y = x, expected = x;
        Set a = random_set(w, &x, seed, SIZES[random_below(seed, 4)]),
            b = random_set(w, &y, seed, SIZES[random_below(seed, 4)]);
        for (SetOperation operation = SET_UNION; operation <= SET_DIFFERENCE; operation++) {
            for (size_t i = 0; i < UNIVERSE; i++)
                expected.has[i] = operation == SET_UNION ? x.has[i] || y.has[i]
                                                         : x.has[i] && y.has[i] == (operation == SET_INTERSECTION);
            Set result = set_apply(w, operation, a, b);
            expect_equal(w, result, &expected);
            EXPECT(operation == SET_UNION || set_apply_has_result(w, operation, a, b) == (result != 0));
            EXPECT(set_apply_shared(w, operation, set_share(w, a), set_share(w, b)) == set_share(w, result));
        }
        size_t low = random_below(seed, UNIVERSE), high = random_below(seed, UNIVERSE);
        for (size_t i = 0; i < UNIVERSE; i++) expected.has[i] = x.has[i] && low <= i && i <= high;
        Set between = set_between(w, a, value_at(&x, low), value_at(&x, high), RANGE_ALL);
        expect_equal(w, between, &expected);
        Value ends[2] = {0};
        if (between) set_bounds(between, &ends[0], &ends[1]);
        for (RangePart part = RANGE_LEAST; part <= RANGE_COUNT; part++) {
            Set found = set_between(w, a, value_at(&x, low), value_at(&x, high), part);
            if (part == RANGE_COUNT) EXPECT(set_count(found) == set_count(between));
            else EXPECT(found == (between ? set_of(ends[part == RANGE_GREATEST]) : 0));
        }
        arena_release(w, &w->scratch, mark);
    }
}

static void check_growth(Worker *w, void *context) {
    uint64_t *seed = context;
    unsigned layouts_seen = 0;
    for (int trial = 0; trial < 24; trial++) {
        Model total = empty_model(seed), blank = total;
        Set slot = 0;
        for (int step = 0; step < 80; step++) {
            w->runtime->stamp++;
            Arena mark = w->scratch;
            Model change = blank;
            Set set = random_set(w, &change, seed, step == 5 ? 3 * UNIVERSE : 4);
            bool removes = step % 36 == 35;
            size_t changed = 0;
            for (size_t i = 0; i < UNIVERSE; i++) {
                change.has[i] &= total.has[i] == removes;
                total.has[i] ^= change.has[i];
                changed += change.has[i];
            }
            if (removes) EXPECT(set_remove(w, &slot, set) == changed);
            else expect_equal(w, set_absorb(w, &slot, set), &change);
            expect_equal(w, slot, &total);
            if (set_count(slot) > 1 && set_body(slot)->owned) layouts_seen |= 1u << set_body(slot)->layout;
            arena_release(w, &w->scratch, mark);
        }
        set_release(w, slot);
    }
    EXPECT(layouts_seen == (1 << SET_ARRAY | 1 << SET_BITMAP | 1 << SET_HASH));
}

static void with_each_kernel(void (*check)(Worker *w, void *seed)) {
    for (uint64_t portable = 0; portable < 2; portable++) {
        Engine *engine = dl_new(&(dl_options){.portable = portable});
        EXPECT(guarded(engine, check, &(uint64_t){portable << 32}) == DL_OK);
        dl_free(engine);
    }
}

void test_set_operations(void) { with_each_kernel(check_operations); }

void test_set_growth(void) { with_each_kernel(check_growth); }

enum { TEXTS = 20000, INTERNING_TASKS = 8 };

static void intern_texts(Worker *w, void *ids, size_t task) {
    for (size_t i = 0; i < TEXTS; i++) {
        size_t number = task % 2 ? i : TEXTS - 1 - i;
        char text[16];
        ((Value *)ids)[task * TEXTS + number] =
            make_symbol(w, text, (size_t)snprintf(text, sizeof text, "%zu", number));
    }
}

static void check_interning(Worker *w, void *context) {
    (void)context;
    Value *ids = NEW_ARRAY(w, Value, INTERNING_TASKS * TEXTS);
    pool_run(w, intern_texts, ids, INTERNING_TASKS);
    EXPECT(w->dictionary->symbols.count == TEXTS);
    for (size_t i = 0; i < INTERNING_TASKS * TEXTS; i++)
        EXPECT((size_t)atoi(symbol_text(w->dictionary, ids[i])->bytes) == i % TEXTS);
}

void test_concurrent_interning(void) {
    Engine *engine = dl_new(&(dl_options){.threads = 4, .eager = true});
    EXPECT(guarded(engine, check_interning, NULL) == DL_OK);
    dl_free(engine);
}
