#include "tables/merge.h"

#include "runtime/pool.h"
#include "sets/set_algebra.h"
#include "sets/set_growth.h"
#include "tables/grouping.h"
#include "tables/list.h"
#include "tables/loose.h"

/* After the key, a product's row holds the set to spread and the position of the hole. */
enum { PRODUCT_WORDS = SET_WORDS + 1, SLOT_LOOKAHEAD = 12, SET_LOOKAHEAD = 6, FEW_COPIES = 4 };
enum { MOST_PILED_KEYS = 4096, ANY_SHARD = SHARDS };

void queue_shard_tasks(Worker *w, Table *table, const Table *source, uint64_t shards) {
    /* Tasks that run at the same time should not write to neighbouring shards. */
    for (uint64_t lane = 0x0101010101010101u; shards; shards &= ~lane, lane <<= 1)
        EACH_BIT(shard, shards & lane) PUSH(w, w->tables->shard_tasks, (ShardTask){table, source, (unsigned)shard});
}

typedef struct ShardJob {
    void (*function)(Worker *w, const ShardTask *task);
} ShardJob;

static void run_shard_task(Worker *w, void *job, size_t task) {
    ((ShardJob *)job)->function(w, &w->tables->shard_tasks.items[task]);
}

void run_shard_tasks(Worker *w, void (*function)(Worker *w, const ShardTask *task)) {
    if (!w->tables->shard_tasks.count) return;
    pool_run(w, run_shard_task, &(ShardJob){function}, w->tables->shard_tasks.count);
    w->tables->shard_tasks.count = 0;
}

typedef struct Merge {
    Table *table;
    int64_t facts, keys; /* gained, or lost */
    uint64_t added_facts, added_keys;
} Merge;

ALWAYS_INLINE void record_added(Worker *w, Merge *merge, const Group *group, unsigned key_count, Set added) {
    ASSERT(added);
    const Value *key = group->first.row;
    Table *table = merge->table;
    merge->added_facts += set_count(added);
    merge->added_keys++;
    if (table->added) rows_add(w, table->added->inboxes[0], group->hash, key, key_count, added);
    if (table->history) {
        Value entry[MAX_ARITY];
        copy_values(entry, key, key_count);
        entry[key_count] = table->round;
        rows_add(w, table->history, group->hash, entry, key_count + 1, added);
    }
}

static bool would_pass(Worker *w, size_t most, Set held, Set incoming) {
    if (set_count(held) + set_count(incoming) <= most) return false;
    return set_count(incoming) > most ||
           set_count(held) + set_count(set_apply_shared(w, SET_DIFFERENCE, incoming, held)) > most;
}

static bool is_crowded_out(Worker *w, const Table *table, const Group *group, Set incoming) {
    Set held = table_find(table, group->hash, group->first.row, table->key_count);
    bool is_crowded = would_pass(w, table->most_per_key, held, incoming);
    if (is_crowded) table_add_tuples(w, table->crowded_keys, group->first.row, 1);
    return is_crowded;
}

/* A key that has its summary is inexact anyway, and many such keys at the full limit would be most of the work. */
enum { SHARE_BESIDE_SUMMARY = 3 };

/* Returns what the key is to get: `incoming`, or its summary if that would be too much. */
static Set widened(Worker *w, const Table *table, const Group *group, Set incoming) {
    Set held = table_find(table, group->hash, group->first.row, table->key_count);
    size_t beside_summary = table->most_per_key / SHARE_BESIDE_SUMMARY;
    if (set_count(held) + set_count(incoming) <= beside_summary) return incoming;
    Set only = table_get(table->summaries, group->first.row);
    if (!only) return incoming;
    if (!set_is_single(only)) fail(w, DL_BAD_INPUT, "a key of a `per_key` limit has more than one summary");
    Value summary = set_single_value(only);
    bool has_summary = set_contains(held, summary) || set_contains(incoming, summary);
    if (!would_pass(w, has_summary ? beside_summary : table->most_per_key, held, incoming)) return incoming;
    Set fresh = set_apply_shared(w, SET_DIFFERENCE, incoming, table_get(table->covered, &summary));
    if (fresh) fresh = set_apply_shared(w, SET_DIFFERENCE, fresh, held);
    if (set_contains(fresh, summary)) fresh = set_apply_shared(w, SET_DIFFERENCE, fresh, only);
    Table *covered = table->covered;
    if (fresh) inbox_add(w, covered, table_inbox(w, covered), hash_values(&summary, 1), &summary, 1, fresh);
    return only;
}

