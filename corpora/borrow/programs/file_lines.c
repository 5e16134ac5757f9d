#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int load(FILE *f, char ***out, size_t *count) {
    char **lines = NULL, buf[256];
    size_t n = 0, cap = 0;
    while (fgets(buf, sizeof buf, f)) {
        if (buf[0] == '#') continue;
        if (n == cap) {
            cap = cap ? cap * 2 : 4;
            char **g = realloc(lines, cap * sizeof *g);
            if (!g) goto fail;
            lines = g;
        }
        if (buf[0] == '!') goto fail;
        lines[n] = strdup(buf);
        if (!lines[n]) goto fail;
        n++;
    }
    *out = lines;
    *count = n;
    return 0;
fail:
#ifdef FIXED
    while (n)
        free(lines[--n]);
#endif
    free(lines); // finding: memory-leak
    return -1;
}

int main(void) {
    char **l;
    size_t n;
    if (load(stdin, &l, &n)) return 0;
    for (size_t i = 0; i < n; i++) {
        fputs(l[i], stdout);
        free(l[i]);
    }
    free(l);
}
