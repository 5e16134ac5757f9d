#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static void say(const char *fmt, ...) {
    va_list ap;
    va_start(ap, fmt);
    vfprintf(stderr, fmt, ap); // finding: format-string
    va_end(ap);
}

int main(void) {
    char line[128], message[256];
    while (fgets(line, sizeof line, stdin)) {
        line[strcspn(line, "\n")] = 0;
        strcpy(message, "got: ");
        strcat(message, line);
#ifndef FIXED
        say(message);
#else
        say("%s", message);
#endif
    }
}
