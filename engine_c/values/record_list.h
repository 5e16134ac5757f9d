/* Lists made of [head, tail] records. */
#ifndef DL_RECORD_LIST_H
#define DL_RECORD_LIST_H

#include "sets/set.h"
#include "values/dictionary.h"

/* The empty list, and where a record's words have its two fields. */
enum { NIL = 0, HEAD = 1, TAIL = 2 };

size_t list_length(const Dictionary *dictionary, Value list);
/* Returns the end of what it wrote. */
Value *copy_list(const Dictionary *dictionary, Value list, Value *out);
/* In the scratch arena. */
Set list_elements(Worker *w, Value list);

#endif
