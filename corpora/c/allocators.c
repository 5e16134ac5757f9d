// Allocators of several designs. Each call of one gives a block of its own.
#include <stdlib.h>
#include <string.h>

int a, b, c;
struct pair { int *first, *second; };

#define TWO_PAIRS(allocate)                                                   \
    struct pair *one = allocate(sizeof *one), *other = allocate(sizeof *one); \
    one->first = &a;                                                          \
    one->second = &b;                                                         \
    other->first = other->second = &c

static void *sized(size_t size) {
    size_t *header = malloc(size + sizeof *header);
    *header = size;
    return header + 1;
}
static void *(*hook)(size_t) = sized;

void behind_a_header(void) {
    TWO_PAIRS(hook);
    int *first = one->first; // points to: @a
    struct pair copy = *one;
    int *second = copy.second; // points to: @b
}

struct tracked { struct tracked *next; size_t size; };
static struct tracked *all;
static void *listed(size_t size) {
    struct tracked *header = malloc(sizeof *header + size);
    header->next = all;
    all = header;
    return header + 1;
}

void behind_a_link(void) {
    TWO_PAIRS(listed);
    int *second = one->second; // points to: @b
}

static int obtain(size_t size, void **block) { return (*block = malloc(size)) != NULL; }
static void *obtained(size_t size) {
    void *block;
    return obtain(size, &block) ? block : NULL;
}

void through_a_parameter(void) {
    TWO_PAIRS(obtained);
    int *first = one->first; // points to: @a
}

struct slot { struct slot *next; };
static struct slot *spare;
static void *reused(size_t size) {
    struct slot *slot = spare;
    if (!slot || size > 64)
        return malloc(size < 64 ? 64 : size);
    spare = slot->next;
    return slot;
}
static void give_back(void *block) {
    ((struct slot *)block)->next = spare;
    spare = block;
}

void from_a_free_list(void) {
    TWO_PAIRS(reused);
    int *first = one->first; // points to: @a
    give_back(one);
    give_back(other);
}

static void *classes[8];
static void refill(size_t size) {
    char *chunk = malloc(64 * size);
    for (int i = 0; i < 64; i++) {
        *(void **)(chunk + i * size) = classes[size / 8];
        classes[size / 8] = chunk + i * size;
    }
}
static void *pooled(size_t size) {
    if (!classes[size / 8])
        refill(size);
    void *block = classes[size / 8];
    classes[size / 8] = *(void **)block;
    return block;
}

void from_a_pool(void) {
    TWO_PAIRS(pooled);
    int *first = one->first; // points to: @a
}

static char arena[4096];
static size_t used;
static void *bumped(size_t size) {
    void *block = arena + used;
    used += size;
    return block;
}

void from_an_arena(void) {
    TWO_PAIRS(bumped);
    int *second = one->second; // points to: @b
    int *any = ((struct pair *)arena)->second; // points to: @b, @c
}

// These two only look like allocators: what they return has been filled in before.
struct stream { char *cursor; };
static void *take(struct stream *stream, size_t size) {
    char *start = stream->cursor;
    stream->cursor += size;
    return start;
}

void from_a_stream(size_t size) {
    char *buffer = malloc(size);
    struct stream writer = {buffer}, reader = {buffer};
    ((struct pair *)take(&writer, sizeof(struct pair)))->second = &a;
    int *second = ((struct pair *)take(&reader, sizeof(struct pair)))->second; // points to: @a
}

struct job { struct slot link; int *data; };
static struct slot *queues[4];
static struct slot *next_job(int priority) {
    struct slot *slot = queues[priority];
    queues[priority] = slot->next;
    return slot;
}

void from_a_queue(int priority) {
    struct job *job = malloc(sizeof *job);
    job->data = &a;
    queues[priority] = &job->link;
    int *data = ((struct job *)next_job(priority))->data; // points to: @a
}

// A vector that knows only the size of its elements.
struct vector { char *items; size_t size, count; };
struct command { char name[128]; int *first, *second; };
static void push(struct vector *vector, const void *item) {
    vector->items = realloc(vector->items, (vector->count + 1) * vector->size);
    memcpy(vector->items + vector->count++ * vector->size, item, vector->size);
}
static void get(struct vector *vector, size_t i, void *item) {
    memcpy(item, vector->items + i * vector->size, vector->size);
}

void from_a_vector(void) {
    struct vector commands = {NULL, sizeof(struct command)}, pointers = {NULL, sizeof(int *)};
    struct command given = {"", &a, &b}, taken;
    push(&commands, &given);
    get(&commands, 0, &taken);
    int *second = taken.second; // may point to: @b
    int *pointer = &c, *found;
    push(&pointers, &pointer);
    get(&pointers, 0, &found);
    int *copy = found; // may point to: @c
}

int main(void) { return 0; }
