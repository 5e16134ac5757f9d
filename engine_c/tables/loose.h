/*
 * Rows that nothing has to probe yet can stay in a table's inboxes, as input does. That pays when nearly every row has
 * a key of its own, since slots would then take more room than the rows and find almost no repeats.
 */
#ifndef DL_LOOSE_H
#define DL_LOOSE_H

#include "tables/table.h"

/* For a table that is about to get its one round of rows. */
void loose_allow(Worker *w, Table *table);
/* For a shard of the worker's inbox that has overflowed: whether its rows were dealt with, and need no merge yet. */
bool loose_put_aside(Worker *w, Table *table, unsigned shard);
/* In place of a merge: whether the table is now one that is not built. For worker 0. */
bool loose_leave(Worker *w, Table *table);

#endif
