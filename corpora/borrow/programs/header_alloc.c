#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct hdr {
    size_t len, cap;
    char data[];
};

#define H(s) ((struct hdr *)((s) - sizeof(struct hdr)))

static char *snew(const char *t) {
    size_t n = strlen(t);
    struct hdr *h = malloc(sizeof *h + n + 1);
    h->len = h->cap = n;
    memcpy(h->data, t, n + 1);
    return h->data;
}

static char *scat(char *s, const char *t) {
    struct hdr *h = H(s);
    size_t n = strlen(t);
    if (h->len + n > h->cap) {
        h->cap = 2 * (h->len + n);
        h = realloc(h, sizeof *h + h->cap + 1);
    }
    memcpy(h->data + h->len, t, n + 1);
    h->len += n;
    return h->data;
}

int main(int argc, char **argv) {
    char *s = snew("run: ");
#ifndef FIXED
    scat(s, argv[0]);
#else
    s = scat(s, argv[0]);
#endif
    puts(s); // finding: use-after-free
    free(H(s));
}
