// Objects, members, arrays and copies. Each comment gives all that the variable declared on its line may point to.
#include <stdatomic.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

int a, b, c;

struct pair { int *first, *second; };
struct link { struct link *next; };
struct item { int *payload; struct link link; int *spare[4]; int *last; };
struct wide { int *near; char gap[400]; int *far; };

struct pair initialised = {&a, &b};
int **into_global = &initialised.second; // points to: @initialised.second
extern int renamed __attribute__((alias("c")));

void reassigned(int flag) {
    int *p = &a;
    int *before = p; // points to: @a
    p = &b;
    int *after = p; // points to: @b
    if (flag)
        p = &c;
    int *joined = p; // points to: @b, @c
    int *through_alias = &renamed; // points to: @c
}

void members(int i) {
    struct item item;
    item.payload = &a;
    item.spare[i] = &b;
    item.last = &c;
    int *element = item.spare[2]; // points to: @b
    int *last = item.last; // points to: @c
    struct link *inner = &item.link; // points to: members:item.link.next
    struct item *outer = (struct item *)((char *)inner - offsetof(struct item, link)); // points to: members:item
    int *payload = outer->payload; // points to: @a
    int *second = *into_global; // points to: @b
}

void heap_array(size_t count, int i) {
    struct pair *pairs = calloc(count, sizeof *pairs);
    pairs[i].first = &a;
    pairs[3].second = &b;
    struct pair *grown = realloc(pairs, 2 * count * sizeof *pairs);
    int *first = grown[1].first; // points to: @a
    int *second = grown[i].second; // points to: @b
}

void copies(size_t size) {
    struct pair from = {&a, &b}, assigned, moved;
    assigned = from;
    memmove(&moved, &from, size);
    int *first = assigned.first; // points to: @a
    int *second = moved.second; // points to: @b
    struct wide big, other;
    big.near = &a;
    big.far = &c;
    other = big;
    int *far = other.far; // points to: @c
}

static struct pair make_pair(int *first, int *second) {
    struct pair made = {first, second};
    return made;
}

static int *second_of(struct pair pair) { return pair.second; }

void in_registers(void) {
    int *second = second_of(make_pair(&a, &c)); // points to: @c
}

static uintptr_t tagged(void *pointer) { return (uintptr_t)pointer | 1; }

void integers(void) {
    struct pair pair = {&a, &b};
    uintptr_t word = tagged(&c);
    int *untagged = (int *)(word & ~(uintptr_t)1); // points to: @c
    int *second = *(int **)((uintptr_t)&pair + sizeof(int *)); // points to: @b
}

void by_table(size_t offset) {
    struct pair pair;
    pair.first = &a;
    pair.second = &b;
    int *either = *(int **)((char *)&pair + offset); // points to: @a, @b
}

void atomics(void) {
    static int *_Atomic shared;
    int *expected = NULL;
    atomic_store(&shared, &a);
    atomic_compare_exchange_strong(&shared, &expected, &b);
    int *old = atomic_exchange(&shared, &c); // points to: @a, @b, @c
}

void cycle(int turns) {
    struct pair *cursor = malloc(turns);
    cursor->first = &a;
    while (turns--)
        cursor = (struct pair *)&cursor->second;
    int *found = cursor->first; // points to: @a
}

static void *xmalloc(size_t size) {
    void *block = malloc(size);
    if (!block)
        abort();
    return block;
}

static void *xzalloc(size_t size) { return memset(xmalloc(size), 0, size); }

void wrappers(void) {
    struct pair *one = xzalloc(sizeof *one);
    struct pair *other = xzalloc(sizeof *other);
    one->first = &a;
    other->first = &b;
    int *first = one->first; // points to: @a
}

int main(int argc, char **argv, char **envp) {
    char *name = argv[0]; // points to: <argument text>
    char *variable = *envp; // points to: <environment text>
    char *home = getenv("HOME"); // points to: <environment text>
    return 0;
}
