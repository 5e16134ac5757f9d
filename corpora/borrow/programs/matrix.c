#include <stdio.h>
#include <stdlib.h>

struct m {
    size_t r, c;
    double **row;
};

static struct m *mk(size_t r, size_t c) {
    struct m *m = malloc(sizeof *m);
    m->r = r;
    m->c = c;
    m->row = malloc(r * sizeof *m->row);
    for (size_t i = 0; i < r; i++) {
        m->row[i] = malloc(c * sizeof(double));
        for (size_t j = 0; j < c; j++)
            m->row[i][j] = rand() / 7.0;
    }
    return m;
}

static void rm(struct m *m) {
#ifndef FIXED
    for (size_t i = 1; i < m->r; i++)
        free(m->row[i]);
#else
    for (size_t i = 0; i < m->r; i++)
        free(m->row[i]);
#endif
    free(m->row); // finding: memory-leak
    free(m);
}

int main(void) {
    struct m *a = mk(20, 20);
    double t = 0;
    for (int i = 0; i < 20; i++)
        if (a->row[i][i] > 3) t += a->row[i][i];
    printf("%f\n", t);
    rm(a);
}
