#include <stdio.h>
#include <stdlib.h>

struct n {
    int v;
    struct n *next;
};

struct q {
    struct n *head, *tail;
};

static void push(struct q *q, int v) {
    struct n *n = calloc(1, sizeof *n);
    n->v = v;
    if (q->tail)
        q->tail->next = n;
    else
        q->head = n;
    q->tail = n;
}

static int pop(struct q *q) {
    struct n *n = q->head;
    int v = n->v;
    q->head = n->next;
#ifdef FIXED
    if (!q->head) q->tail = NULL;
#endif
    free(n);
    return v;
}

int main(void) {
    struct q q = {0};
    char op;
    int v;
    while (scanf(" %c", &op) == 1) {
        if (op == '+' && scanf("%d", &v) == 1)
            push(&q, v); // finding: use-after-free
        else if (op == '-' && q.head)
            printf("%d\n", pop(&q));
    }
    while (q.head)
        pop(&q);
}
