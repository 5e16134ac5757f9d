/*
 * A pattern that is used much gets an automaton, where it can. Otherwise it is matched by backtracking, which never
 * tries one choice twice at one position, so the time is at most the size of the pattern times that of the text. Only
 * back-references, whose outcome depends on the path taken, forgo that.
 */
#include "values/regex.h"

#include "values/dictionary.h"
#include "values/regex_automaton.h"
#include "values/text.h"

enum { CACHED_PATTERNS = 1024, BYTES_BEFORE_AUTOMATON = 512, UNSET = -1 };

typedef struct Regex {
    Value pattern;
    bool is_valid;
    size_t bytes_seen;
    RegexProgram program;
    Automaton automaton;
} Regex;

/* A choice to come back to or, with a negative instruction, the earlier position of slot -1 - instruction. */
typedef struct Retreat {
    int32_t instruction, position;
} Retreat;

typedef struct RegexCache {
    Regex *regexes[CACHED_PATTERNS];
    VECTOR(Retreat) retreats;
} RegexCache;

typedef struct Search {
    Worker *w;
    const RegexProgram *program;
    const char *text;
    int32_t length;
    int32_t *slots; /* only for back-references */
} Search;

static bool is_word_at(const Search *search, int32_t position) {
    if (position < 0 || position >= search->length) return false;
    char byte = search->text[position];
    return is_letter(byte) || is_digit(byte) || byte == '_';
}

static bool skip_reference(const Search *search, int32_t group, int32_t *position) {
    int32_t start = search->slots[2 * group], length = search->slots[2 * group + 1] - start;
    if (start == UNSET || length < 0) return true;
    if (length > search->length - *position) return false;
    *position += length;
    return !memcmp(search->text + start, search->text + *position - length, (size_t)length);
}

static bool is_first_try(const Search *search, uint64_t *tried, int32_t instruction, int32_t position) {
    if (!tried) return true;
    size_t place = (size_t)position * search->program->code.count + (size_t)instruction;
    if (tried[place / 64] & bit(place % 64)) return false;
    tried[place / 64] |= bit(place % 64);
    return true;
}

static bool matches_from(const Search *search, int32_t instruction, int32_t position);

/* Follows one path until it fails or is accepted, and leaves the choices that it passes on the stack. */
static bool follow(const Search *search, uint64_t *tried, int32_t instruction, int32_t position) {
    Worker *w = search->w;
    const RegexProgram *program = search->program;
    for (;;) {
        RegexInstruction step = program->code.items[instruction];
        int32_t next = instruction + 1, target = instruction + step.argument;
        bool holds = true;
        switch (step.operation) {
        case RE_BYTE:
            holds = position < search->length &&
                    byte_set_has(&program->sets.items[step.argument], (unsigned char)search->text[position++]);
            break;
        case RE_JUMP: next = target; break;
        case RE_PREFER_NEXT:
        case RE_PREFER_JUMP:
            if (!is_first_try(search, tried, instruction, position)) return false;
            PUSH(w, w->regexes->retreats, (Retreat){step.operation == RE_PREFER_NEXT ? target : next, position});
            if (step.operation == RE_PREFER_JUMP) next = target;
            checkpoint(w, 0);
            break;
        case RE_SAVE:
            if (!search->slots) break;
            PUSH(w, w->regexes->retreats, (Retreat){-1 - step.argument, search->slots[step.argument]});
            search->slots[step.argument] = position;
            break;
        case RE_PROGRESS: holds = !search->slots || search->slots[step.argument] != position; break;
        case RE_REFERENCE: holds = skip_reference(search, step.argument, &position); break;
        case RE_START: holds = position == 0; break;
        case RE_END: holds = position == search->length; break;
        case RE_BOUNDARY:
            holds = (is_word_at(search, position - 1) != is_word_at(search, position)) == step.argument;
            break;
        case RE_AHEAD:
        case RE_NOT_AHEAD:
            holds = matches_from(search, next, position) == (step.operation == RE_AHEAD);
            next = target;
            break;
        case RE_ACCEPT: return true;
        }
        if (!holds) return false;
        instruction = next;
    }
}

/* After a lookahead has matched, its choices are final, but the groups that it set must still be undone later. */
static void drop_choices(RegexCache *cache, size_t base) {
    size_t kept = base;
    for (size_t i = base; i < cache->retreats.count; i++)
        if (cache->retreats.items[i].instruction < 0) cache->retreats.items[kept++] = cache->retreats.items[i];
    cache->retreats.count = kept;
}

/* It recurses only as deep as lookaheads nest, which the parser limits. */
static bool matches_from(const Search *search, int32_t instruction, int32_t position) {
    Worker *w = search->w;
    RegexCache *cache = w->regexes;
    Arena mark = w->scratch;
    size_t base = cache->retreats.count,
           bytes = (search->program->code.count * ((size_t)search->length + 1) / 64 + 1) * 8;
    uint64_t *tried = search->slots ? NULL : memset(arena_alloc(w, &w->scratch, bytes), 0, bytes);
    checkpoint(w, bytes / 256);
    bool matches = follow(search, tried, instruction, position);
    while (!matches && cache->retreats.count > base) {
        Retreat retreat = cache->retreats.items[--cache->retreats.count];
        if (retreat.instruction < 0) search->slots[-1 - retreat.instruction] = retreat.position;
        else matches = follow(search, tried, retreat.instruction, retreat.position);
    }
    drop_choices(cache, base);
    arena_release(w, &w->scratch, mark);
    return matches;
}

static bool backtrack(Worker *w, const RegexProgram *program, const Interned *text) {
    Arena mark = w->scratch;
    size_t bytes = (size_t)program->slot_count * sizeof(int32_t);
    int32_t *slots = program->has_references ? memset(arena_alloc(w, &w->scratch, bytes), UNSET, bytes) : NULL;
    w->regexes->retreats.count = 0;
    bool matches = matches_from(&(Search){w, program, text->bytes, (int32_t)text->length, slots}, 0, 0);
    arena_release(w, &w->scratch, mark);
    return matches;
}

static Regex *compiled(Worker *w, Value pattern) {
    if (!w->regexes) w->regexes = NEW(w, RegexCache);
    Regex **place = &w->regexes->regexes[(uint32_t)pattern % CACHED_PATTERNS];
    if (*place && (*place)->pattern == pattern) return *place;
    Regex *regex = *place ? *place : (*place = NEW(w, Regex));
    DISCARD(w, regex->program.code);
    DISCARD(w, regex->program.sets);
    DISCARD(w, regex->automaton.states);
    DISCARD(w, regex->automaton.members);
    const Interned *text = symbol_text(w->dictionary, pattern);
    *regex = (Regex){.pattern = pattern};
    regex->is_valid = regex_compile(w, (Text){text->bytes, text->length}, &regex->program);
    return regex;
}

int regex_match(Worker *w, Value pattern, Value text) {
    Regex *regex = compiled(w, pattern);
    if (!regex->is_valid) return -1;
    const Interned *bytes = symbol_text(w->dictionary, text);
    regex->bytes_seen += bytes->length;
    int matches =
        regex->bytes_seen > BYTES_BEFORE_AUTOMATON ? automaton_match(w, &regex->automaton, &regex->program, bytes) : -1;
    return matches < 0 ? backtrack(w, &regex->program, bytes) : matches;
}
