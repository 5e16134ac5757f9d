/* A random sample of a base table. Which tuples are in it does not depend on the threads that drew it, though their
 * order does. */
#ifndef DL_SAMPLE_H
#define DL_SAMPLE_H

#include "tables/table.h"

typedef struct Sample {
    Values tuples;
    size_t count;
    double population;
    double sharing; /* the share of the population that is left when each distinct set counts once */
} Sample;

/* Each fact is equally likely, or with `by_key` each key. A few keys with large sets can hold nearly all the facts. */
void sample_draw(Worker *w, Sample *sample, const Table *table, bool by_key);

#endif
