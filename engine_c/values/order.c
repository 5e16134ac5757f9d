/* A large sort turns each column into unsigned keys with the same order, sorts those, and turns them back. */
#include "values/order.h"

#include "values/order_radix.h"
#include "values/wide.h"

enum { FEW_TUPLES = 12, PIECE_BYTES = 7, CHECK_MASK = 0xFFF, AHEAD = 16 };
static const uint32_t SIGN = 0x80000000u;

static uint32_t scalar_key(int32_t type, Value value) {
    if (type == DL_FLOAT && value < 0) return ~(uint32_t)value;
    return (uint32_t)value ^ (type == DL_UNSIGNED ? 0 : SIGN);
}

static Value scalar_of_key(int32_t type, uint32_t key) {
    if (type == DL_FLOAT && key < SIGN) return (Value)~key;
    return (Value)(key ^ (type == DL_UNSIGNED ? 0 : SIGN));
}

int compare_values(Worker *w, int32_t type, Value a, Value b) {
    const Dictionary *dictionary = w->dictionary;
    if (a == b) return 0;
    /* Equal values have equal words, so the first field whose words differ decides, and nothing is revisited. */
    while (type > DL_SYMBOL) {
        const Value *left = record_words(dictionary, a), *right = record_words(dictionary, b);
        if (left[0] != right[0]) return left[0] < right[0] ? -1 : 1;
        unsigned field = 1;
        while (left[field] == right[field]) field++;
        type = dictionary->shapes.items[left[0]]->fields[field - 1];
        a = left[field];
        b = right[field];
        checkpoint(w, 0);
    }
    if (kind_is_wide((dl_kind)type))
        return wide_key(dictionary, (dl_kind)type, a) < wide_key(dictionary, (dl_kind)type, b) ? -1 : 1;
    if (type != DL_SYMBOL) return scalar_key(type, a) < scalar_key(type, b) ? -1 : 1;
    const Interned *left = symbol_text(dictionary, a), *right = symbol_text(dictionary, b);
    int order = memcmp(left->bytes, right->bytes, MIN(left->length, right->length));
    return order ? order : left->length < right->length ? -1 : 1;
}

static bool tuple_precedes(Worker *w, const Value *a, const Value *b, unsigned arity, const int32_t *types) {
    for (unsigned column = 0; column < arity; column++)
        if (a[column] != b[column]) return compare_values(w, types[column], a[column], b[column]) < 0;
    return false;
}

static void sort_few_tuples(Worker *w, Value *tuples, size_t count, unsigned arity, const int32_t *types) {
    Value tuple[MAX_ARITY];
    for (size_t i = 1; i < count; i++) {
        Value *hole = tuples + i * arity;
        copy_values(tuple, hole, arity);
        for (; hole > tuples && tuple_precedes(w, tuple, hole - arity, arity, types); hole -= arity)
            copy_values(hole, hole - arity, arity);
        copy_values(hole, tuple, arity);
    }
}

void sort_values(Worker *w, int32_t type, Value *values, size_t count) {
    Value *left = heap_alloc(w, count * sizeof *left);
    for (size_t run = 1; run < count; run *= 2) {
        for (size_t start = 0; start + run < count; start += 2 * run) {
            Value *out = values + start, *right = out + run, *end = values + MIN(start + 2 * run, count);
            memcpy(left, out, run * sizeof *left);
            for (size_t taken = 0; taken < run;)
                *out++ = right < end && compare_values(w, type, *right, left[taken]) < 0 ? *right++ : left[taken++];
            checkpoint(w, run);
        }
    }
    heap_free(w, left, count * sizeof *left);
}

/* Sorts by the two halves of each value's key. */
static void sort_wides(Worker *w, dl_kind kind, Value *values, size_t count) {
    uint32_t(*keyed)[3] = heap_alloc(w, count * sizeof *keyed);
    for (size_t i = 0; i < count; i++) {
        uint64_t key = wide_key(w->dictionary, kind, values[i]);
        memcpy(keyed[i], (uint32_t[]){(uint32_t)(key >> 32), (uint32_t)key, (uint32_t)values[i]}, sizeof *keyed);
    }
    radix_sort(w, (uint32_t *)keyed, count, 3, 2);
    for (size_t i = 0; i < count; i++) values[i] = (Value)keyed[i][2];
    heap_free(w, keyed, count * sizeof *keyed);
}

/* Some bytes of a symbol and then how many there are, as two sort keys. */
typedef struct Piece {
    uint32_t high, low;
    Value symbol;
} Piece;

static Piece piece_of(const Dictionary *dictionary, Value symbol, size_t offset) {
    const Interned *text = symbol_text(dictionary, symbol);
    size_t length = MIN(text->length - offset, PIECE_BYTES);
    uint64_t key = length;
    for (size_t i = 0; i < length; i++) key |= (uint64_t)(unsigned char)text->bytes[offset + i] << (56 - 8 * i);
    return (Piece){(uint32_t)(key >> 32), (uint32_t)key, symbol};
}

/* Symbols that agree on their first `offset` bytes. */
typedef struct Tie {
    size_t start, count, offset;
} Tie;

