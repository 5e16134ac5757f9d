#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

struct job {
    int n, result;
};

static void *work(void *p) {
    struct job *j = p;
    j->result = j->n * 2;
#ifndef FIXED
    free(j);
#endif
    return NULL;
}

int main(void) {
    struct job *j = malloc(sizeof *j);
    j->n = 2;
    pthread_t t;
    if (pthread_create(&t, NULL, work, j)) {
        free(j);
        return 1;
    }
    pthread_join(t, NULL);
    printf("%d\n", j->result); // finding: use-after-free
    free(j);
}