ALWAYS_INLINE void add_group(Worker *w, Merge *merge, const Group *group, unsigned key_count) {
    Set added = group_union(w, group, key_count);
    if (merge->table->crowded_keys && is_crowded_out(w, merge->table, group, added)) return;
    if (merge->table->summaries) added = widened(w, merge->table, group, added);
    Value *slot = table_claim(w, merge->table, group->hash, group->first.row, key_count);
    Set set = row_set(slot, key_count);
    merge->keys += !set;
    if (!set && set_is_single(added)) set = added;
    else if (set == added || !(added = set_absorb(w, &set, added))) return;
    row_put_set(slot, key_count, set);
    merge->facts += (int64_t)set_count(added);
    record_added(w, merge, group, key_count, added);
}

ALWAYS_INLINE bool keeps_extreme_number(Lattice lattice) {
    return lattice.type == DL_NUMBER && (lattice.join == DL_MIN || lattice.join == DL_MAX);
}

ALWAYS_INLINE Set join_value(Worker *w, Lattice lattice, Set joined, Value value) {
    Value known = set_single_value(joined);
    if (!keeps_extreme_number(lattice))
        return set_of(joined ? lattice_join(w, lattice, known, value) : lattice_admit(w, lattice, value));
    return !joined || (lattice.join == DL_MIN ? value < known : value > known) ? set_of(value) : joined;
}

/* Sets are ordered as numbers are, so the least or greatest is found without reading the rest. */
ALWAYS_INLINE Set join_set(Worker *w, Lattice lattice, Set joined, Set set) {
    if (set_is_single(set)) return join_value(w, lattice, joined, set_single_value(set));
    if (set && keeps_extreme_number(lattice)) {
        Value least, greatest;
        set_bounds(set, &least, &greatest);
        return join_value(w, lattice, joined, lattice.join == DL_MIN ? least : greatest);
    }
    const Value *values = set_values(w, set);
    for (size_t i = 0, count = set_count(set); i < count; i++) joined = join_value(w, lattice, joined, values[i]);
    return joined;
}

/* Counts a change of the key's value, and widens if there have been many. The key is in the same shard of both tables.
 */
static Set widen_if_restless(Worker *w, const Table *table, const Group *group, Set old, Set joined) {
    enum { CHANGES_BEFORE_WIDENING = 8 };
    Value *counter = table_claim(w, table->changes, group->hash, group->first.row, table->key_count);
    Value changes = set_single_value(row_set(counter, table->key_count)) + 1;
    row_put_set(counter, table->key_count, set_of(changes));
    if (changes <= CHANGES_BEFORE_WIDENING) return joined;
    return set_of(lattice_widen(w, set_single_value(old), set_single_value(joined)));
}

ALWAYS_INLINE void join_group(Worker *w, Merge *merge, const Group *group, unsigned key_count) {
    Table *table = merge->table;
    Value *slot = table_claim(w, table, group->hash, group->first.row, key_count);
    Set old = row_set(slot, key_count), best = table->lattice.join == DL_LATEST ? 0 : old;
    for (const Member *member = &group->first; member; member = member->next)
        best = join_set(w, table->lattice, best, row_set(member->row, key_count));
    if (best == old) return;
    if (old && table->changes) best = widen_if_restless(w, table, group, old, best);
    row_put_set(slot, key_count, best);
    merge->facts += !old;
    merge->keys += !old;
    if (old && table->replaced) rows_add(w, table->replaced->inboxes[0], group->hash, slot, key_count, old);
    record_added(w, merge, group, key_count, best);
}

static void erase_group(Worker *w, Merge *merge, const Group *group) {
    Table *table = merge->table;
    Value *slot = table_probe(table, group->hash, group->first.row, table->key_count);
    Set payload = slot ? row_set(slot, table->key_count) : 0;
    if (!payload) return;
    if (table_is_list(table)) merge->facts -= (int64_t)list_remove(w, table, &payload, group);
    else merge->facts -= (int64_t)set_remove(w, &payload, group_union(w, group, table->width));
    if (payload) row_put_set(slot, table->key_count, payload);
    else table_vacate(table, group->hash, slot);
    merge->keys -= !payload;
}

static void append_group(Worker *w, Merge *merge, const Group *group) {
    Table *table = merge->table;
    Value *slot = table_claim(w, table, group->hash, group->first.row, table->key_count);
    Set payload = row_set(slot, table->key_count);
    merge->keys += !payload;
    merge->facts += (int64_t)list_append(w, table, &payload, group);
    row_put_set(slot, table->key_count, payload);
}

