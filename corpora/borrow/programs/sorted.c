#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int cmp(const void *a, const void *b) { return strcmp(*(char *const *)a, *(char *const *)b); }

int main(void) {
    const char *src[] = {"pear", "fig", "pear", "apple"};
    size_t n = 4, k = 0;
    char **w = malloc(n * sizeof *w);
    for (size_t i = 0; i < n; i++)
        w[i] = strdup(src[i]);
    qsort(w, n, sizeof *w, cmp);
    for (size_t i = 0; i < n; i++)
        if (!k || strcmp(w[k - 1], w[i])) w[k++] = w[i];
#ifdef FIXED
        else
            free(w[i]);
#endif
    char *key = "fig", **hit = bsearch(&key, w, k, sizeof *w, cmp);
    puts(*hit);
    memmove(w, w, k * sizeof *w);
    for (size_t i = 0; i < k; i++)
        free(w[i]);
    free(w);
} // finding: memory-leak
