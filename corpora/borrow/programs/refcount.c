#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    int refs;
    char name[16];
    void (*destroy)(void *);
} object;

static object *make(const char *name) {
    object *o = calloc(1, sizeof *o);
    if (!o) abort();
    o->refs = 1;
    snprintf(o->name, sizeof o->name, "%s", name);
    o->destroy = free;
    return o;
}

static object *retain(object *o) {
    o->refs++;
    return o;
}

static void release(object *o) {
    if (o && --o->refs == 0) o->destroy(o);
}

static object *cache[4];
static int cached;

static void cache_add(object *o) {
#ifndef FIXED
    cache[cached++] = o;
#else
    cache[cached++] = retain(o);
#endif
}

static void cache_clear(void) {
    while (cached)
        release(cache[--cached]);
}

int main(int argc, char **argv) {
    object *o = make(argc > 1 ? argv[1] : "x");
    cache_add(o);
    release(o);
    cache_clear(); // finding: use-after-free
    return 0;
}
