/* Open addressing with linear probing. Each table scrambles hashes its own way, or copying one into another in slot
 * order would cluster. */
#include "tables/table.h"

#include "runtime/pool.h"
#include "sets/set_growth.h"
#include "values/ordering.h"

enum { OVERFLOW_ROWS = 1 << 15, EAGER_OVERFLOW_ROWS = 3, HEAVIEST_PILE = 1024, EAGER_HEAVIEST_PILE = 1 };
/* A pile must be spread before it can overflow. */
_Static_assert(HEAVIEST_PILE < OVERFLOW_ROWS && EAGER_HEAVIEST_PILE < EAGER_OVERFLOW_ROWS, "piles are small");
enum { FEW_KEYS = 16, SEALED_WORDS = 8192 };
/* A run with a probe or two cannot overlap their cache misses, so it counts for more. */
enum { PROBES_PER_KEY_FOR_DIRECT = 2, LONE_PROBE_WEIGHT = 64, SPARSEST_DIRECT = 6, SMALL_DIRECT = 1 << 13 };

size_t table_overflow_words(const Worker *w, const Table *table) {
    return (size_t)(w->runtime->options.eager ? EAGER_OVERFLOW_ROWS : OVERFLOW_ROWS) * (table->width + SET_WORDS);
}

/* Just short of a power of two, which is a buffer's capacity, and of whole pages. */
size_t table_seal_words(const Worker *w, const Table *table) {
    size_t stride = table->width + SET_WORDS;
    return (w->runtime->options.eager ? EAGER_OVERFLOW_ROWS - 1 : (SEALED_WORDS - RED_ZONE) / stride) * stride;
}

Table *table_new(Worker *w, unsigned arity, uint64_t key_mask, int value_column) {
    ASSERT(arity >= 1 && arity <= MAX_ARITY && !(key_mask & ~low_bits(arity)));
    ASSERT(value_column == AS_LIST || ((unsigned)value_column < arity && !(key_mask & bit((unsigned)value_column))));
    Table *table = NEW(w, Table);
    table->seed = hash_mix(hash_mix(0, w->tables->all.count + 1), 0) | 1;
    table->key_mask = key_mask;
    table->value_column = value_column;
    table->key_count = bit_count(key_mask);
    unsigned count = 0;
    EACH_BIT(column, key_mask) table->columns[count++] = (uint8_t)column;
    EACH_BIT(column, value_column == AS_LIST ? low_bits(arity) & ~key_mask : bit((unsigned)value_column))
        table->columns[count++] = (uint8_t)column;
    table->width = count - 1;
    table->inboxes = NEW_ARRAY(w, ShardedRows *, w->runtime->worker_count);
    table->products = NEW_ARRAY(w, ShardedRows *, w->runtime->worker_count);
    table->overflow_words = table_overflow_words(w, table);
    table->heaviest_pile = w->runtime->options.eager ? EAGER_HEAVIEST_PILE : HEAVIEST_PILE;
    table->spread = SPREAD;
    PUSH(w, w->tables->all, table);
    return table;
}

static size_t slot_bytes(const Table *table, size_t capacity) {
    return capacity * ((table->key_count + SET_WORDS) * sizeof(Value) + 1);
}

ALWAYS_INLINE void place_rows(Table *table, TableShard shard, Segment rows, unsigned key_count) {
    size_t stride = key_count + SET_WORDS;
    uint64_t seed = table->seed;
    uint8_t *filter = (uint8_t *)(shard.slots + shard.capacity * stride);
    EACH_ROW(row, rows, key_count) {
        uint64_t hash = hash_values(row, key_count);
        ASSERT(table_shard(table, hash)->slots == shard.slots && !table_find(table, hash, row, key_count));
        size_t at = home_index(hash, seed, shard.capacity);
        filter[at] |= filter_bits(hash);
        while (row_set(shard.slots + at * stride, key_count)) at = at + 1 == shard.capacity ? 0 : at + 1;
        memcpy(shard.slots + at * stride, row, stride * sizeof *row);
    }
}

