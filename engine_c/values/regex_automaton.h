/* A deterministic automaton for a regular expression, whose states are made as texts reach them. */
#ifndef DL_REGEX_AUTOMATON_H
#define DL_REGEX_AUTOMATON_H

#include "values/regex_program.h"

typedef struct AutomatonState {
    int16_t next[256];
    bool accepts;
} AutomatonState;

/* All zeros is one without states. */
typedef struct Automaton {
    VECTOR(AutomatonState) states;
    VECTOR(uint64_t) members; /* for each state, a bitmap of the instructions that it stands for */
    bool is_full;
} Automaton;

/* 1 if the whole text matches and 0 if not, or -1 if the program or the text is beyond an automaton. */
int automaton_match(Worker *w, Automaton *automaton, const RegexProgram *program, const Interned *text);

#endif
