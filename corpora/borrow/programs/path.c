#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct request {
    char method[8];
    char name[64];
    int length;
};

static int serve(const struct request *r) {
    char path[256];
#ifdef FIXED
    if (strstr(r->name, "..")) return -1;
#endif
    snprintf(path, sizeof path, "/srv/www/%s", r->name);
    FILE *f = fopen(path, "r"); // finding: path-traversal
    if (!f) return -1;
    int c;
    while ((c = fgetc(f)) != EOF)
        putchar(c);
    return fclose(f);
}

int main(void) {
    char line[128];
    struct request r = {0};
    if (!fgets(line, sizeof line, stdin) || sscanf(line, "%7s %63s", r.method, r.name) != 2) return 1;
    if (strcmp(r.method, "GET")) return 1;
    return serve(&r);
}