void table_place_all(Table *table, unsigned shard, Segment rows) {
    if (table->key_count == 1) place_rows(table, table->shards[shard], rows, 1);
    else if (table->key_count == 2) place_rows(table, table->shards[shard], rows, 2);
    else place_rows(table, table->shards[shard], rows, table->key_count);
}

void table_reserve(Worker *w, Table *table, unsigned shard, size_t keys) {
    Segment old = table_slots(table, shard);
    if (keys <= keys_that_fit(old.count)) return;
    size_t capacity = heap_room(slot_bytes(table, keys + keys / 4 + 1)) / slot_bytes(table, 1);
    if (capacity > UINT32_MAX) fail(w, DL_OUT_OF_MEMORY, "too many keys in one index");
    table->shards[shard].slots = heap_zeroed(w, slot_bytes(table, capacity));
    table->shards[shard].capacity = (uint32_t)capacity;
    if (!old.words) atomic_fetch_or_explicit(&table->occupied, bit(shard), memory_order_relaxed);
    table_place_all(table, shard, old);
    heap_free(w, old.words, slot_bytes(table, old.count));
}

void table_grow(Worker *w, Table *table, unsigned shard) {
    size_t keys = table->shards[shard].count;
    table_reserve(w, table, shard, keys + 2 + (keys < FEW_KEYS ? keys : keys / 4));
}

void table_spread(Worker *w, Table *table) {
    if (table->spread == SPREAD) return;
    Segment pile = table_slots(table, 0);
    unsigned key_count = table->key_count;
    table->spread = SPREAD;
    table->shards[0] = (TableShard){0};
    RELAXED_STORE(table->occupied, 0);
    EACH_ROW(row, pile, key_count)
        row_put_set(table_claim(w, table, hash_values(row, key_count), row, key_count), key_count,
                    row_set(row, key_count));
    heap_free(w, pile.words, slot_bytes(table, pile.count));
}

void table_spread_inbox(Worker *w, const Table *table, ShardedRows *inbox) {
    if (!inbox || inbox->spread == SPREAD) return;
    Segment segment = rows_segment(inbox, 0, table->width);
    Rows pile = inbox->shards[0];
    inbox->shards[0] = (Rows){0};
    inbox->spread = SPREAD;
    RELAXED_STORE(inbox->filled, 0);
    EACH_ROW(row, segment, table->width)
        rows_add(w, inbox, hash_values(row, table->key_count), row, table->width, row_set(row, table->width));
    rows_free(w, &pile);
}

typedef struct DirectFill {
    const Table *table;
    Set *sets;
    Value least[SHARDS], greatest[SHARDS];
} DirectFill;

static void find_key_range(Worker *w, void *context, size_t shard) {
    DirectFill *fill = context;
    Segment slots = table_slots(fill->table, (unsigned)shard);
    Value least = INT32_MAX, greatest = INT32_MIN;
    EACH_ROW(row, slots, 1) {
        least = MIN(least, row[0]);
        greatest = MAX(greatest, row[0]);
    }
    fill->least[shard] = least;
    fill->greatest[shard] = greatest;
    checkpoint(w, slots.count);
}

static void fill_direct(Worker *w, void *context, size_t shard) {
    const DirectFill *fill = context;
    Segment slots = table_slots(fill->table, (unsigned)shard);
    EACH_ROW(row, slots, 1) fill->sets[(uint32_t)row[0] - (uint32_t)fill->table->direct.first] = row_set(row, 1);
    checkpoint(w, slots.count);
}

