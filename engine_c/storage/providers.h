/* The providers. Each function that opens one sets the relation's `provider` and `provider_state`. */
#ifndef DL_PROVIDERS_H
#define DL_PROVIDERS_H

#include "relations/relation.h"

void choice_open(Worker *w, Relation *relation, const dl_relation *declared);
void equivalence_open(Worker *w, Relation *relation);
void reachability_open(Worker *w, Relation *relation);
void custom_storage_open(Worker *w, Relation *relation, const dl_provider *provider);

/* A provider that keeps its own facts posts the new ones to this table, and then publishes them as the delta. */
Table *provider_news(Worker *w, Relation *relation);
void provider_publish(Worker *w, Relation *relation);
size_t provider_copy_tuples(Worker *w, Relation *relation, Values *tuples);

/* The rows (a, b, round) that merged two classes or brought in an element. Kept only for proofs. */
const Values *equivalence_unions(const Relation *relation);

#endif
