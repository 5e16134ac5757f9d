#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>

typedef enum { NUM, ADD, MUL } kind;

typedef struct ast {
    kind k;

    union {
        long n;

        struct {
            struct ast *l, *r;
        } op;
    } u;
} ast;

static const char *cur;

static void ast_free(ast *a) {
    if (!a) return;
    switch (a->k) {
    case NUM:
        break;
    default:
        ast_free(a->u.op.l);
        ast_free(a->u.op.r);
    }
    free(a);
}

static ast *expr(void);

static ast *atom(void) {
    while (*cur == ' ')
        cur++;
    if (*cur == '(') {
        cur++;
        ast *e = expr();
        if (!e) return NULL;
        if (*cur != ')') {
#ifdef FIXED
            ast_free(e);
#endif
            return NULL; // finding: memory-leak
        }
        cur++;
        return e;
    }
    if (!isdigit((unsigned char)*cur)) return NULL;
    ast *a = malloc(sizeof *a);
    a->k = NUM;
    a->u.n = strtol(cur, (char **)&cur, 10);
    return a;
}

static ast *binary(kind k, char c, ast *(*next)(void)) {
    ast *l = next();
    while (l && *cur == c) {
        cur++;
        ast *r = next();
        if (!r) {
            ast_free(l);
            return NULL;
        }
        ast *a = malloc(sizeof *a);
        a->k = k;
        a->u.op.l = l;
        a->u.op.r = r;
        l = a;
    }
    return l;
}

static ast *term(void) { return binary(MUL, '*', atom); }

static ast *expr(void) { return binary(ADD, '+', term); }

int main(int argc, char **argv) {
    cur = argc > 1 ? argv[1] : "2*(3+4";
    ast *a = expr();
    if (!a) puts("error");
    ast_free(a);
    return 0;
}
