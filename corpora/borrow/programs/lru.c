#include <assert.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

struct link {
    struct link *prev, *next;
};

struct page {
    uint32_t id;
    time_t at;
    char text[24];
    struct link lru;
};

#define container_of(p, t, m) ((t *)((char *)(p)-offsetof(t, m)))

struct cache {
    struct link all;
    struct page *slots[16];
    struct page *last;
    unsigned n;
};

static void logf_(const char *fmt, ...) {
    va_list a;
    va_start(a, fmt);
    vfprintf(stderr, fmt, a);
    va_end(a);
    fputc('\n', stderr);
}

static uint32_t mix(uint32_t x) {
    x ^= x >> 16;
    x *= 0x7feb352dU;
    x ^= x >> 15;
    return x;
}

static void unlink_(struct link *l) {
    l->prev->next = l->next;
    l->next->prev = l->prev;
}

static void evict(struct cache *c) {
    struct page *p = container_of(c->all.prev, struct page, lru);
    unlink_(&p->lru);
    logf_("evict %u %s", p->id, p->text);
#ifdef FIXED
    if (c->slots[mix(p->id) & 15] == p) c->slots[mix(p->id) & 15] = NULL;
#endif
    free(p);
    c->n--;
}

static struct page *get(struct cache *c, uint32_t id) {
    struct page *p = c->slots[mix(id) & 15];
    if (p && p->id == id) return p;
    if (c->n == 3) evict(c);
    p = malloc(sizeof *p);
    assert(p);
    p->id = id;
    p->at = time(NULL);
    sprintf(p->text, "page-%04x", id);
    p->lru.next = c->all.next;
    p->lru.prev = &c->all;
    c->all.next->prev = &p->lru;
    c->all.next = &p->lru;
    c->n++;
    return c->slots[mix(id) & 15] = p;
}

int main(void) {
    struct cache c;
    memset(&c, 0, sizeof c);
    c.all.next = c.all.prev = &c.all;
    static const uint32_t ids[] = {1, 2, 3, 4, 5, 1};
    for (size_t i = 0; i < 6; i++)
        puts(get(&c, ids[i])->text); // finding: use-after-free
    while (c.n)
        evict(&c);
}
