/* Sorts rows of unsigned words, most significant digit first. */
#ifndef DL_RADIX_H
#define DL_RADIX_H

#include "runtime/heap.h"

/* Rows of `width` words are ordered by their first `keys`. For worker 0, and not from inside a task. */
void radix_sort(Worker *w, uint32_t *rows, size_t count, unsigned width, unsigned keys);
/* The same for any worker, which does all the work. */
void radix_sort_alone(Worker *w, uint32_t *rows, size_t count, unsigned width, unsigned keys);

#endif
