#include <stdio.h>
#include <stdlib.h>

struct item {
    int id;
    double weight;
};

struct vec {
    struct item *data;
    size_t len, cap;
};

static struct item *push(struct vec *v, int id) {
    if (v->len == v->cap) {
        size_t cap = v->cap ? v->cap * 2 : 64;
        struct item *d = realloc(v->data, cap * sizeof *d);
        if (!d) {
            perror("realloc");
            exit(1);
        }
        v->data = d;
        v->cap = cap;
    }
    v->data[v->len] = (struct item){id, id * 0.5};
    return &v->data[v->len++];
}

int main(void) {
    struct vec v = {0};
    struct item *first = push(&v, 0);
    for (int i = 1; i < 1000; i++)
        push(&v, i);
#ifdef FIXED
    first = &v.data[0];
#endif
    printf("%d\n", first->id); // finding: use-after-free
    free(v.data);
}
