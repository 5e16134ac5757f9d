// Functions that are handed to a library which has neither source nor signatures.
#include <stdlib.h>

struct hooks { int version; void (*ready)(void *); void *data; };
struct methods { void (*close)(void *); };
struct device { const struct methods *methods; void (*task)(void); };
struct options { struct options *more; struct hooks *hooks; };

void library_run(struct hooks *), library_mount(struct device *), library_start(struct options *);
void library_defer(void (*)(void)), library_count(int *);
extern void (*library_hook)(void);

static void inner(void) {}
static void task(void) {}
static void deferred(void) {}
static void hooked(void) {}
static void deep(void *data) {}

static void on_ready(void *data) {
    ((struct device *)data)->task(); // calls: inner
}

static void on_close(void *device) {
    ((struct device *)device)->task(); // calls: task
}

static const struct methods methods = {on_close};
static void (*chosen)(void) = deferred;

int main(void) {
    struct device data = {NULL, inner};
    struct hooks hooks = {1, on_ready, &data};
    library_run(&hooks); // calls: library_run, on_ready, inner

    struct device *device = malloc(sizeof *device);
    device->methods = &methods;
    device->task = task;
    library_mount(device); // calls: library_mount, on_close, task

    library_defer(chosen); // calls: library_defer, deferred
    library_hook = hooked; // calls: hooked

    struct hooks far = {1, deep};
    struct options last = {NULL, &far}, middle = {&last}, first = {&middle};
    library_start(&first); // calls: library_start, deep

    int count;
    library_count(&count); // calls: library_count
    return 0;
}
