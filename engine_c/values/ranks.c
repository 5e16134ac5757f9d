#include "values/ranks.h"

#include "values/order.h"
#include "values/radix.h"
#include "values/wide.h"

enum { PIECE_BYTES = 7, AHEAD = 16 };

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

Ranks ranks_open(Worker *w, int32_t type, size_t count) {
    const Interner *interner = type == DL_SYMBOL ? &w->dictionary->symbols : &w->dictionary->records;
    size_t id_count = type < DL_SYMBOL ? UINT32_MAX : RELAXED_LOAD(interner->count);
    unsigned bits = 64 - (unsigned)__builtin_clzll(MIN(2 * count, id_count));
    return (Ranks){.slots = NEW_ARRAY(w, struct RankSlot, bit(bits)),
                   .bits = bits,
                   .multiplier = id_count <= bit(bits) ? bit(64 - bits) : 0x9E3779B97F4A7C15u};
}

void ranks_settle(Worker *w, Ranks *ranks, int32_t type) {
    Values *ids = &ranks->ids;
    for (size_t i = 0; i < bit(ranks->bits); i++)
        if (RELAXED_LOAD(ranks->slots[i].id_plus_one))
            PUSH(w, *ids, (Value)(RELAXED_LOAD(ranks->slots[i].id_plus_one) - 1));
    if (type == DL_SYMBOL) sort_symbols(w, ids->items, ids->count);
    else if (type < DL_SYMBOL) sort_wides(w, (dl_kind)type, ids->items, ids->count);
    else sort_values(w, type, ids->items, ids->count);
    for (uint32_t rank = 0; rank < ids->count; rank++) rank_note(ranks, ids->items[rank])->rank = rank;
}

void ranks_close(Worker *w, Ranks *ranks) {
    heap_free(w, ranks->slots, bit(ranks->bits) * sizeof *ranks->slots);
    DISCARD(w, ranks->ids);
}
