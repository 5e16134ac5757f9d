#include "tables/table_verify.h"

#include <stdlib.h>

#include "sets/set_growth.h"

static void verify_set(Worker *w, Set set) {
    /* A shared set is read once, by set_store_verify. */
    if (!set_is_single(set) && set_is_shared(set)) VERIFY(w, set_store_has(w->sets, set));
    else VERIFY(w, set_is_well_formed(set));
}

static void verify_slot(Worker *w, const Table *table, unsigned shard, const Value *slot) {
    uint64_t hash = hash_values(slot, table->key_count);
    VERIFY(w, shard_of_hash(hash, table->spread) == shard &&
                  filter_admits(table_filter(table, hash, table->key_count), hash));
    VERIFY(w, table_probe(table, hash, slot, table->key_count) == slot);
    Set payload = row_set(slot, table->key_count);
    VERIFY(w, !table->direct.sets || *table_direct_place(table, slot[0]) == payload);
    if (table_is_list(table)) {
        const List *list = as_list(payload);
        VERIFY(w, list ? list->count > 0 && list->count <= list->capacity : list_width(table) <= 2);
        return;
    }
    verify_set(w, payload);
    VERIFY(w, table->borrows_sets || set_is_holdable(payload));
}

static void verify_slots(Worker *w, const Table *table, unsigned shard) {
    Segment slots = table_slots(table, shard);
    VERIFY(w, !RELAXED_LOAD(table->locks[shard]) && (!slots.words || RELAXED_LOAD(table->occupied) & bit(shard)));
    size_t keys = 0;
    EACH_ROW(slot, slots, table->key_count) keys++;
    /* Without a vacant slot, a probe for an absent key would never end. */
    VERIFY(w, keys < MAX(slots.count, 1) && (table->borrows_sets || keys == table->shards[shard].count));
    EACH_ROW(slot, slots, table->key_count) verify_slot(w, table, shard, slot);
}

static void verify_rows(Worker *w, const ShardedRows *rows, unsigned key_count, unsigned width) {
    for (unsigned shard = 0; rows && shard < SHARDS; shard++) {
        Segment segment = rows_segment(rows, shard, width);
        VERIFY(w, segment.count * (width + SET_WORDS) == rows->shards[shard].words.count);
        VERIFY(w, !segment.count || RELAXED_LOAD(rows->filled) & bit(shard));
        EACH_ROW(row, segment, width) {
            Set set = row_set(row, width);
            VERIFY(w, shard_of_hash(hash_values(row, key_count), rows->spread) == shard);
            verify_set(w, set);
            VERIFY(w, set_is_lasting(set) || (!set_body(set)->owned && set_count(set) <= SMALL_SET));
        }
    }
}

void table_verify(Worker *w, const Table *table) {
    for (unsigned shard = 0; shard < SHARDS; shard++) verify_slots(w, table, shard);
    for (unsigned i = 0; i < w->runtime->worker_count; i++)
        verify_rows(w, table->inboxes[i], table->key_count, table->width);
    for (unsigned shard = 0; table->sealed && shard < SHARDS; shard++) {
        for (unsigned part = w->runtime->worker_count; part < table_waiting_parts(w, table); part++) {
            EACH_ROW(row, table_waiting(w, table, shard, part), table->width) {
                VERIFY(w, shard_of_hash(hash_values(row, table->key_count), SPREAD) == shard);
                VERIFY(w, filled_shards(w, table->inboxes) & bit(shard));
                verify_set(w, row_set(row, table->width));
            }
        }
    }
    verify_rows(w, table->history, table->key_count, table->width + 1);
    VERIFY(w, !filled_shards(w, table->products));
    if (!table->direct.sets) return;
    size_t keys = 0;
    for (size_t i = 0; i <= table->direct.count; i++) keys += table->direct.sets[i] != 0;
    VERIFY(w, keys == RELAXED_LOAD(table->keys) && !table->direct.sets[table->direct.count]);
}

/* Visits the rows that are a table's content. Those in slots hold only the key before their set or list. */
#define EACH_CONTENT_ROW(row, w, table)                               \
    EACH_BIT(shard, table_shards(w, table))                           \
        for (unsigned part = 0; part < table_parts(w, table); part++) \
            EACH_ROW(row, table_segment(w, table, (unsigned)shard, part), (table)->key_count)

void table_verify_counts(Worker *w, const Table *table) {
    uint64_t facts = 0, keys = 0;
    EACH_CONTENT_ROW(row, w, table) {
        Set payload = row_set(row, table->key_count);
        facts += table_is_list(table) ? list_count(payload) : set_count(payload);
        keys++;
    }
    VERIFY(w, facts == RELAXED_LOAD(table->facts));
    VERIFY(w, !table->built || keys == RELAXED_LOAD(table->keys));
}

typedef VECTOR(uint64_t) Hashes;

static int compare_hashes(const void *a, const void *b) {
    uint64_t left = *(const uint64_t *)a, right = *(const uint64_t *)b;
    return (left > right) - (left < right);
}

/* A hash of each fact of `table`, in the columns that `view` has, sorted. */
static Hashes hash_facts(Worker *w, const Table *table, const Table *view) {
    Hashes hashes = {0};
    unsigned key_count = table->key_count, rest = list_width(table);
    EACH_CONTENT_ROW(row, w, table) {
        Arena mark = w->scratch;
        Set payload = row_set(row, key_count);
        Value lone[2];
        const Value *tails = table_is_list(table) ? list_tuples(payload, lone) : set_values(w, payload);
        size_t count = table_is_list(table) ? list_count(payload) : set_count(payload);
        Value tuple[MAX_ARITY];
        for (unsigned place = 0; place < key_count; place++) tuple[table->columns[place]] = row[place];
        for (size_t i = 0; i < count; i++) {
            for (unsigned place = 0; place < rest; place++) tuple[table->columns[key_count + place]] = *tails++;
            uint64_t hash = 1;
            for (unsigned place = 0; place <= view->width; place++)
                hash = hash_mix(hash, (uint32_t)tuple[view->columns[place]]);
            PUSH(w, hashes, hash);
        }
        arena_release(w, &w->scratch, mark);
    }
    if (hashes.count) qsort(hashes.items, hashes.count, sizeof *hashes.items, compare_hashes);
    return hashes;
}

void table_verify_projection(Worker *w, const Table *index, const Table *source) {
    Hashes held = hash_facts(w, index, index), wanted = hash_facts(w, source, index);
    size_t matched = 0;
    for (size_t i = 0; i < wanted.count; i++) {
        if (i && wanted.items[i] == wanted.items[i - 1]) continue;
        VERIFY(w, matched < held.count && held.items[matched] == wanted.items[i]);
        matched++;
    }
    VERIFY(w, matched == held.count);
    DISCARD(w, held);
    DISCARD(w, wanted);
}

void table_verify_subset(Worker *w, const Table *subset, const Table *whole) {
    EACH_CONTENT_ROW(row, w, subset) {
        Set held = table_get(whole, row);
        SetCursor cursor = set_cursor(row_set(row, subset->key_count));
        for (Value value; set_read(&cursor, &value, 1);) VERIFY(w, set_contains(held, value));
    }
}