static void sort_symbols(Worker *w, Value *symbols, size_t count) {
    Piece *pieces = heap_alloc(w, count * sizeof *pieces);
    VECTOR(Tie) ties = {0};
    PUSH(w, ties, (Tie){0, count, 0});
    while (ties.count) {
        Tie tie = ties.items[--ties.count];
        for (size_t i = 0; i < tie.count; i++) {
            if (i + 2 * AHEAD < tie.count)
                prefetch_symbols(w->dictionary, symbols[tie.start + i + AHEAD], symbols[tie.start + i + 2 * AHEAD]);
            pieces[i] = piece_of(w->dictionary, symbols[tie.start + i], tie.offset);
            checkpoint(w, 0);
        }
        radix_sort(w, (uint32_t *)pieces, tie.count, 3, 2);
        for (size_t i = 0, first = 0; i < tie.count; i++) {
            symbols[tie.start + i] = pieces[i].symbol;
            if (i + 1 < tie.count && pieces[i + 1].high == pieces[i].high && pieces[i + 1].low == pieces[i].low)
                continue;
            if (i > first) PUSH(w, ties, (Tie){tie.start + first, i + 1 - first, tie.offset + PIECE_BYTES});
            first = i + 1;
        }
    }
    DISCARD(w, ties);
    heap_free(w, pieces, count * sizeof *pieces);
}

/* A hash table from ids to their ranks. When every id fits, an id is its own position. */
typedef struct Ranks {
    struct RankSlot {
        uint32_t id_plus_one, rank;
    } * slots;
    unsigned bits;
    uint64_t multiplier;
} Ranks;

static Ranks ranks_open(Worker *w, size_t count, size_t id_count) {
    unsigned bits = 64 - (unsigned)__builtin_clzll(MIN(2 * count, id_count));
    return (Ranks){NEW_ARRAY(w, struct RankSlot, bit(bits)), bits,
                   id_count <= bit(bits) ? bit(64 - bits) : 0x9E3779B97F4A7C15u};
}

static inline uint64_t rank_position(Ranks ranks, Value id) {
    return (uint32_t)id * ranks.multiplier >> (64 - ranks.bits);
}

static inline struct RankSlot *rank_slot(Ranks ranks, Value id) {
    for (uint64_t position = rank_position(ranks, id);; position++) {
        struct RankSlot *slot = &ranks.slots[position & (bit(ranks.bits) - 1)];
        if (slot->id_plus_one == (uint32_t)id + 1 || !slot->id_plus_one) return slot;
    }
}

/* Replaces each id of a column by its rank among them, and returns the ids in order. */
static Values rank_column(Worker *w, int32_t type, Value *column, size_t count, unsigned stride) {
    Interner *interner = type == DL_SYMBOL ? &w->dictionary->symbols : &w->dictionary->records;
    Ranks ranks = ranks_open(w, count, type < DL_SYMBOL ? UINT32_MAX : RELAXED_LOAD(interner->count));
    Values ids = {0};
    for (size_t i = 0; i < count; i++) {
        if (i + AHEAD < count) PREFETCH(&ranks.slots[rank_position(ranks, column[(i + AHEAD) * stride])]);
        struct RankSlot *slot = rank_slot(ranks, column[i * stride]);
        if (!slot->id_plus_one) {
            slot->id_plus_one = (uint32_t)column[i * stride] + 1;
            PUSH(w, ids, column[i * stride]);
        }
        if (!(i & CHECK_MASK)) checkpoint(w, MIN(count, CHECK_MASK));
    }
    if (type == DL_SYMBOL) sort_symbols(w, ids.items, ids.count);
    else if (type < DL_SYMBOL) sort_wides(w, (dl_kind)type, ids.items, ids.count);
    else sort_values(w, type, ids.items, ids.count);
    for (uint32_t rank = 0; rank < ids.count; rank++) rank_slot(ranks, ids.items[rank])->rank = rank;
    for (size_t i = 0; i < count; i++) {
        if (i + AHEAD < count) PREFETCH(&ranks.slots[rank_position(ranks, column[(i + AHEAD) * stride])]);
        column[i * stride] = (Value)rank_slot(ranks, column[i * stride])->rank;
        if (!(i & CHECK_MASK)) checkpoint(w, MIN(count, CHECK_MASK));
    }
    heap_free(w, ranks.slots, bit(ranks.bits) * sizeof *ranks.slots);
    return ids;
}

void sort_tuples(Worker *w, Value *tuples, size_t count, unsigned arity, const int32_t *types) {
    if (count <= FEW_TUPLES || !arity) {
        sort_few_tuples(w, tuples, arity ? count : 0, arity, types);
        return;
    }
    Values ranked[MAX_ARITY];
    for (unsigned column = 0; column < arity; column++) {
        int32_t type = types[column];
        if (type >= DL_LONG) ranked[column] = rank_column(w, type, tuples + column, count, arity);
        else
            for (size_t at = column; at < count * arity; at += arity) tuples[at] = (Value)scalar_key(type, tuples[at]);
        checkpoint(w, count);
    }
    radix_sort(w, (uint32_t *)tuples, count, arity, arity);
    for (unsigned column = 0; column < arity; column++) {
        int32_t type = types[column];
        for (size_t at = column; at < count * arity; at += arity)
            tuples[at] = type >= DL_LONG ? ranked[column].items[tuples[at]] : scalar_of_key(type, (uint32_t)tuples[at]);
        if (type >= DL_LONG) DISCARD(w, ranked[column]);
        checkpoint(w, count);
    }
}
