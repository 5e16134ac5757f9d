/* The joins of lattice columns. engine.h says, with DL_LATEST and what follows it, how each kind of value is built. */
#ifndef DL_LATTICE_H
#define DL_LATTICE_H

#include "sets/set.h"

typedef struct Lattice {
    int32_t join; /* a dl_operator */
    int32_t type;
} Lattice;

/* The value of a key that held `old` and is offered `offered`. */
Value lattice_join(Worker *w, Lattice lattice, Value old, Value offered);
/* The form in which a key's first value is stored. */
Value lattice_admit(Worker *w, Lattice lattice, Value offered);
/* For intervals: `joined`, with each bound that moved since `old` pushed as far as its type allows. */
Value lattice_widen(Worker *w, Value old, Value joined);

#endif
