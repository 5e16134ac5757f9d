#include "storage/components.h"

static const uint32_t NONE = UINT32_MAX;

Adjacency adjacency_of(Worker *w, const Edge *edges, size_t edge_count, size_t node_count, Direction direction) {
    Adjacency graph = {NEW_ARRAY(w, uint32_t, node_count + 2), NEW_ARRAY(w, uint32_t, edge_count), node_count,
                       edge_count};
    for (size_t i = 0; i < edge_count; i++) graph.starts[(direction == FORWARDS ? edges[i].from : edges[i].to) + 2]++;
    for (size_t node = 2; node < node_count + 2; node++) graph.starts[node] += graph.starts[node - 1];
    for (size_t i = 0; i < edge_count; i++) {
        Edge edge = direction == FORWARDS ? edges[i] : (Edge){edges[i].to, edges[i].from};
        graph.targets[graph.starts[edge.from + 1]++] = edge.to;
    }
    checkpoint(w, edge_count);
    return graph;
}

void adjacency_free(Worker *w, Adjacency graph) {
    heap_free(w, graph.starts, (graph.node_count + 2) * sizeof *graph.starts);
    heap_free(w, graph.targets, graph.edge_count * sizeof *graph.targets);
}

/* Tarjan's algorithm, with its recursion in `path`. */
typedef struct Visit {
    uint32_t node, next_edge, lowest;
} Visit;

static size_t number_components(Worker *w, Adjacency graph, uint32_t *of_node) {
    uint32_t *order = NEW_ARRAY(w, uint32_t, graph.node_count), visited = 0, count = 0;
    VECTOR(Visit) path = {0};
    VECTOR(uint32_t) open = {0};
    memset(of_node, 0xFF, graph.node_count * sizeof *of_node);
    for (uint32_t root = 0; root < graph.node_count; root++) {
        for (uint32_t entered = order[root] ? NONE : root; entered != NONE || path.count; checkpoint(w, 0)) {
            if (entered != NONE) {
                order[entered] = ++visited;
                PUSH(w, path, (Visit){entered, graph.starts[entered], visited});
                PUSH(w, open, entered);
                entered = NONE;
            }
            Visit *visit = &path.items[path.count - 1];
            if (visit->next_edge < graph.starts[visit->node + 1]) {
                uint32_t next = graph.targets[visit->next_edge++];
                if (!order[next]) entered = next;
                else if (of_node[next] == NONE) visit->lowest = MIN(visit->lowest, order[next]);
                continue;
            }
            if (--path.count) visit[-1].lowest = MIN(visit[-1].lowest, visit->lowest);
            if (visit->lowest != order[visit->node]) continue;
            while (of_node[visit->node] == NONE) of_node[open.items[--open.count]] = count;
            count++;
        }
    }
    DISCARD(w, path);
    DISCARD(w, open);
    heap_free(w, order, graph.node_count * sizeof *order);
    return count;
}

static void link_components(Worker *w, Components *components, Adjacency graph) {
    uint32_t *last_linked_from = heap_alloc(w, components->count * sizeof *last_linked_from);
    memset(last_linked_from, 0xFF, components->count * sizeof *last_linked_from);
    VECTOR(Edge) links = {0};
    for (uint32_t from = 0; from < components->count; from++) {
        EACH_NEIGHBOUR(member, components->members, from) {
            EACH_NEIGHBOUR(next, graph, member) {
                uint32_t to = components->of_node[next];
                if (to == from) components->is_cyclic[from] = true;
                else if (last_linked_from[to] != from) PUSH(w, links, (Edge){from, to});
                last_linked_from[to] = from;
            }
        }
        checkpoint(w, 0);
    }
    for (Direction direction = FORWARDS; direction <= BACKWARDS; direction++)
        components->neighbours[direction] = adjacency_of(w, links.items, links.count, components->count, direction);
    DISCARD(w, links);
    heap_free(w, last_linked_from, components->count * sizeof *last_linked_from);
}

Components components_find(Worker *w, const Edge *edges, size_t edge_count, size_t node_count) {
    Adjacency graph = adjacency_of(w, edges, edge_count, node_count, FORWARDS);
    Components components = {.of_node = NEW_ARRAY(w, uint32_t, node_count)};
    components.count = number_components(w, graph, components.of_node);
    components.is_cyclic = NEW_ARRAY(w, bool, components.count);
    Edge *memberships = heap_alloc(w, node_count * sizeof *memberships);
    for (uint32_t node = 0; node < node_count; node++) memberships[node] = (Edge){components.of_node[node], node};
    components.members = adjacency_of(w, memberships, node_count, components.count, FORWARDS);
    heap_free(w, memberships, node_count * sizeof *memberships);
    link_components(w, &components, graph);
    adjacency_free(w, graph);
    return components;
}

void components_free(Worker *w, Components *components) {
    heap_free(w, components->of_node, components->members.edge_count * sizeof *components->of_node);
    heap_free(w, components->is_cyclic, components->count * sizeof *components->is_cyclic);
    adjacency_free(w, components->members);
    adjacency_free(w, components->neighbours[FORWARDS]);
    adjacency_free(w, components->neighbours[BACKWARDS]);
    *components = (Components){0};
}
