#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct entry {
    char *key;
    char *value;
    struct entry *next;
};

struct table {
    struct entry **buckets;
    size_t size, count;
};

static unsigned long hash(const char *s) {
    unsigned long h = 5381;
    while (*s)
        h = h * 33 + (unsigned char)*s++;
    return h;
}

static struct table *table_new(size_t size) {
    struct table *t = malloc(sizeof *t);
    if (!t) return NULL;
    t->buckets = calloc(size, sizeof *t->buckets);
    if (!t->buckets) {
        free(t);
        return NULL;
    }
    t->size = size;
    t->count = 0;
    return t;
}

static int grow(struct table *t) {
    struct entry **b = calloc(t->size * 2, sizeof *b);
    if (!b) return -1;
    for (size_t i = 0; i < t->size; i++)
        for (struct entry *e = t->buckets[i], *next; e; e = next) {
            next = e->next;
            size_t at = hash(e->key) % (t->size * 2);
            e->next = b[at];
            b[at] = e;
        }
    free(t->buckets);
    t->buckets = b;
    t->size *= 2;
    return 0;
}

static int put(struct table *t, const char *key, const char *value) {
    if ((double)t->count / t->size > 0.75 && grow(t) < 0) return -1;
    size_t at = hash(key) % t->size;
    for (struct entry *e = t->buckets[at]; e; e = e->next)
        if (strcmp(e->key, key) == 0) {
            free(e->value);
            e->value = strdup(value);
            return 0;
        }
    struct entry *e = malloc(sizeof *e);
    if (!e) return -1;
    e->key = strdup(key);
    e->value = strdup(value);
    e->next = t->buckets[at];
    t->buckets[at] = e;
    t->count++;
    return 0;
}

static const char *get(struct table *t, const char *key) {
    for (struct entry *e = t->buckets[hash(key) % t->size]; e; e = e->next)
        if (!strcmp(e->key, key)) return e->value;
    return NULL;
}

static void table_free(struct table *t) {
    for (size_t i = 0; i < t->size; i++)
        for (struct entry *e = t->buckets[i], *next; e; e = next) {
            next = e->next;
            free(e->key);
            free(e->value);
            free(e);
        }
    free(t->buckets);
    free(t);
}

int main(void) {
    struct table *t = table_new(4);
    if (!t) return 1;
    char key[32];
    for (int i = 0; i < 12; i++) {
        snprintf(key, sizeof key, "key%d", i);
        put(t, key, "old");
    }
    const char *before = get(t, "key7");
    put(t, "key7", "new");
#ifdef FIXED
    before = get(t, "key7");
#endif
    printf("%zu\n", strlen(before)); // finding: use-after-free
    table_free(t);
    return 0;
}
