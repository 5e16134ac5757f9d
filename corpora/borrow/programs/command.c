#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int is_safe(const char *s) {
    for (; *s; s++)
        if (!isalnum((unsigned char)*s) && *s != '.') return 0;
    return 1;
}

static char *build(const char *host) {
    size_t n = strlen(host) + 32;
    char *c = malloc(n);
    if (c) snprintf(c, n, "ping -c 1 %s", host);
    return c;
}

int main(int argc, char **argv) {
    if (argc < 2) return 2;
#ifdef FIXED
    if (!is_safe(argv[1])) return 1;
#endif
    char *c = build(argv[1]);
    if (!c) return 1;
    int r = system(c); // finding: command-injection
    free(c);
    return r;
}