ALWAYS_INLINE void merge_groups(Worker *w, Merge *merge, Groups groups, unsigned key_count) {
    Table *table = merge->table;
    for (size_t i = 1; i < MIN(groups.count, SLOT_LOOKAHEAD); i++) {
        table_prefetch(table, groups.items[i].hash, key_count);
        PREFETCH(table_filter(table, groups.items[i].hash, key_count));
    }
    for (size_t i = 0; i < groups.count; i++) {
        const Group *group = &groups.items[i];
        if (i + SLOT_LOOKAHEAD < groups.count) {
            table_prefetch(table, group[SLOT_LOOKAHEAD].hash, key_count);
            PREFETCH(table_filter(table, group[SLOT_LOOKAHEAD].hash, key_count));
        }
        if (i + SET_LOOKAHEAD < groups.count) {
            const Value *home = table_home(table, group[SET_LOOKAHEAD].hash, key_count);
            if (home) set_prefetch(row_set(home, key_count));
        }
        Arena mark = w->scratch;
        if (table->mode == MERGE_ERASE) erase_group(w, merge, group);
        else if (table_is_list(table)) append_group(w, merge, group);
        else if (table->mode == MERGE_ADD) add_group(w, merge, group, key_count);
        else join_group(w, merge, group, key_count);
        arena_release(w, &w->scratch, mark);
        checkpoint(w, 0);
    }
}

static void add_count(const Worker *w, _Atomic uint64_t *counter, uint64_t amount) {
    if (amount) pool_add(w, counter, amount);
}

/* `shard` is the one that all the rows belong in, or ANY_SHARD. */
static void merge_segments(Worker *w, Table *table, unsigned shard, const Segment *segments, unsigned count) {
    Arena mark = w->scratch;
    Groups groups = group_rows(w, segments, count, table->key_count, table->width);
    if (shard != ANY_SHARD && groups.count > table->shards[shard].count && table->mode != MERGE_ERASE)
        table_reserve(w, table, shard, groups.count);
    Merge merge = {.table = table};
    if (table->key_count == 1) merge_groups(w, &merge, groups, 1);
    else if (table->key_count == 0) merge_groups(w, &merge, groups, 0);
    else if (table->key_count == 2) merge_groups(w, &merge, groups, 2);
    else merge_groups(w, &merge, groups, table->key_count);
    add_count(w, &table->facts, (uint64_t)merge.facts);
    add_count(w, &table->keys, (uint64_t)merge.keys);
    if (table->added) {
        add_count(w, &table->added->facts, merge.added_facts);
        add_count(w, &table->added->keys, merge.added_keys);
    }
    arena_release(w, &w->scratch, mark);
}

void table_flush_overflow(Worker *w, Table *table, unsigned shard) {
    ShardedRows *inbox = table->inboxes[w->index];
    Rows *rows = &inbox->shards[shard];
    if (table->may_stay_loose && loose_put_aside(w, table, shard)) return;
    Segment segment = rows_segment(inbox, shard, table->width);
    spin_lock(w, &table->spreading);
    table_spread(w, table->overflow);
    spin_unlock(&table->spreading);
    spin_lock(w, &table->locks[shard]);
    merge_segments(w, table->overflow, shard, &segment, 1);
    spin_unlock(&table->locks[shard]);
    rows->words.count = 0;
    arena_clear(w, &rows->sets);
}

void table_push(Worker *w, Table *table, const Value *values, Set set) {
    if (table->key_count == 1 && table->width == 1) table_push_sized(w, table, values, 1, 1, set);
    else if (table->key_count == 2 && table->width == 2) table_push_sized(w, table, values, 2, 2, set);
    else table_push_sized(w, table, values, table->key_count, table->width, set);
}

static void spread_now(Worker *w, Table *table, Value *values, unsigned hole, Set spread, Set set) {
    if (set_count(spread) > FEW_COPIES || set_count(set) > SMALL_SET) set = set_share(w, set);
    Value block[64];
    SetCursor cursor = set_cursor(spread);
    for (size_t count; (count = set_read(&cursor, block, 64));) {
        for (size_t i = 0; i < count; i++) {
            values[hole] = block[i];
            table_push(w, table, values, set);
        }
        checkpoint(w, count);
    }
}

void table_push_product(Worker *w, Table *table, Value *values, unsigned hole, Set spread, Set set) {
    ASSERT(hole < table->width && spread && set);
    if (set_count(spread) <= SMALL_SET || table_is_list(table)) {
        spread_now(w, table, values, hole, spread, set);
        return;
    }
    unsigned width = table->width;
    Value key[MAX_ARITY + PRODUCT_WORDS];
    copy_values(key, values, width);
    key[hole] = 0;
    spread = set_share(w, spread);
    row_put_set(key, width, spread);
    key[width + SET_WORDS] = (Value)hole;
    if (!table->products[w->index]) table->products[w->index] = rows_new(w, SPREAD);
    uint64_t hash = hash_mix(hash_values(key, width), shared_header(spread)->hash);
    rows_add(w, table->products[w->index], hash, key, width + PRODUCT_WORDS, set);
}

