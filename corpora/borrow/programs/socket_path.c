#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

static void join(char *to, size_t n, const char *a, const char *b) {
    size_t i = 0;
    while (*a && i + 1 < n)
        to[i++] = *a++;
    while (*b && i + 1 < n)
        to[i++] = *b++;
    to[i] = 0;
}

int handle(int s) {
    char req[256], path[300];
    ssize_t n = recv(s, req, sizeof req - 1, 0);
    if (n <= 0) return -1;
    req[n] = 0;
    if (strncmp(req, "GET ", 4)) return -1;
    char *name = req + 4, *sp = strchr(name, ' ');
    if (sp) *sp = 0;
#ifdef FIXED
    if (strchr(name, '/')) return -1;
#endif
    join(path, sizeof path, "/var/", name);
    return open(path, O_RDONLY); // finding: path-traversal
}
