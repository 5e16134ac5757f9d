/* The place of each of some ids in the order of their values, so that a sort can compare integers. */
#ifndef DL_RANKS_H
#define DL_RANKS_H

#include "values/dictionary.h"

/* A hash table from ids to their ranks. When every id fits, an id is its own position. */
typedef struct Ranks {
    struct RankSlot {
        _Atomic uint32_t id_plus_one;
        uint32_t rank;
    } * slots;
    unsigned bits;
    uint64_t multiplier;
    Values ids; /* by rank */
} Ranks;

/* For up to `count` ids of a type whose values are not their words. */
Ranks ranks_open(Worker *w, int32_t type, size_t count);
/* Ranks the ids that were noted. For worker 0, and not from inside a task. */
void ranks_settle(Worker *w, Ranks *ranks, int32_t type);
void ranks_close(Worker *w, Ranks *ranks);

static inline struct RankSlot *rank_home(const Ranks *ranks, Value id) {
    return &ranks->slots[(uint32_t)id * ranks->multiplier >> (64 - ranks->bits)];
}

/* Finds the id's slot, or claims one. Workers may do so at the same time. No word of a wide value is -1. */
static inline struct RankSlot *rank_note(const Ranks *ranks, Value id) {
    uint32_t wanted = (uint32_t)id + 1;
    for (size_t position = (size_t)(rank_home(ranks, id) - ranks->slots);; position++) {
        struct RankSlot *slot = &ranks->slots[position & (bit(ranks->bits) - 1)];
        uint32_t held = RELAXED_LOAD(slot->id_plus_one);
        if (!held && atomic_compare_exchange_strong(&slot->id_plus_one, &held, wanted)) return slot;
        if (held == wanted) return slot;
    }
}

#endif