void table_expect_probes(Worker *w, Table *table, double probes) {
    ASSERT(table->built);
    double keys = (double)RELAXED_LOAD(table->keys);
    if (table->key_count != 1 || table->probes < 0) return;
    table->probes += probes + LONE_PROBE_WEIGHT;
    if (table->probes < PROBES_PER_KEY_FOR_DIRECT * keys && !w->runtime->options.eager) return;
    table->probes = -1;
    DirectFill fill = {.table = table};
    pool_run(w, find_key_range, &fill, SHARDS);
    int64_t least = INT32_MAX, greatest = INT32_MIN;
    for (unsigned shard = 0; shard < SHARDS; shard++) {
        least = MIN(least, fill.least[shard]);
        greatest = MAX(greatest, fill.greatest[shard]);
    }
    if (least > greatest || (double)(greatest - least) > MIN(MAX(SPARSEST_DIRECT * keys, SMALL_DIRECT), INT32_MAX))
        return;
    table->direct.first = (Value)least;
    table->direct.count = (uint32_t)(greatest - least + 1);
    table->direct.sets = fill.sets = NEW_ARRAY(w, Set, (size_t)table->direct.count + 1);
    pool_run(w, fill_direct, &fill, SHARDS);
}

void table_forget_direct(Worker *w, Table *table) {
    heap_free(w, (Set *)table->direct.sets, ((size_t)table->direct.count + 1) * sizeof(Set));
    table->direct.sets = NULL;
    table->probes = 0;
}

void table_put(Worker *w, Table *table, const Value *key, Set set) {
    ASSERT(set && set_is_holdable(set));
    Value *slot = table_claim(w, table, hash_values(key, table->key_count), key, table->key_count);
    if (!row_set(slot, table->key_count)) RELAXED_STORE(table->keys, RELAXED_LOAD(table->keys) + 1);
    row_put_set(slot, table->key_count, set);
}

/* Moves later slots back into the gap, so that no probe stops short. */
void table_vacate(Table *table, uint64_t hash, Value *slot) {
    TableShard *slots = table_shard(table, hash);
    ASSERT(slots->count > 0 && !table->direct.sets);
    unsigned key_count = table->key_count, stride = key_count + SET_WORDS;
    for (Value *next = slot;;) {
        next += stride;
        if (next == slots->slots + (size_t)slots->capacity * stride) next = slots->slots;
        if (!row_set(next, key_count)) break;
        const Value *home = table_home(table, hash_values(next, key_count), key_count);
        bool stays = slot < next ? slot < home && home <= next : slot < home || home <= next;
        if (stays) continue;
        copy_values(slot, next, stride);
        slot = next;
    }
    memset(slot, 0, stride * sizeof *slot);
    slots->count--;
}

void table_clear_shard(Worker *w, Table *table, unsigned shard) {
    Segment slots = table_slots(table, shard);
    Segment owned = table->borrows_sets ? (Segment){0} : slots;
    EACH_ROW(row, owned, table->key_count) {
        Set payload = row_set(row, table->key_count);
        if (!table_is_list(table)) set_release(w, payload);
        else if (as_list(payload)) heap_free(w, as_list(payload), list_bytes(table, as_list(payload)->capacity));
    }
    heap_free(w, slots.words, slot_bytes(table, slots.count));
    table->shards[shard] = (TableShard){0};
}

void table_seal(Worker *w, Table *table, unsigned shard) {
    ShardedRows *inbox = table->inboxes[w->index];
    ASSERT(inbox->spread == SPREAD);
    Rows *rows = &inbox->shards[shard];
    Block block = {rows_segment(inbox, shard, table->width), rows->sets};
    block.rows.words = heap_copy(w, rows->words.items, rows->words.count * sizeof(Value));
    rows->words.count = 0;
    rows->sets = (Arena){0};
    spin_lock(w, &table->spreading);
    if (!table->sealed) table->sealed = NEW(w, Sealed);
    PUSH(w, table->sealed->shards[shard], block);
    table->sealed->most = MAX(table->sealed->most, (unsigned)table->sealed->shards[shard].count);
    spin_unlock(&table->spreading);
}

void table_free_sealed(Worker *w, Table *table, unsigned shard) {
    if (!table->sealed) return;
    for (size_t i = 0; i < table->sealed->shards[shard].count; i++) {
        Block *block = &table->sealed->shards[shard].items[i];
        heap_free(w, block->rows.words, block->rows.count * (table->width + SET_WORDS) * sizeof(Value));
        arena_clear(w, &block->sets);
    }
    DISCARD(w, table->sealed->shards[shard]);
}

