#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct option {
    char *key, *value;
};

static char *trim(char *s) {
    while (isspace((unsigned char)*s))
        s++;
    char *e = s + strlen(s);
    while (e > s && isspace((unsigned char)e[-1]))
        *--e = 0;
    return s;
}

static int parse(const char *line, struct option *out) {
    char *copy = strdup(line);
    if (!copy) return -1;
    char *eq = strchr(copy, '=');
    if (!eq) {
#ifdef FIXED
        free(copy);
#endif
        return -1; // finding: memory-leak
    }
    *eq = 0;
    out->key = strdup(trim(copy));
    out->value = strdup(trim(eq + 1));
    free(copy);
    return 0;
}

int main(void) {
    const char *lines[] = {"a = 1", " name=demo ", "broken"};
    for (size_t i = 0; i < sizeof lines / sizeof *lines; i++) {
        struct option o;
        if (parse(lines[i], &o) != 0) {
            fprintf(stderr, "bad line %zu\n", i);
            continue;
        }
        printf("%s=%s\n", o.key, o.value);
        free(o.key);
        free(o.value);
    }
    return 0;
}
