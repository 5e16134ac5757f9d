// Each function whose name starts with `bad_` fails under AddressSanitizer, and each `good_` one runs clean.
#include <stdlib.h>
#include <string.h>

struct scope { struct scope *outer; int *depth; };

static volatile int yes = 1;
static int *current;
static struct scope *innermost;

static int *same(int *number) { return number; }
static void remember(int *number) { current = number; }
static int read_current(void) { return *current; }

static char *name_of(int known) {
    char name[8] = "x";
    char *chosen = name;
    if (!known) return NULL;
    return chosen; // finding: dangling-stack-address
}

static int *through_helper(void) {
    int local = 1;
    return same(&local); // finding: dangling-stack-address
}

static void fill(int **out) {
    int local = 1;
    *out = &local;
}

static void enter(struct scope *scope) {
    int depth = 1;
    scope->depth = &depth;
}

static void register_local(void) {
    int local = 1;
    remember(&local);
}

static void set_up(void) { register_local(); }

static int *counter(void) {
    static int count;
    return &count;
}

static int nested(void) {
    struct scope scope = {innermost, NULL};
    innermost = &scope;
    int has_outer = innermost->outer != NULL;
    innermost = scope.outer;
    return has_outer;
}

static char *small_or_large(size_t size) {
    char small[8] = "";
    char *text = size > sizeof small ? calloc(size, 1) : small;
    return text == small ? strdup(small) : text;
}

int bad_returned(void) { return name_of(yes)[0]; }
int bad_returned_by_helper(void) { return *through_helper(); }

int bad_out_parameter(void) {
    int *number;
    fill(&number);
    return *number; // finding: dangling-stack-address
}

int bad_member(void) {
    struct scope scope;
    enter(&scope);
    return *scope.depth; // finding: dangling-stack-address
}

int bad_global(void) {
    set_up();
    return read_current(); // finding: dangling-stack-address
}

int good_static(void) { return *counter(); }

int good_passed_down(void) {
    int local = 1;
    remember(&local);
    int seen = *same(&local) + read_current();
    remember(NULL);
    return seen;
}

int good_restored(void) {
    struct scope top = {NULL, NULL};
    innermost = &top;
    int seen = nested() + (innermost->outer != NULL);
    innermost = NULL;
    return seen;
}

int good_replaced(void) {
    int own = 2, *number;
    fill(&number);
    number = &own;
    return *number;
}

int good_copied_to_the_heap(void) {
    free(small_or_large(4));
    return 0;
}