void table_trim_inboxes(Worker *w, Table *table) {
    for (unsigned i = 0; i < w->runtime->worker_count; i++) {
        if (!table->inboxes[i]) continue;
        EACH_BIT(shard, RELAXED_LOAD(table->inboxes[i]->filled)) {
            Values *words = &table->inboxes[i]->shards[shard].words;
            size_t kept = MAX(words->count, 1), bytes = words->capacity * sizeof(Value);
            if (bytes < kept * sizeof(Value) + 2 * PAGE_BYTES) continue;
            words->items = heap_resize(w, words->items, bytes, kept * sizeof(Value));
            words->capacity = kept;
        }
    }
}

void table_forget_sealed(Worker *w, Table *table) {
    for (unsigned shard = 0; table->sealed && shard < SHARDS; shard++) table_free_sealed(w, table, shard);
    heap_free(w, table->sealed, sizeof *table->sealed);
    table->sealed = NULL;
}

void table_forget_orderings(Worker *w, Table *table) {
    for (unsigned i = 0; table->orderings && i < w->runtime->worker_count; i++)
        orderings_clear(w, &table->orderings[i]);
}

void table_clear(Worker *w, Table *table) {
    table_forget_orderings(w, table);
    if (table->sealed) table_forget_sealed(w, table);
    EACH_BIT(shard, RELAXED_LOAD(table->occupied)) table_clear_shard(w, table, (unsigned)shard);
    for (unsigned i = 0; i < w->runtime->worker_count; i++) rows_clear(w, table->inboxes[i]);
    RELAXED_STORE(table->occupied, 0);
    RELAXED_STORE(table->facts, 0);
    RELAXED_STORE(table->keys, 0);
}

/* A merge resets `filled` before it starts, so that says nothing of one that was cut short. */
static void discard_rows(Worker *w, ShardedRows **rows) {
    if (!*rows) return;
    for (Rows *shard = (*rows)->shards; shard < (*rows)->shards + SHARDS; shard++)
        if (shard->words.items) rows_free(w, shard);
    heap_free(w, *rows, sizeof **rows);
    *rows = NULL;
}

void table_discard(Worker *w, Table *table) {
    if (!table) return;
    table_forget_direct(w, table);
    table_clear(w, table);
    for (unsigned i = 0; i < w->runtime->worker_count; i++) {
        discard_rows(w, &table->inboxes[i]);
        discard_rows(w, &table->products[i]);
    }
    discard_rows(w, &table->history);
    for (unsigned shard = 0; shard < SHARDS; shard++) RELAXED_STORE(table->locks[shard], false);
    RELAXED_STORE(table->spreading, false);
}

void table_drop_inboxes(Worker *w, Table *table) {
    for (unsigned i = 0; i < w->runtime->worker_count; i++)
        if (table->inboxes[i] && !RELAXED_LOAD(table->inboxes[i]->filled)) discard_rows(w, &table->inboxes[i]);
}

static void mark_rows(Segment segment, unsigned width) {
    EACH_ROW(row, segment, width) set_mark(row_set(row, width));
}

void table_mark_shard(const Worker *w, const Table *table, unsigned shard) {
    if (table_is_list(table)) return;
    bool has_only_singles = RELAXED_LOAD(table->facts) == RELAXED_LOAD(table->keys) && table->built;
    bool is_raw_input = !table->built && !RELAXED_LOAD(table->keys) && !table->may_stay_loose;
    if ((has_only_singles || is_raw_input) && !table->history) return;
    for (unsigned part = 0; part < table_parts(w, table); part++)
        mark_rows(table_segment(w, table, shard, part), table->width);
    mark_rows(rows_segment(table->history, shard, table->width + 1), table->width + 1);
}

unsigned table_parts(const Worker *w, const Table *table) { return table->built ? 1 : table_waiting_parts(w, table); }