/* Returns each worker's rows in one shard, in the scratch arena. */
static Segment *collect_segments(Worker *w, ShardedRows *const *by_worker, unsigned shard, unsigned width) {
    Segment *segments = arena_alloc(w, &w->scratch, w->runtime->worker_count * sizeof *segments);
    for (unsigned i = 0; i < w->runtime->worker_count; i++) segments[i] = rows_segment(by_worker[i], shard, width);
    return segments;
}

static void clear_segments(Worker *w, ShardedRows *const *by_worker, unsigned shard) {
    for (unsigned i = 0; i < w->runtime->worker_count; i++)
        if (by_worker[i]) rows_clear_shard(w, by_worker[i], shard);
}

static void spread_products(Worker *w, const ShardTask *task) {
    Table *table = task->table;
    unsigned width = table->width + PRODUCT_WORDS;
    Arena start = w->scratch;
    Groups groups =
        group_rows(w, collect_segments(w, table->products, task->shard, width), w->runtime->worker_count, width, width);
    for (size_t i = 0; i < groups.count; i++) {
        Arena mark = w->scratch;
        const Value *row = groups.items[i].first.row;
        Value key[MAX_ARITY];
        copy_values(key, row, table->width);
        spread_now(w, table, key, (unsigned)row[width - 1], row_set(row, table->width),
                   group_union(w, &groups.items[i], width));
        arena_release(w, &w->scratch, mark);
    }
    clear_segments(w, table->products, task->shard);
    arena_release(w, &w->scratch, start);
}

static Table *separate_overflow(const Table *table) { return table->overflow == table ? NULL : table->overflow; }

static void merge_shard(Worker *w, const ShardTask *task) {
    Table *table = task->table, *overflow = separate_overflow(table);
    Arena mark = w->scratch;
    unsigned count = table_waiting_parts(w, table), from = task->shard == ANY_SHARD ? 0 : task->shard;
    Segment *segments = arena_alloc(w, &w->scratch, (count + 1) * sizeof *segments);
    for (unsigned part = 0; part < count; part++) segments[part] = table_waiting(w, table, from, part);
    bool overflowed = overflow && overflow->shards[from].slots;
    if (overflowed) segments[count++] = table_slots(overflow, from);
    merge_segments(w, table, task->shard, segments, count);
    clear_segments(w, table->inboxes, from);
    table_free_sealed(w, table, from);
    if (overflowed) table_clear_shard(w, overflow, from);
    arena_release(w, &w->scratch, mark);
}

static void queue_products(Worker *w, Table *table) {
    uint64_t shards = filled_shards(w, table->products);
    if (!shards) return;
    queue_shard_tasks(w, table, NULL, shards);
    for (unsigned i = 0; i < w->runtime->worker_count; i++)
        if (table->products[i]) RELAXED_STORE(table->products[i]->filled, 0);
}

/* Tasks that take a shard each need whatever they read or write to be spread. */
static void spread_for_merge(Worker *w, Table *table) {
    table_spread(w, table);
    for (unsigned i = 0; i < w->runtime->worker_count; i++) table_spread_inbox(w, table, table->inboxes[i]);
    if (table->added) table_spread_inbox(w, table->added, table->added->inboxes[0]);
    if (table->replaced) table_spread_inbox(w, table->replaced, table->replaced->inboxes[0]);
}

static void queue_merge(Worker *w, Table *table) {
    if (!filled_shards(w, table->inboxes)) return;
    bool is_piled = true;
    for (unsigned i = 0; i < w->runtime->worker_count; i++)
        is_piled &= !table->inboxes[i] || table->inboxes[i]->spread == PILED;
    if (!is_piled) spread_for_merge(w, table);
    else if (!RELAXED_LOAD(table->occupied)) table->spread = PILED;
    else if (RELAXED_LOAD(table->keys) > MOST_PILED_KEYS) table_spread(w, table);
    if (is_piled) PUSH(w, w->tables->shard_tasks, (ShardTask){table, NULL, table->spread == PILED ? 0 : ANY_SHARD});
    else queue_shard_tasks(w, table, NULL, filled_shards(w, table->inboxes));
    for (unsigned i = 0; i < w->runtime->worker_count; i++)
        if (table->inboxes[i]) rows_start_pile(table->inboxes[i]);
}

void tables_merge(Worker *w, Table *const *tables, size_t count) {
    ASSERT(w->index == 0 && !w->tables->shard_tasks.count);
    for (size_t i = 0; i < count; i++) queue_products(w, tables[i]);
    run_shard_tasks(w, spread_products);
    for (size_t i = 0; i < count; i++) queue_merge(w, tables[i]);
    run_shard_tasks(w, merge_shard);
    for (size_t i = 0; i < count; i++)
        if (tables[i]->sealed) table_forget_sealed(w, tables[i]);
}
