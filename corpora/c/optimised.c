// Compiled with -O2, which moves pointers as integers and in vectors, and walks arrays by bytes.
#include <stdlib.h>

#define KEEP __attribute__((noinline))

struct pair { void (*first)(void); void (*second)(void); };
volatile int sink;

KEEP void one(void) { sink = 1; }
KEEP void two(void) { sink = 2; }

KEEP void swap(struct pair *restrict to, const struct pair *restrict from) {
    to->first = from->second;
    to->second = from->first;
}

KEEP void run_firsts(const struct pair *pairs, const struct pair *end) {
    for (; pairs != end; pairs++)
        pairs->first(); // calls: two
}

KEEP void run_second(const struct pair *pairs, long i) {
    pairs[i].second(); // calls: one
}

int main(int argc, char **argv) {
    struct pair original = {one, two};
    struct pair *pairs = malloc(4 * sizeof *pairs);
    swap(&pairs[3], &original);
    run_firsts(pairs, pairs + argc);
    run_second(pairs, argc);
    return 0;
}
