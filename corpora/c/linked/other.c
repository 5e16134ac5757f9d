static int state;
static int *helper(void) { return &state; }
static void hook(void) {}

void (*exported_hook)(void) = hook;

int *other_state(void) {
    return helper(); // calls: helper@other.c
}
