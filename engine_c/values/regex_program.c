#include "values/regex_program.h"

#include "values/text.h"

enum { DEEPEST_GROUP = 200, MOST_INSTRUCTIONS = 100000, MOST_GROUPS = 100, UNBOUNDED = -1, NOT_ONE_BYTE = -1 };

typedef struct Parser {
    Worker *w;
    RegexProgram *program;
    const char *at, *end;
    int32_t groups;
    unsigned depth;
    bool failed;
} Parser;

/* Each class is written as pairs of bounds. */
static const struct {
    const char *name, *ranges;
} CLASSES[] = {
    {"d", "09"},         {"s", "\t\r  "}, {"w", "09AZ__az"},     {"alnum", "09AZaz"},  {"alpha", "AZaz"},
    {"blank", "\t\t  "}, {"digit", "09"}, {"graph", "!~"},       {"lower", "az"},      {"print", " ~"},
    {"space", "\t\r  "}, {"upper", "AZ"}, {"punct", "!/:@[`{~"}, {"xdigit", "09AFaf"}, {"cntrl", "\x01\x1f\x7f\x7f"},
};

/* Skips the rest of the pattern, so that every loop ends. */
static void reject(Parser *p) {
    p->failed = true;
    p->at = p->end;
}

static bool accept(Parser *p, const char *text) {
    size_t length = strlen(text);
    if ((size_t)(p->end - p->at) < length || memcmp(p->at, text, length)) return false;
    p->at += length;
    return true;
}

static char next_byte(Parser *p) {
    if (p->at < p->end) return *p->at++;
    reject(p);
    return 0;
}

static int32_t here(const Parser *p) { return (int32_t)p->program->code.count; }

static int32_t emit(Parser *p, RegexOperation operation, int32_t argument) {
    PUSH(p->w, p->program->code, (RegexInstruction){operation, argument});
    if (here(p) > MOST_INSTRUCTIONS) reject(p);
    return here(p) - 1;
}

static void jump_to_here(Parser *p, int32_t from) { p->program->code.items[from].argument = here(p) - from; }

static void add_range(ByteSet *set, int first, int last) {
    for (int byte = first; byte <= last; byte++) set->words[byte / 64] |= bit((unsigned)byte % 64);
}

static void add_set(ByteSet *set, ByteSet other, bool is_negated) {
    for (unsigned i = 0; i < 4; i++) set->words[i] |= is_negated ? ~other.words[i] : other.words[i];
}

static ByteSet named_class(Parser *p, const char *name, size_t length) {
    ByteSet set = {0};
    for (size_t i = 0; i < sizeof CLASSES / sizeof *CLASSES; i++) {
        if (strlen(CLASSES[i].name) != length || memcmp(CLASSES[i].name, name, length)) continue;
        for (const char *range = CLASSES[i].ranges; *range; range += 2) add_range(&set, range[0], range[1]);
        return set;
    }
    reject(p);
    return set;
}

static int hexadecimal_byte(Parser *p, unsigned digits) {
    unsigned code = 0;
    for (unsigned i = 0; i < digits; i++) {
        unsigned digit = digit_value(next_byte(p));
        if (digit > 15) reject(p);
        code = code * 16 + digit;
    }
    if (code > 255) reject(p);
    return code & 255;
}

/* After a backslash. Returns the byte that is meant, or adds a class to `set`. */
static int escape(Parser *p, ByteSet *set) {
    char letter = next_byte(p), lower = letter | 0x20;
    if (lower == 'd' || lower == 's' || lower == 'w') {
        add_set(set, named_class(p, &lower, 1), letter != lower);
        return NOT_ONE_BYTE;
    }
    if (is_digit(letter) && letter != '0') reject(p);
    switch (letter) {
    case '0': return 0;
    case 'b': return '\b';
    case 'f': return '\f';
    case 'n': return '\n';
    case 'r': return '\r';
    case 't': return '\t';
    case 'v': return '\v';
    case 'c': return next_byte(p) & 31;
    case 'x': return hexadecimal_byte(p, 2);
    case 'u': return hexadecimal_byte(p, 4);
    default: return (unsigned char)letter;
    }
}

