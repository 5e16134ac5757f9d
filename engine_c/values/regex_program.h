/* A compiled regular expression. Jumps are relative, so that a repeated part can be copied. */
#ifndef DL_REGEX_PROGRAM_H
#define DL_REGEX_PROGRAM_H

#include "values/interner.h"

typedef enum {
    RE_BYTE, /* argument: a set of bytes */
    RE_JUMP,
    RE_PREFER_NEXT, /* try the next instruction, and then the jump */
    RE_PREFER_JUMP,
    RE_SAVE,      /* argument: a slot for the position. Group n has the slots 2n and 2n + 1. */
    RE_PROGRESS,  /* fails if nothing was read since this slot was saved, which ends a loop */
    RE_REFERENCE, /* argument: a group */
    RE_START,
    RE_END,
    RE_BOUNDARY, /* argument: whether a word starts or ends here */
    RE_AHEAD,    /* the next instructions, up to their RE_ACCEPT, match here; then jump */
    RE_NOT_AHEAD,
    RE_ACCEPT
} RegexOperation;

typedef struct RegexInstruction {
    RegexOperation operation;
    int32_t argument;
} RegexInstruction;

typedef struct ByteSet {
    uint64_t words[4];
} ByteSet;

typedef struct RegexProgram {
    VECTOR(RegexInstruction) code;
    VECTOR(ByteSet) sets;
    int32_t slot_count;
    bool has_references;
    bool has_assertions; /* other than ^ and $ */
} RegexProgram;

/* False if the pattern is invalid or too large. The program must be discarded either way. */
bool regex_compile(Worker *w, Text pattern, RegexProgram *program);

static inline bool byte_set_has(const ByteSet *set, unsigned char byte) {
    return set->words[byte / 64] >> byte % 64 & 1;
}

#endif
