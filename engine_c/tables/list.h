/* Changing the List in a slot of a list table. Each function returns how many tuples it added or removed. */
#ifndef DL_LIST_H
#define DL_LIST_H

#include "tables/grouping.h"
#include "tables/table.h"

size_t list_append(Worker *w, const Table *table, Set *payload, const Group *group);
size_t list_remove(Worker *w, const Table *table, Set *payload, const Group *group);

#endif
