#include "storage/storage.h"

#include "storage/choice.h"
#include "storage/custom_storage.h"
#include "storage/equivalence.h"
#include "storage/reachability.h"

void storage_open(Worker *w, Relation *relation, const dl_relation *declared) {
    switch (declared->storage) {
    case DL_PLAIN:
    case DL_LATTICE: break;
    case DL_CHOICE: choice_open(w, relation, declared); break;
    case DL_EQUIVALENCE: equivalence_open(w, relation); break;
    case DL_REACHABILITY: reachability_open(w, relation); break;
    case DL_CUSTOM: custom_storage_open(w, relation, declared->provider); break;
    }
}
