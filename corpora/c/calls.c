// Calls. A comment gives all that its line may call, or all that the variable declared on it may point to.
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

int a, b, numbers[4];

struct driver { void (*open)(int *); void (*close)(int *); };
struct triple { int *one, *two, *three; };

static void open_disk(int *handle) {}
static void close_disk(int *handle) {}
static void open_tape(int *handle) {}
static void close_tape(int *handle) {}
static double scale(double factor, int times) { return factor * times; }

static const struct driver drivers[] = {{open_disk, close_disk}, {open_tape, close_tape}};
static void *mixed[] = {open_disk, scale};
static int count_long(long count) { return 0; }
static void (*recast)(int) = (void (*)(int))count_long;

static void dispatch(int i) {
    drivers[i].open(&a); // calls: open_disk, open_tape
    drivers[i].close(&b); // calls: close_disk, close_tape
    ((double (*)(double, int))mixed[i])(1.0, 2); // calls: scale
    recast(1); // calls: count_long
}

static int *nth(int count, ...) {
    va_list list, copy;
    va_start(list, count);
    va_copy(copy, list);
    int *found = va_arg(copy, int *); // points to: @a, @b
    va_end(list);
    return found;
}

static void take_struct(int count, ...) {
    va_list list;
    va_start(list, count);
    int *third = va_arg(list, struct triple).three; // may point to: @b
    va_end(list);
}

static int compare(const void *left, // points to: @numbers
                   const void *right) {
    return left != right;
}

static void *work(void *task) { // points to: @a
    return &b;
}

static void on_signal(int number) {}
static void on_action(int number) {}
static void on_end(void) {}

static void callbacks(void) {
    pthread_t thread;
    void *outcome; // points to: @b
    struct sigaction action = {.sa_handler = on_action};
    qsort(numbers, 4, sizeof(int), compare); // calls: compare, qsort
    pthread_create(&thread, NULL, work, &a); // calls: pthread_create, work
    pthread_join(thread, &outcome);
    signal(SIGINT, on_signal); // calls: on_signal, signal
    sigaction(SIGTERM, &action, NULL); // calls: on_action, sigaction
    atexit(on_end); // calls: atexit, on_end
}

static void (*hook)(void);
static void hooked(void) {}
__attribute__((constructor)) static void install(void) { hook = hooked; }

void *vendor_open(void);
void vendor_watch(void (*notify)(void *), void *data);

static void notified(void *data) { // points to: <unknown from vendor_watch>, @a
}

static void jumps(void) {
    jmp_buf buffer;
    int *volatile state = &a;
    if (setjmp(buffer)) {
        int *seen = state; // points to: @a, @b
        return;
    }
    state = &b;
    longjmp(buffer, 1);
}

int main(int argc, char **argv) {
    dispatch(argc);
    nth(2, &a, &b);
    take_struct(1, (struct triple){NULL, NULL, &b});
    callbacks();
    jumps();
    hook(); // calls: hooked
    FILE *errors = stderr; // points to: <stderr>
    void *handle = vendor_open(); // points to: <unknown from vendor_open>
    vendor_watch(notified, &a); // calls: notified, vendor_watch
    return 0;
}