uint64_t filled_shards(const Worker *w, ShardedRows *const *by_worker) {
    uint64_t shards = 0;
    for (unsigned i = 0; i < w->runtime->worker_count; i++)
        if (by_worker[i]) shards |= RELAXED_LOAD(by_worker[i]->filled);
    return shards;
}

uint64_t table_shards(const Worker *w, const Table *table) {
    return table->built ? RELAXED_LOAD(table->occupied) : filled_shards(w, table->inboxes);
}

ALWAYS_INLINE void add_tuples(Worker *w, Table *table, const Value *tuples, size_t count, unsigned width) {
    ShardedRows *inbox = table_inbox(w, table);
    size_t full = table->built ? SIZE_MAX : table_seal_words(w, table);
    for (size_t i = 0; i < count; i++, tuples += width + 1) {
        Value key[MAX_ARITY];
        for (unsigned place = 0; place < width; place++) key[place] = tuples[table->columns[place]];
        uint64_t hash = hash_values(key, width);
        inbox_add(w, table, inbox, hash, key, width, set_of(tuples[table->value_column]));
        unsigned shard = shard_of_hash(hash, SPREAD);
        if (UNLIKELY(inbox->shards[shard].words.count >= full) && inbox->spread == SPREAD) table_seal(w, table, shard);
    }
}

void table_add_tuples(Worker *w, Table *table, const Value *tuples, size_t count) {
    ASSERT(!table_is_list(table));
    if (table->width == 1) add_tuples(w, table, tuples, count, 1);
    else if (table->width == 2) add_tuples(w, table, tuples, count, 2);
    else add_tuples(w, table, tuples, count, table->width);
    if (!table->built) RELAXED_ADD(table->facts, count);
}

ALWAYS_INLINE void fill_tuple(Value *tuple, const Value *key, unsigned width, size_t hole, Value value) {
    for (size_t place = 0; place < width; place++) tuple[place + (place >= hole)] = key[place];
    tuple[hole] = value;
}

ALWAYS_INLINE void read_shard(Worker *w, const Table *table, size_t part, TupleVisitor *visit, void *context,
                              unsigned width) {
    uint64_t shards = table_shards(w, table);
    for (size_t earlier = 0; earlier < part; earlier++) shards &= shards - 1;
    size_t arity = width + 1, room = VISITED_VALUES / arity, count = 0, hole = (size_t)table->value_column;
    Value tuples[VISITED_VALUES], values[VISITED_VALUES];
    for (unsigned buffer = 0; buffer < table_parts(w, table); buffer++) {
        EACH_ROW(row, table_segment(w, table, (unsigned)__builtin_ctzll(shards), buffer), width) {
            Set set = row_set(row, width);
            if (set_is_single(set) && count + 1 < room) {
                fill_tuple(tuples + count++ * arity, row, width, hole, set_single_value(set));
                continue;
            }
            for (SetCursor cursor = set_cursor(set); cursor.at < cursor.end;) {
                size_t read = set_read(&cursor, values, room - count);
                for (size_t i = 0; i < read; i++) fill_tuple(tuples + count++ * arity, row, width, hole, values[i]);
                if (count < room) continue;
                visit(w, context, part, tuples, count);
                count = 0;
            }
        }
    }
    if (count) visit(w, context, part, tuples, count);
}

static void read_tuples(Worker *w, const TupleSource *source, size_t part, TupleVisitor *visit, void *context) {
    const Table *table = source->state;
    if (table->width == 1) read_shard(w, table, part, visit, context, 1);
    else read_shard(w, table, part, visit, context, table->width);
}

TupleSource table_tuples(const Worker *w, const Table *table) {
    ASSERT(!table_is_list(table) &&
           (table->key_mask | bit((unsigned)table->value_column)) == low_bits(table->width + 1));
    return (TupleSource){read_tuples,      table,        bit_count(table_shards(w, table)), RELAXED_LOAD(table->facts),
                         table->width + 1, !table->built};
}
