#include <stdio.h>
#include <string.h>

struct timer {
    void (*fn)(void *);
    void *ctx;
};
static struct timer timers[4];
static int count;

struct stats {
    int n;
};

static void tick(void *p) { ((struct stats *)p)->n++; }

static void setup(void) {
#ifndef FIXED
    struct stats s = {0};
#else
    static struct stats s;
#endif
    timers[count++] = (struct timer){tick, &s};
}

int main(void) {
    setup();
    for (int i = 0; i < count; i++)
        timers[i].fn(timers[i].ctx); // finding: dangling-stack-address
}
