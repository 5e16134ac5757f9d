/* Changing the set that a table slot holds. The slot holds an owned set, or a lasting one. */
#ifndef DL_SET_GROWTH_H
#define DL_SET_GROWTH_H

#include "sets/set.h"

static inline bool set_is_holdable(Set set) { return !set || set_is_lasting(set) || set_body(set)->owned; }

/* Adds `incoming` to the slot's set, and returns the values that were new, as set_apply would. */
Set set_absorb(Worker *w, Set *slot, Set incoming);
/* Adds values that the slot's set does not have. The set is owned afterwards, unless it is a single value. */
void set_add_new(Worker *w, Set *slot, Set added);
/* Takes `removed` out of the slot's set, and returns how many values went. */
size_t set_remove(Worker *w, Set *slot, Set removed);
/* Frees the set if it is owned. */
void set_release(Worker *w, Set set);
/* Makes the slot hold a set that is shared, or small and not its own. */
void set_replace(Worker *w, Set *slot, Set set);

#endif
