// Pointers that many objects pass through.
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

int a, b, c, d;

struct link { struct link *next; };
struct entry { const char *name; int *value; };
struct node { long key; struct link link; int *value; };
struct header { struct header *left, *right; };
struct boxed { struct header header; char storage[16]; };

static struct entry first[] = {{"a", &a}, {0}}, second[] = {{"b", &b}, {0}};
static struct entry third[] = {{"c", &c}, {0}}, fourth[] = {{"d", &d}, {0}};

static void by_next_word(void **name) {
    int *value = name[1]; // may point to: @a, @b, @c, @d
}

static void by_container(struct link *link) {
    struct node *node = (struct node *)((char *)link - offsetof(struct node, link));
    int *value = node->value; // points to: @a, @b, @c, @d
}

static void by_payload(struct header *header) {
    void *payload = header + 1;
    int *value = *(int **)payload; // may point to: @a, @b, @c, @d
}

#define USE(table, target)                  \
    do {                                    \
        struct node node = {0, {0}, target}; \
        struct boxed boxed;                 \
        *(int **)boxed.storage = target;    \
        by_next_word((void **)table);       \
        by_container(&node.link);           \
        by_payload(&boxed.header);          \
    } while (0)

struct chunk { size_t used; char data[]; };
static struct chunk *chunk;
static char pool[4096];

static void *from_chunk(size_t size) { return chunk->data + (chunk->used += size); }
static void *from_pool(size_t size) { return pool + size; }
static int *value_of(struct node *node) { return node->value; }

void arenas(size_t size) {
    struct chunk *fresh = malloc(sizeof *fresh + size);
    fresh->used = 0;
    chunk = fresh;
    struct node *carved = from_chunk(sizeof *carved), *pooled = from_pool(sizeof *pooled);
    carved->value = &a;
    pooled->value = &b;
    int *value = value_of(size ? carved : pooled); // points to: @a, @b
}

static void *identity(void *pointer) { return pointer; }

struct event { long kind; int *target; };
struct key_event { int kind, flags; int *target; char key; };
static int *target_of(struct event *event) { return event->target; }
static uintptr_t tag(uintptr_t word) { return word + 1; }
static uintptr_t untag(uintptr_t word) { return word - 1; }

void casts(void) {
    struct key_event key = {1, 0, &a};
    int *target = target_of((struct event *)&key); // points to: @a
    int *untagged = (int *)untag(tag((uintptr_t)&b)); // points to: @b
}

// More objects than a pointer is trusted with.
struct mouse_event { int kind, buttons; int *target; };
static void target_of_any(struct event *event) {
    int *target = event->target; // points to: @c, @d
}
#define SEND(name) \
    struct mouse_event name = {1, 0, &c}; \
    target_of_any((struct event *)&name)

void many_casts(void) {
    SEND(e0); SEND(e1); SEND(e2); SEND(e3); SEND(e4); SEND(e5); SEND(e6); SEND(e7); SEND(e8);
    struct key_event key = {1, 0, &d};
    target_of_any((struct event *)&key);
}

int main(void) {
    USE(first, &a);
    USE(second, &b);
    USE(third, &c);
    USE(fourth, &d);
    struct entry entry = {"a", &a};
    struct node node = {0, {(struct link *)&b}, &c};
    identity(&node);
    int *mixed = ((struct entry *)identity(&entry))->value; // points to: @a
    return 0;
}