static int class_member(Parser *p, ByteSet *set) {
    if (accept(p, "\\")) return escape(p, set);
    if (!accept(p, "[:")) return (unsigned char)next_byte(p);
    const char *name = p->at;
    while (p->at < p->end && *p->at != ':') p->at++;
    add_set(set, named_class(p, name, (size_t)(p->at - name)), false);
    if (!accept(p, ":]")) reject(p);
    return NOT_ONE_BYTE;
}

static void bracket(Parser *p, ByteSet *set) {
    ByteSet members = {0};
    bool is_negated = accept(p, "^");
    while (!p->failed && !accept(p, "]")) {
        int first = class_member(p, &members), last = first;
        if (p->end - p->at >= 2 && p->at[1] != ']' && accept(p, "-")) {
            last = class_member(p, &members);
            if (first == NOT_ONE_BYTE || last < first) reject(p);
        }
        if (first != NOT_ONE_BYTE) add_range(&members, first, last);
    }
    add_set(set, members, is_negated);
}

static void one_byte(Parser *p) {
    ByteSet set = {0};
    int byte = (unsigned char)next_byte(p);
    if (byte == '*' || byte == '+' || byte == '?' || byte == '{') reject(p);
    else if (byte == '.') add_set(&set, (ByteSet){{bit('\n') | bit('\r')}}, true);
    else if (byte == '[') bracket(p, &set);
    else if (byte != '\\' || (byte = escape(p, &set)) != NOT_ONE_BYTE) add_range(&set, byte, byte);
    emit(p, RE_BYTE, (int32_t)p->program->sets.count);
    PUSH(p->w, p->program->sets, set);
}

static int32_t decimal(Parser *p) {
    int32_t number = 0;
    if (p->at == p->end || !is_digit(*p->at)) reject(p);
    for (; p->at < p->end && is_digit(*p->at); p->at++)
        number = MIN(number * 10 + (*p->at - '0'), MOST_INSTRUCTIONS + 1);
    return number;
}

static void alternatives(Parser *p);

static void group_body(Parser *p) {
    if (++p->depth > DEEPEST_GROUP) reject(p);
    else alternatives(p);
    p->depth--;
    if (!accept(p, ")")) reject(p);
}

static void atom(Parser *p) {
    if (accept(p, "(?:")) {
        group_body(p);
    } else if (accept(p, "(")) {
        int32_t group = p->groups++;
        if (group < MOST_GROUPS) emit(p, RE_SAVE, 2 * group);
        group_body(p);
        if (group < MOST_GROUPS) emit(p, RE_SAVE, 2 * group + 1);
    } else if (p->end - p->at >= 2 && p->at[1] >= '1' && p->at[1] <= '9' && accept(p, "\\")) {
        int32_t group = decimal(p) - 1;
        if (group >= MIN(p->groups, MOST_GROUPS)) reject(p);
        emit(p, RE_REFERENCE, group);
        p->program->has_references = true;
    } else {
        one_byte(p);
    }
}

static bool assertion(Parser *p) {
    if (accept(p, "^") || accept(p, "$")) {
        emit(p, p->at[-1] == '^' ? RE_START : RE_END, 0);
        return true;
    }
    if (accept(p, "\\b") || accept(p, "\\B")) {
        emit(p, RE_BOUNDARY, p->at[-1] == 'b');
    } else if (accept(p, "(?=") || accept(p, "(?!")) {
        int32_t start = emit(p, p->at[-1] == '=' ? RE_AHEAD : RE_NOT_AHEAD, 0);
        group_body(p);
        emit(p, RE_ACCEPT, 0);
        jump_to_here(p, start);
    } else {
        return false;
    }
    return p->program->has_assertions = true;
}

/* Code that was taken off the end of the program, to be put back after something else, or several times. */
typedef struct Fragment {
    const RegexInstruction *code;
    int32_t length;
} Fragment;

