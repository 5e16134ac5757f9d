/* The regular expressions of `match`: ECMAScript's syntax as C++ has it, over bytes. */
#ifndef DL_REGEX_H
#define DL_REGEX_H

#include "runtime/heap.h"

/* Both are symbols. 1 if the whole text matches, 0 if not, and -1 if the pattern is invalid or too large. */
int regex_match(Worker *w, Value pattern, Value text);

#endif
