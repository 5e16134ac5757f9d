#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct doc {
    char *title;
};

static void set_title(struct doc *d, const char *t) {
#ifndef FIXED
    free(d->title);
    d->title = strdup(t); // finding: use-after-free
#else
    char *n = strdup(t);
    free(d->title);
    d->title = n;
#endif
}

int main(int argc, char **argv) {
    struct doc d = {0};
    set_title(&d, argv[0]);
    char *s = strrchr(d.title, '/');
    set_title(&d, s ? s + 1 : d.title);
    puts(d.title);
    free(d.title);
}