static Fragment cut_from(Parser *p, int32_t start) {
    int32_t length = here(p) - start;
    RegexInstruction *code = arena_alloc(p->w, &p->w->scratch, (size_t)length * sizeof *code);
    for (int32_t i = 0; i < length; i++) code[i] = p->program->code.items[start + i];
    p->program->code.count = (size_t)start;
    checkpoint(p->w, (size_t)length);
    return (Fragment){code, length};
}

static void paste(Parser *p, Fragment fragment) {
    for (int32_t i = 0; i < fragment.length; i++) emit(p, fragment.code[i].operation, fragment.code[i].argument);
}

static void repeat(Parser *p, int32_t start, int32_t least, int32_t most) {
    RegexOperation choice = accept(p, "?") ? RE_PREFER_JUMP : RE_PREFER_NEXT;
    Arena mark = p->w->scratch;
    Fragment body = cut_from(p, start);
    for (int32_t i = 0; i < least && !p->failed; i++) paste(p, body);
    if (most == UNBOUNDED) {
        bool may_be_empty = body.length != 1 || body.code[0].operation != RE_BYTE;
        int32_t loop = emit(p, choice, 0), slot = p->program->slot_count;
        if (may_be_empty) emit(p, RE_SAVE, p->program->slot_count++);
        paste(p, body);
        if (may_be_empty) emit(p, RE_PROGRESS, slot);
        emit(p, RE_JUMP, loop - here(p));
        jump_to_here(p, loop);
    } else {
        int32_t first = here(p);
        for (int32_t i = least; i < most && !p->failed; i++) {
            emit(p, choice, 0);
            paste(p, body);
        }
        for (int32_t at = first; at < here(p); at += body.length + 1) jump_to_here(p, at);
    }
    arena_release(p->w, &p->w->scratch, mark);
}

static bool quantifier(Parser *p, int32_t start) {
    if (accept(p, "*")) repeat(p, start, 0, UNBOUNDED);
    else if (accept(p, "+")) repeat(p, start, 1, UNBOUNDED);
    else if (accept(p, "?")) repeat(p, start, 0, 1);
    else if (accept(p, "{")) {
        int32_t least = decimal(p), most = least;
        if (accept(p, ",")) most = p->at < p->end && *p->at == '}' ? UNBOUNDED : decimal(p);
        if (!accept(p, "}") || (most != UNBOUNDED && most < least)) reject(p);
        repeat(p, start, least, most);
    } else return false;
    return true;
}

static void sequence(Parser *p) {
    while (p->at < p->end && *p->at != '|' && *p->at != ')') {
        int32_t start = here(p);
        if (assertion(p)) continue;
        atom(p);
        while (quantifier(p, start)) continue;
    }
}

static void alternatives(Parser *p) {
    /* The jumps to the end form a list through their arguments until the end is known. */
    int32_t last_jump = -1, start = here(p);
    for (sequence(p); accept(p, "|"); sequence(p)) {
        Arena mark = p->w->scratch;
        Fragment option = cut_from(p, start);
        emit(p, RE_PREFER_NEXT, option.length + 2);
        paste(p, option);
        last_jump = emit(p, RE_JUMP, last_jump);
        arena_release(p->w, &p->w->scratch, mark);
        start = here(p);
    }
    while (last_jump >= 0) {
        int32_t earlier = p->program->code.items[last_jump].argument;
        jump_to_here(p, last_jump);
        last_jump = earlier;
    }
}

bool regex_compile(Worker *w, Text pattern, RegexProgram *program) {
    *program = (RegexProgram){.slot_count = 2 * MOST_GROUPS};
    Parser p = {.w = w, .program = program, .at = pattern.bytes, .end = pattern.bytes + pattern.length};
    alternatives(&p);
    if (p.at < p.end) reject(&p);
    emit(&p, RE_END, 0);
    emit(&p, RE_ACCEPT, 0);
    return !p.failed;
}
