// Memory that is overwritten. The comments are for `--analysis strong-update`.
#include <pthread.h>
#include <setjmp.h>
#include <string.h>

int a, b;
int *global = &a, *shared, *jumped, *array[2];
void (*handler)(void);
jmp_buf buffer;

static void first(void) {}
static void second(void) {}
static void set(int **slot, int *value) { *slot = value; }
static void *race(void *unused) { return shared = &b; }

static void leave(void) {
    jumped = &b;
    longjmp(buffer, 1);
}

static void recurse(int **outer, int depth) {
    int *own = &a;
    if (depth)
        recurse(&own, depth - 1);
    if (outer) {
        *outer = &b;
        int *still = own; // points to: @a, @b
    }
}

int main(int argc, char **argv) {
    int *initial = global; // points to: @a
    global = &b;
    first();
    int *overwritten = global; // points to: @b
    if (argc)
        global = &a;
    int *joined = global; // points to: @a, @b

    int *local = &a;
    set(&local, &b);
    int *through_call = local; // points to: @b

    handler = first;
    handler = second;
    handler(); // calls: second

    int *one = &a, *other = &a;
    *(argc ? &one : &other) = &b;
    int *weakly = one; // points to: @a, @b

    array[0] = &a;
    int *early = array[0]; // points to: @a
    array[1] = &b;
    int *element = array[0]; // points to: @a, @b

    int *copied = &a, *source = &b;
    memcpy(&copied, &source, sizeof copied);
    int *after_copy = copied; // may point to: @b

    pthread_t thread;
    pthread_create(&thread, NULL, race, NULL);
    shared = &a;
    int *raced = shared; // points to: @a, @b

    recurse(NULL, argc);
    jumped = &a;
    if (setjmp(buffer)) {
        int *after_jump = jumped; // points to: @a, @b
        return 0;
    }
    leave();
}
