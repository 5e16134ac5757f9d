#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct row {
    char *name;
    long qty;
    struct row *next;
};

static int parse_row(char *line, struct row **out) {
    char *save = NULL, *end;
    char *name = strtok_r(line, ",", &save), *qty = strtok_r(NULL, ",\n", &save);
    struct row *r = calloc(1, sizeof *r);
    if (!r) return -ENOMEM;
    *out = r;
    if (!name || !qty) goto bad;
    errno = 0;
    r->qty = strtol(qty, &end, 10);
    if (errno || *end || r->qty < 0) goto bad;
    r->name = strdup(name);
    return 0;
bad:
    free(r);
#ifdef FIXED
    *out = NULL;
#endif
    return -EINVAL;
}

int main(void) {
    static const char data[] = "bolt,10\nnut,20\nscrew,x1\nwasher,4\n";
    FILE *f = fmemopen((void *)data, sizeof data - 1, "r");
    if (!f) return 1;
    char line[64];
    struct row *head = NULL;
    while (fgets(line, sizeof line, f)) {
        struct row *r = NULL;
        int rc = parse_row(line, &r);
        if (rc < 0) {
            fprintf(stderr, "skip: %s\n", strerror(-rc));
            free(r); // finding: double-free
            continue;
        }
        r->next = head;
        head = r;
    }
    fclose(f);
    while (head) {
        struct row *n = head->next;
        free(head->name);
        free(head);
        head = n;
    }
    return 0;
}
