#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char *skip(char *s) {
    while (isspace((unsigned char)*s))
        s++;
    return s;
}

int main(void) {
    char *raw = strdup("  hello");
    char *word = skip(raw);
    puts(word);
#ifndef FIXED
    free(word); // finding: invalid-free
#else
    free(raw);
#endif
    return 0;
}
