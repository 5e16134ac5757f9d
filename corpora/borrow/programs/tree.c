#include <stdio.h>
#include <stdlib.h>

typedef struct node {
    int key;
    struct node *l, *r;
} node;

static node *insert(node *n, int k) {
    if (!n) {
        n = calloc(1, sizeof *n);
        n->key = k;
        return n;
    }
    if (k < n->key)
        n->l = insert(n->l, k);
    else
        n->r = insert(n->r, k);
    return n;
}

static node *erase(node *n, int k) {
    if (!n) return NULL;
    if (k < n->key)
        n->l = erase(n->l, k); // finding: memory-leak
    else if (k > n->key)
        n->r = erase(n->r, k);
    else if (!n->l || !n->r) {
        node *c = n->l ? n->l : n->r;
#ifdef FIXED
        free(n);
#endif
        return c;
    } else {
        node *m = n->r;
        while (m->l)
            m = m->l;
        n->key = m->key;
        n->r = erase(n->r, m->key);
    }
    return n;
}

static void destroy(node *n) {
    if (n) {
        destroy(n->l);
        destroy(n->r);
        free(n);
    }
}

int main(void) {
    int keys[] = {50, 30, 70, 20, 40, 60, 80};
    node *root = NULL;
    for (int i = 0; i < 7; i++)
        root = insert(root, keys[i]);
    root = erase(root, 50);
    destroy(root);
    return 0;
}
