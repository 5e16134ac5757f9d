// Two files of one program, each with its own `helper` and `state`.
extern void (*exported_hook)(void);
int *other_state(void);

static int state;
static int *helper(void) { return &state; }

int main(void) {
    int *own = helper(); // points to: @state@main.c
    int *other = other_state(); // points to: @state@other.c
    exported_hook(); // calls: hook
    return 0;
}
