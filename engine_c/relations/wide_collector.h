/* Frees the 64-bit values that a stratum has made and replaced, as one that iterates towards a limit does by millions.
 */
#ifndef DL_WIDE_COLLECTOR_H
#define DL_WIDE_COLLECTOR_H

#include "relations/relation.h"

typedef struct WideCollector {
    Relation *const *relations;
    size_t count;           /* 0 if it does nothing */
    uint32_t records_seen;  /* whose values have been spared for ever */
    uint64_t fresh_allowed; /* before the next collection */
} WideCollector;

/* For a stratum that is about to run. */
WideCollector wide_collector_open(Worker *w, Relation *const *relations, size_t count);
/* Between rounds. It does nothing until there is enough to gain. */
void wide_collector_run(Worker *w, WideCollector *collector);
void wide_collector_close(Worker *w);

#endif
