#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <unistd.h>

typedef struct {
    enum { INT, STR } type;

    union {
        int i;
        char *s;
    };
} value;

typedef struct {
    value stack[32];
    int top;
    bool trace : 1;
    bool strict : 1;
    struct timeval started;
} vm;

static value str(const char *s) {
    value v = {.type = STR};
    v.s = strdup(s);
    return v;
}

static void drop(value v) {
    if (v.type == STR) free(v.s);
}

enum { PUSH, DUP, POP, PRINT, HALT };

static int run(vm *m, const unsigned char *code) {
    for (;;)
        switch (*code++) {
        case PUSH:
            m->stack[m->top++] = str("text");
            break;
#ifndef FIXED
        case DUP:
            m->stack[m->top] = m->stack[m->top - 1];
            m->top++;
            break;
#else
        case DUP:
            m->stack[m->top] = str(m->stack[m->top - 1].s);
            m->top++;
            break;
#endif
        case POP:
            drop(m->stack[--m->top]);
            break;
        case PRINT:
            if (m->trace) printf("%d %f\n", m->top, sqrt(m->top));
            puts(m->stack[m->top - 1].s); // finding: use-after-free
            break;
        case HALT:
            return 0;
        default:
            return -1;
        }
}

int main(void) {
    vm m = {0};
    gettimeofday(&m.started, NULL);
    m.strict = true;
    const unsigned char code[] = {PUSH, DUP, POP, PRINT, POP, HALT};
    return run(&m, code);
}
