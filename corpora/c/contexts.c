// Where the analyses differ.
int a, b, c;

static int *same(int *pointer) { return pointer; }
static int *twice_removed(int *pointer) { return same(pointer); }
static int *thrice_removed(int *pointer) { return twice_removed(pointer); }

int main(int argc, char **argv) {
    int *one_deep = same(&a);
    int *two_deep = twice_removed(&b);
    int *three_deep = thrice_removed(&c);
    thrice_removed(&a);
    static int x, y;
    int *narrow = &x;
    int *either = argc ? narrow : &y;
    return 0;
}
