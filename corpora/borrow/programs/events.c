#include <stdio.h>
#include <stdlib.h>
struct bus;
typedef void (*handler)(struct bus *, void *);

struct listener {
    handler run;
    void *data;
    struct listener *next;
};

struct bus {
    struct listener *head;
};

static struct listener *on(struct bus *b, handler run, void *data) {
    struct listener *l = malloc(sizeof *l);
    *l = (struct listener){run, data, b->head};
    return b->head = l;
}

static void off(struct bus *b, handler run) {
    for (struct listener **p = &b->head; *p; p = &(*p)->next)
        if ((*p)->run == run) {
            struct listener *l = *p;
            *p = l->next;
            free(l);
            return;
        }
}

static void emit(struct bus *b) {
#ifndef FIXED
    for (struct listener *l = b->head; l; l = l->next) // finding: use-after-free
        l->run(b, l->data);
#else
    for (struct listener *l = b->head, *n; l; l = n) {
        n = l->next;
        l->run(b, l->data);
    }
#endif
}

static void count(struct bus *b, void *d) { ++*(int *)d; }

static void once(struct bus *b, void *d) {
    puts("once");
    off(b, once);
}

int main(void) {
    struct bus b = {0};
    int n = 0;
    on(&b, count, &n);
    on(&b, once, 0);
    emit(&b);
    emit(&b);
    off(&b, count);
    return 0;
}
