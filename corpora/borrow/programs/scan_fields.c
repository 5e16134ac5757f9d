#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct acct {
    int id;
    long balance;
    char name[16];
    struct acct *next;
};
static struct acct *all;

static struct acct *find(int id) {
    struct acct *a = all;
    while (a && a->id != id)
        a = a->next;
    return a;
}

static void apply(const char *line) {
    char op[8];
    int id;
    long n;
    if (sscanf(line, "%7s %d %ld", op, &id, &n) < 2) return;
    if (!strcmp(op, "open")) {
        struct acct *a = calloc(1, sizeof *a);
        a->id = id;
        a->next = all;
        all = a;
        return;
    }
    struct acct *a = find(id);
#ifdef FIXED
    if (!a) return;
#endif
    a->balance += n; // finding: null-dereference
}

int main(void) {
    apply("open 1");
    apply("add 1 5");
    apply("add 2 5");
}
