#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct user {
    const char *name;
    int age;
};
static struct user users[] = {{"ann", 30}, {"bob", 40}};

static struct user *find(const char *name) {
    for (int i = 0; i < 2; i++)
        if (!strcmp(users[i].name, name)) return &users[i];
    return NULL;
}

int main(int argc, char **argv) {
    printf("%d\n", find("bob")->age);
    struct user *u = find(argc > 1 ? argv[1] : "ann");
#ifdef FIXED
    if (!u) return 1;
#endif
    printf("%d\n", u->age); // finding: null-dereference
}
