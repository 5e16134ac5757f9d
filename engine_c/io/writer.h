/* Formats a relation's sorted rows as text, on all workers. */
#ifndef DL_WRITER_H
#define DL_WRITER_H

#include "relations/relation.h"

dl_writer *writer_open(Worker *w, Relation *relation, const dl_style *style);
/* An empty piece is the last, and frees the writer. */
dl_piece writer_next(Worker *w, dl_writer *writer);

#endif
