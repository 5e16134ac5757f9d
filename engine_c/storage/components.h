/* The strongly connected components of a directed graph, and the graph between them. */
#ifndef DL_COMPONENTS_H
#define DL_COMPONENTS_H

#include "runtime/heap.h"

typedef struct Edge {
    uint32_t from, to;
} Edge;

/* The neighbours of node n are `targets[starts[n]]` up to `targets[starts[n + 1]]`. */
typedef struct Adjacency {
    uint32_t *starts, *targets;
    size_t node_count, edge_count;
} Adjacency;

#define EACH_NEIGHBOUR(next, graph, node)                                                          \
    for (uint32_t next##_at = (graph).starts[node], next##_end = (graph).starts[(node) + 1], next; \
         next##_at < next##_end && (next = (graph).targets[next##_at], true); next##_at++)

typedef enum { FORWARDS, BACKWARDS } Direction;

/* Components are numbered so that an edge between two always leads to the lower. */
typedef struct Components {
    size_t count;
    uint32_t *of_node;
    bool *is_cyclic;
    Adjacency members;
    Adjacency neighbours[2]; /* by Direction, without repeats */
} Components;

Adjacency adjacency_of(Worker *w, const Edge *edges, size_t edge_count, size_t node_count, Direction direction);
void adjacency_free(Worker *w, Adjacency graph);

Components components_find(Worker *w, const Edge *edges, size_t edge_count, size_t node_count);
void components_free(Worker *w, Components *components);

static inline uint32_t adjacency_degree(Adjacency graph, size_t node) {
    return graph.starts[node + 1] - graph.starts[node];
}

#endif
