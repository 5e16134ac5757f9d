#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct options {
    const char *out;
    int verbose;
};
static struct options opt = {"a.tar", 0};

static int runf(const char *fmt, ...) {
    char cmd[512];
    va_list ap;
    va_start(ap, fmt);
    vsnprintf(cmd, sizeof cmd, fmt, ap);
    va_end(ap);
    return system(cmd); // finding: command-injection
}

int main(int argc, char **argv) {
    int c;
    while ((c = getopt(argc, argv, "vo:")) != -1)
        switch (c) {
        case 'v':
            opt.verbose = 1;
            break;
        case 'o':
            opt.out = optarg;
            break;
        default:
            return 2;
        }
#ifdef FIXED
    if (strpbrk(opt.out, ";|&$`'\" ")) return 1;
#endif
    return runf("tar cf %s .", opt.out);
}
