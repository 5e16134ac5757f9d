#include "values/regex_automaton.h"

enum { MOST_STATES = 256, MOST_INSTRUCTIONS = 4096, MOST_WORDS = MOST_INSTRUCTIONS / 64 };
enum { DEAD, START, UNKNOWN = -1 };

typedef enum { AT_START, INSIDE, AT_END } Place;

typedef struct Members {
    uint64_t words[MOST_WORDS];
} Members;

static size_t words_for(const RegexProgram *program) { return (program->code.count + 63) / 64; }

static bool has_member(const uint64_t *words, size_t instruction) {
    return words[instruction / 64] >> instruction % 64 & 1;
}

/* Adds what an instruction leads to without reading a byte. */
static void add_reachable(const RegexProgram *program, Members *members, int32_t first, Place place) {
    int32_t pending[MOST_INSTRUCTIONS + 1];
    pending[0] = first;
    for (size_t count = 1; count;) {
        int32_t at = pending[--count];
        if (has_member(members->words, (size_t)at)) continue;
        members->words[at / 64] |= bit((unsigned)at % 64);
        RegexOperation operation = program->code.items[at].operation;
        bool is_choice = operation == RE_PREFER_NEXT || operation == RE_PREFER_JUMP;
        bool holds = (operation == RE_START && place == AT_START) || (operation == RE_END && place == AT_END);
        if (is_choice || operation == RE_JUMP) pending[count++] = at + program->code.items[at].argument;
        if (is_choice || operation == RE_SAVE || operation == RE_PROGRESS || holds) pending[count++] = at + 1;
    }
}

static bool accepts(const RegexProgram *program, const Members *members) {
    Members at_end = {0};
    for (size_t at = 0; at < program->code.count; at++)
        if (has_member(members->words, at) && program->code.items[at].operation == RE_END)
            add_reachable(program, &at_end, (int32_t)at, AT_END);
    return has_member(at_end.words, program->code.count - 1);
}

/* UNKNOWN if there is no room for another state. */
static int state_of(Worker *w, Automaton *automaton, const RegexProgram *program, const Members *members) {
    size_t words = words_for(program), count = automaton->states.count;
    for (size_t state = 0; state < count; state++)
        if (!memcmp(automaton->members.items + state * words, members->words, words * sizeof *members->words))
            return (int)state;
    if (count == MOST_STATES) return UNKNOWN;
    AutomatonState state = {.accepts = accepts(program, members)};
    memset(state.next, UNKNOWN, sizeof state.next);
    PUSH(w, automaton->states, state);
    for (size_t i = 0; i < words; i++) PUSH(w, automaton->members, members->words[i]);
    return (int)count;
}

static int add_transition(Worker *w, Automaton *automaton, const RegexProgram *program, int from, unsigned char byte) {
    const uint64_t *words = automaton->members.items + (size_t)from * words_for(program);
    Members members = {0};
    for (size_t at = 0; at < program->code.count; at++) {
        RegexInstruction step = program->code.items[at];
        if (has_member(words, at) && step.operation == RE_BYTE &&
            byte_set_has(&program->sets.items[step.argument], byte))
            add_reachable(program, &members, (int32_t)at + 1, INSIDE);
    }
    int to = state_of(w, automaton, program, &members);
    automaton->states.items[from].next[byte] = (int16_t)to;
    automaton->is_full = to == UNKNOWN;
    checkpoint(w, program->code.count);
    return to;
}

static void add_first_states(Worker *w, Automaton *automaton, const RegexProgram *program) {
    Members members = {0};
    state_of(w, automaton, program, &members);
    add_reachable(program, &members, 0, AT_START);
    state_of(w, automaton, program, &members);
}

int automaton_match(Worker *w, Automaton *automaton, const RegexProgram *program, const Interned *text) {
    /* Only in an empty text do ^ and $ hold at once. */
    if (automaton->is_full || !text->length) return -1;
    if (program->has_references || program->has_assertions || program->code.count > MOST_INSTRUCTIONS) return -1;
    if (!automaton->states.count) add_first_states(w, automaton, program);
    int state = START;
    for (uint32_t i = 0; i < text->length && state != DEAD; i++) {
        unsigned char byte = (unsigned char)text->bytes[i];
        int next = automaton->states.items[state].next[byte];
        if (UNLIKELY(next == UNKNOWN) && (next = add_transition(w, automaton, program, state, byte)) == UNKNOWN)
            return -1;
        state = next;
    }
    checkpoint(w, text->length / 64);
    return automaton->states.items[state].accepts;
}
