#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct session {
    int id;
    char user[32];
    char *greeting;
};

static void greet(struct session *s) {
#ifndef FIXED
    printf(s->greeting); // finding: format-string
#else
    printf("%s", s->greeting);
#endif
}

int main(void) {
    struct session s = {0};
    const char *u = getenv("USER");
    strncpy(s.user, u ? u : "nobody", sizeof s.user - 1);
    size_t n = strlen(s.user);
    s.greeting = malloc(n + 8);
    memcpy(s.greeting, "hello ", 6);
    memcpy(s.greeting + 6, s.user, n + 1);
    greet(&s);
    free(s.greeting);
}
