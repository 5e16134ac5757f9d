#include <stdio.h>
#include <stdlib.h>
static char *buffer;

static void cleanup(void) { free(buffer); } // finding: double-free

int main(void) {
    buffer = malloc(10);
    atexit(cleanup);
    free(buffer);
#ifdef FIXED
    buffer = NULL;
#endif
    return 0;
}
