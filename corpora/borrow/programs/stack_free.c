#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct buf {
    char *data;
    size_t len, cap;
    char small[16];
};

static void init(struct buf *b) {
    b->data = b->small;
    b->len = 0;
    b->cap = sizeof b->small;
}

static void add(struct buf *b, const char *s) {
    size_t n = strlen(s);
    if (b->len + n + 1 > b->cap) {
        b->cap = 2 * (b->len + n + 1);
        char *d = malloc(b->cap);
        memcpy(d, b->data, b->len);
#ifdef FIXED
        if (b->data != b->small)
#endif
            free(b->data); // finding: invalid-free
        b->data = d;
    }
    memcpy(b->data + b->len, s, n + 1);
    b->len += n;
}

int main(void) {
    struct buf b;
    init(&b);
    add(&b, "hello ");
    add(&b, "wide and long world");
    puts(b.data);
    if (b.data != b.small) free(b.data);
}
