#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

struct conn {
    struct stat info;
    struct timespec at;
    char when[32];
    int fds[2];
    pthread_mutex_t lock;
    char *buf;
    int refs;
};

static void put(struct conn *c) {
    pthread_mutex_lock(&c->lock);
    int last = --c->refs == 0;
    pthread_mutex_unlock(&c->lock);
    if (last) {
        pthread_mutex_destroy(&c->lock);
        free(c->buf);
        free(c);
    }
}

static int flush(struct conn *c) {
    if (strlen(c->buf) > 2) {
#ifndef FIXED
        put(c);
#endif
        return -1;
    }
    return 0;
}

int main(void) {
    struct conn *c = calloc(1, sizeof *c);
    c->refs = 1;
    c->buf = strdup("data");
    pthread_mutex_init(&c->lock, NULL);
    stat("/", &c->info);
    clock_gettime(CLOCK_REALTIME, &c->at);
    time_t t = time(NULL);
    strftime(c->when, sizeof c->when, "%F", localtime(&t));
    pipe(c->fds);
    if (flush(c) < 0) perror("flush");
    put(c); // finding: use-after-free
}
