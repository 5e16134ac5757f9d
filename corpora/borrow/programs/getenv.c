#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static size_t depth(const char *p) {
    size_t n = 0;
    for (; *p; p++) // finding: null-dereference
        n += *p == '/';
    return n;
}

int main(void) {
    const char *home = getenv("APP_HOME");
#ifdef FIXED
    if (!home) home = "/";
#endif
    printf("%zu\n", depth(home));
    if (getenv("X")) puts(getenv("X"));
}
