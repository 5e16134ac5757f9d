#include "tables/loose.h"

#include "runtime/pool.h"
#include "tables/grouping.h"

enum { FEWEST_LOOSE_ROWS = 1 << 16, EAGER_FEWEST_LOOSE_ROWS = 4, MOST_FACTS_PER_ROW = 2, GROWTH_BETWEEN_TESTS = 4 };

static bool have_own_keys(Worker *w, const Table *table, const Segment *segments, unsigned count) {
    size_t rows = 0;
    for (unsigned i = 0; i < count; i++) rows += segments[i].count;
    Arena mark = w->scratch;
    size_t keys = group_rows(w, segments, count, table->key_count, table->width).count;
    arena_release(w, &w->scratch, mark);
    return 4 * keys >= 3 * rows;
}

void loose_allow(Worker *w, Table *table) {
    table->may_stay_loose = true;
    table->overflow_words = table_seal_words(w, table);
}

/* Each time that a shard has grown severalfold, all its blocks are searched for repeats. */
static bool sealed_rows_repeat(Worker *w, Table *table, unsigned shard) {
    Arena mark = w->scratch;
    spin_lock(w, &table->spreading);
    size_t count = table->sealed->shards[shard].count;
    bool is_due = count >= table->sealed->next_tests[shard];
    if (is_due) table->sealed->next_tests[shard] = (unsigned)count * GROWTH_BETWEEN_TESTS;
    Segment *blocks = is_due ? arena_alloc(w, &w->scratch, count * sizeof *blocks) : NULL;
    for (size_t i = 0; is_due && i < count; i++) blocks[i] = table->sealed->shards[shard].items[i].rows;
    spin_unlock(&table->spreading);
    bool repeat = is_due && !have_own_keys(w, table, blocks, (unsigned)count);
    arena_release(w, &w->scratch, mark);
    return repeat;
}

bool loose_put_aside(Worker *w, Table *table, unsigned shard) {
    ShardedRows *inbox = table->inboxes[w->index];
    Rows *rows = &inbox->shards[shard];
    if (rows->allowance) return false;
    if (inbox->spread == PILED || table->overflow != table || RELAXED_LOAD(table->occupied) ||
        RELAXED_LOAD(table->has_met_repeats)) {
        rows->allowance = (uint32_t)(table_overflow_words(w, table) - table->overflow_words);
        return true;
    }
    table_seal(w, table, shard);
    if (sealed_rows_repeat(w, table, shard)) RELAXED_STORE(table->has_met_repeats, true);
    return true;
}

typedef struct Tally {
    const Table *table;
    _Atomic uint64_t facts;
} Tally;

static void count_facts(Worker *w, void *context, size_t shard) {
    Tally *tally = context;
    unsigned width = tally->table->width;
    uint64_t facts = 0;
    for (unsigned part = 0; part < table_waiting_parts(w, tally->table); part++)
        EACH_ROW(row, table_waiting(w, tally->table, (unsigned)shard, part), width)
            facts += set_count(row_set(row, width));
    RELAXED_ADD(tally->facts, facts);
}

/* Shards are random samples of the keys, except that a key which keeps coming makes its shard the fullest. */
bool loose_leave(Worker *w, Table *table) {
    if (!table->may_stay_loose || RELAXED_LOAD(table->occupied) || filled_shards(w, table->products)) return false;
    unsigned parts = table_waiting_parts(w, table), fullest = 0;
    size_t rows = 0, most = 0;
    EACH_BIT(shard, filled_shards(w, table->inboxes)) {
        size_t here = 0;
        for (unsigned i = 0; i < parts; i++) here += table_waiting(w, table, (unsigned)shard, i).count;
        rows += here;
        if (here > most) most = here, fullest = (unsigned)shard;
    }
    if (rows < (w->runtime->options.eager ? EAGER_FEWEST_LOOSE_ROWS : FEWEST_LOOSE_ROWS)) return false;
    Arena mark = w->scratch;
    Segment *segments = arena_alloc(w, &w->scratch, parts * sizeof *segments);
    for (unsigned i = 0; i < parts; i++) segments[i] = table_waiting(w, table, fullest, i);
    bool is_worth_it = have_own_keys(w, table, segments, parts);
    arena_release(w, &w->scratch, mark);
    Tally tally = {table, 0};
    if (is_worth_it) pool_run(w, count_facts, &tally, SHARDS);
    if (!is_worth_it || RELAXED_LOAD(tally.facts) > MOST_FACTS_PER_ROW * rows) return false;
    RELAXED_STORE(table->facts, RELAXED_LOAD(tally.facts));
    table->built = false;
    table_trim_inboxes(w, table);
    return true;
}
