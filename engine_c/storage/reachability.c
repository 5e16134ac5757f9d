/*
 * A transitive relation that stores only its edges and the graph of their strongly connected components. What a node
 * reaches is found when a join asks. The largest component is the hub: what it reaches is kept as one shared set, so
 * a search that comes to the hub ends there.
 */
#include "storage/reachability.h"

#include "runtime/pool.h"
#include "sets/set_algebra.h"
#include "sets/set_growth.h"
#include "storage/components.h"
#include "storage/news.h"
#include "tables/merge.h"

enum { LEADS_TO_HUB = 1, BEYOND_HUB = 2, COMPONENTS_PER_TASK = 512 };
/* The keys of `lasting`, each of which is added to a Direction. */
enum { HUB_CLOSURE = 0, STARTING_VALUES = 2 };

/* One worker's search through the components. */
typedef struct Walk {
    uint32_t epoch;
    VECTOR(uint32_t) seen_in; /* by component, the last epoch that came to it */
    VECTOR(uint32_t) found;
    Values values;
} Walk;

typedef struct Reachability {
    Table *node_of, *given; /* the second has the edges by value, so that none is taken twice */
    Values value_of;
    VECTOR(Edge) edges;
    Components components;
    VECTOR(uint8_t) relation_to_hub[2]; /* by Direction; the hub has both marks */
    Table *lasting;                     /* shared sets, where the collector sees them */
    Walk *walks;
    uint64_t size; /* 0 until it is asked for */
} Reachability;

static Set lasting_set(const Reachability *r, Value key) { return table_get(r->lasting, &key); }

static Walk *start_walk(Worker *w, const Reachability *r) {
    Walk *walk = &r->walks[w->index];
    if (walk->seen_in.count != r->components.count || walk->epoch == UINT32_MAX) {
        RESERVE(w, walk->seen_in, r->components.count);
        walk->seen_in.count = r->components.count;
        memset(walk->seen_in.items, 0, walk->seen_in.count * sizeof *walk->seen_in.items);
        walk->epoch = 0;
    }
    walk->epoch++;
    walk->found.count = 0;
    return walk;
}

static void visit(Worker *w, Walk *walk, uint32_t component) {
    if (walk->seen_in.items[component] == walk->epoch) return;
    walk->seen_in.items[component] = walk->epoch;
    PUSH(w, walk->found, component);
}

/* Adds all that the components found so far lead to, except for those with one of the `skipped` marks. */
static void finish_walk(Worker *w, const Reachability *r, Walk *walk, Direction direction, uint8_t skipped) {
    for (size_t i = 0; i < walk->found.count; i++) {
        EACH_NEIGHBOUR(next, r->components.neighbours[direction], walk->found.items[i])
            if (!(r->relation_to_hub[direction].items[next] & skipped)) visit(w, walk, next);
        checkpoint(w, 0);
    }
}

static Set members_found(Worker *w, const Reachability *r, Walk *walk, size_t first) {
    walk->values.count = 0;
    for (size_t i = first; i < walk->found.count; i++)
        EACH_NEIGHBOUR(node, r->components.members, walk->found.items[i])
            PUSH(w, walk->values, r->value_of.items[node]);
    return set_of_values(w, walk->values.items, walk->values.count);
}

static bool has_mark(const Reachability *r, Direction direction, uint32_t component, uint8_t mark) {
    return (r->relation_to_hub[direction].items[component] & mark) == mark;
}

/* A walk from one component, which is the first that it lists. It stops at the hub, if it leads there. */
static Walk *walk_from(Worker *w, const Reachability *r, Direction direction, uint32_t component) {
    Walk *walk = start_walk(w, r);
    visit(w, walk, component);
    finish_walk(w, r, walk, direction, has_mark(r, direction, component, LEADS_TO_HUB) ? BEYOND_HUB : 0);
    return walk;
}

static Set reached_from(Worker *w, const Reachability *r, Direction direction, uint32_t component) {
    Set via_hub = has_mark(r, direction, component, LEADS_TO_HUB) ? lasting_set(r, HUB_CLOSURE + (Value)direction) : 0;
    if (has_mark(r, direction, component, LEADS_TO_HUB | BEYOND_HUB)) return via_hub;
    Set own = members_found(w, r, walk_from(w, r, direction, component), !r->components.is_cyclic[component]);
    return set_apply(w, SET_UNION, via_hub, own);
}

static Set values(Worker *w, Relation *relation, uint64_t known, const Value *tuple, unsigned column) {
    const Reachability *r = relation->provider_state;
    if (!known) return lasting_set(r, STARTING_VALUES + (column ? BACKWARDS : FORWARDS));
    Set node = table_get(r->node_of, &tuple[!column]);
    return node ? reached_from(w, r, column ? FORWARDS : BACKWARDS, r->components.of_node[set_single_value(node)]) : 0;
}

static void keep(Worker *w, Reachability *r, Value key, Set set) { table_put(w, r->lasting, &key, set_share(w, set)); }

static void keep_starting_values(Worker *w, Reachability *r, Direction direction) {
    Walk *walk = start_walk(w, r);
    for (uint32_t component = 0; component < r->components.count; component++)
        if (r->components.is_cyclic[component] || adjacency_degree(r->components.neighbours[direction], component))
            visit(w, walk, component);
    keep(w, r, STARTING_VALUES + (Value)direction, members_found(w, r, walk, 0));
}

static void mark_around_hub(Worker *w, Reachability *r, Direction direction, uint32_t hub) {
    Walk *walk = start_walk(w, r);
    visit(w, walk, hub);
    finish_walk(w, r, walk, direction, 0);
    for (size_t i = 0; i < walk->found.count; i++) {
        r->relation_to_hub[direction].items[walk->found.items[i]] |= BEYOND_HUB;
        r->relation_to_hub[!direction].items[walk->found.items[i]] |= LEADS_TO_HUB;
    }
    keep(w, r, HUB_CLOSURE + (Value)direction, members_found(w, r, walk, 0));
}

static void rebuild(Worker *w, Reachability *r) {
    components_free(w, &r->components);
    r->components = components_find(w, r->edges.items, r->edges.count, r->value_of.count);
    r->size = 0;
    table_clear(w, r->lasting);
    uint32_t hub = 0;
    for (uint32_t component = 1; component < r->components.count; component++)
        if (adjacency_degree(r->components.members, component) > adjacency_degree(r->components.members, hub))
            hub = component;
    for (Direction direction = FORWARDS; direction <= BACKWARDS; direction++) {
        RESERVE(w, r->relation_to_hub[direction], r->components.count);
        memset(r->relation_to_hub[direction].items, 0, r->components.count);
    }
    for (Direction direction = FORWARDS; direction <= BACKWARDS; direction++) {
        Arena mark = w->scratch;
        keep_starting_values(w, r, direction);
        if (r->components.is_cyclic[hub]) mark_around_hub(w, r, direction, hub);
        arena_release(w, &w->scratch, mark);
    }
}

static Walk *walk_from_edges(Worker *w, const Reachability *r, size_t first_edge, Direction direction) {
    Walk *walk = start_walk(w, r);
    for (const Edge *edge = r->edges.items + first_edge; edge < r->edges.items + r->edges.count; edge++)
        visit(w, walk, r->components.of_node[direction == FORWARDS ? edge->to : edge->from]);
    finish_walk(w, r, walk, direction, 0);
    return walk;
}

/* Every new pair leads from before a new edge to after one. Some such pairs are old, which does no harm. */
static void publish_pairs_across(Worker *w, Relation *relation, size_t first_edge) {
    const Reachability *r = relation->provider_state;
    Arena start = w->scratch;
    Set after = set_share(w, members_found(w, r, walk_from_edges(w, r, first_edge, FORWARDS), 0));
    const Walk *walk = walk_from_edges(w, r, first_edge, BACKWARDS);
    size_t count = walk->found.count;
    const uint32_t *before =
        memcpy(arena_alloc(w, &w->scratch, count * sizeof *before), walk->found.items, count * sizeof *before);
    for (size_t i = 0; i < count; i++) {
        Arena mark = w->scratch;
        Set reached = set_apply_shared(w, SET_INTERSECTION, reached_from(w, r, FORWARDS, before[i]), after);
        if (set_count(reached) > SMALL_SET) reached = set_share(w, reached);
        EACH_NEIGHBOUR(node, r->components.members, before[i])
            table_push(w, provider_news(w, relation), &r->value_of.items[node], reached);
        arena_release(w, &w->scratch, mark);
    }
    arena_release(w, &w->scratch, start);
    provider_publish(w, relation);
}

static uint32_t node_for(Worker *w, Reachability *r, Value value) {
    Set known = table_get(r->node_of, &value);
    if (known) return (uint32_t)set_single_value(known);
    table_put(w, r->node_of, &value, set_of((Value)r->value_of.count));
    PUSH(w, r->value_of, value);
    return (uint32_t)r->value_of.count - 1;
}

static void add_edges(Worker *w, Reachability *r, Value source, Set targets) {
    const Components *known = &r->components;
    uint32_t from = node_for(w, r, source);
    Arena mark = w->scratch;
    Set given = table_get(r->given, &source);
    targets = set_apply(w, SET_DIFFERENCE, targets, given);
    if (targets) set_add_new(w, &given, targets);
    table_put(w, r->given, &source, given);
    const Value *values = set_values(w, targets);
    for (size_t i = 0; i < set_count(targets); i++) {
        uint32_t to = node_for(w, r, values[i]);
        bool is_implied = MAX(from, to) < known->members.edge_count && known->of_node[from] == known->of_node[to] &&
                          known->is_cyclic[known->of_node[to]];
        if (!is_implied) PUSH(w, r->edges, (Edge){from, to});
    }
    arena_release(w, &w->scratch, mark);
    checkpoint(w, set_count(targets));
}

static void accept(Worker *w, Relation *relation, const Table *staged) {
    Reachability *r = relation->provider_state;
    Table *base = relation->total.base;
    size_t old_edges = r->edges.count;
    EACH_BIT(shard, table_shards(w, staged)) {
        Segment slots = table_slots(staged, (unsigned)shard);
        EACH_ROW(row, slots, 1) add_edges(w, r, row[0], row_set(row, 1));
    }
    if (r->edges.count == old_edges) return;
    if (r->edges.count > INT32_MAX) fail(w, DL_OUT_OF_MEMORY, "more than 2^31 edges in one relation");
    rebuild(w, r);
    if (base->added) publish_pairs_across(w, relation, old_edges);
    /* An estimate for the planner, since counting takes a walk from most components. */
    uint64_t via_hub =
        set_count(lasting_set(r, HUB_CLOSURE + FORWARDS)) * set_count(lasting_set(r, HUB_CLOSURE + BACKWARDS));
    RELAXED_STORE(base->facts, via_hub + 4 * r->edges.count);
    RELAXED_STORE(base->keys, set_count(lasting_set(r, STARTING_VALUES + FORWARDS)));
}

typedef struct Census {
    const Reachability *r;
    uint32_t *below; /* by component, the nodes that it reaches outside itself */
} Census;

static void count_below_forks(Worker *w, void *context, size_t task) {
    const Census *census = context;
    const Reachability *r = census->r;
    size_t end = MIN((task + 1) * COMPONENTS_PER_TASK, r->components.count);
    for (uint32_t component = (uint32_t)(task * COMPONENTS_PER_TASK); component < end; component++) {
        if (adjacency_degree(r->components.neighbours[FORWARDS], component) < 2) continue;
        const Walk *walk = walk_from(w, r, FORWARDS, component);
        size_t below = has_mark(r, FORWARDS, component, LEADS_TO_HUB) ? set_count(lasting_set(r, HUB_CLOSURE)) : 0;
        if (has_mark(r, FORWARDS, component, LEADS_TO_HUB | BEYOND_HUB))
            below -= adjacency_degree(r->components.members, component);
        for (size_t i = 1; i < walk->found.count; i++)
            below += adjacency_degree(r->components.members, walk->found.items[i]);
        census->below[component] = (uint32_t)below;
    }
}

static uint64_t size(Worker *w, Relation *relation) {
    Reachability *r = relation->provider_state;
    const Components *components = &r->components;
    if (r->size || !components->count) return r->size;
    Census census = {r, NEW_ARRAY(w, uint32_t, components->count)};
    pool_run(w, count_below_forks, &census, (components->count - 1) / COMPONENTS_PER_TASK + 1);
    for (uint32_t component = 0; component < components->count; component++) {
        if (adjacency_degree(components->neighbours[FORWARDS], component) == 1)
            EACH_NEIGHBOUR(next, components->neighbours[FORWARDS], component)
                census.below[component] = census.below[next] + adjacency_degree(components->members, next);
        uint64_t members = adjacency_degree(components->members, component);
        r->size += members * (census.below[component] + (components->is_cyclic[component] ? members : 0));
    }
    heap_free(w, census.below, components->count * sizeof *census.below);
    return r->size;
}

/* The components divide the nodes, and every edge stays in a cyclic one or leads to a lower one. */
static void verify(Worker *w, const Relation *relation) {
    const Reachability *r = relation->provider_state;
    const Components *components = &r->components;
    VERIFY(w,
           RELAXED_LOAD(r->node_of->keys) == r->value_of.count && components->members.edge_count == r->value_of.count);
    for (uint32_t component = 0; component < components->count; component++)
        EACH_NEIGHBOUR(node, components->members, component) VERIFY(w, components->of_node[node] == component);
    for (size_t i = 0; i < r->edges.count; i++) {
        uint32_t from = components->of_node[r->edges.items[i].from], to = components->of_node[r->edges.items[i].to];
        VERIFY(w, to < from || (to == from && components->is_cyclic[to]));
    }
}

void reachability_open(Worker *w, Relation *relation) {
    static const Provider PROVIDER = {.accept = accept, .values = values, .size = size, .verify = verify};
    Reachability *r = NEW(w, Reachability);
    r->node_of = table_new(w, 2, 1, 1);
    r->given = table_new(w, 2, 1, 1);
    r->lasting = table_new(w, 2, 1, 1);
    r->lasting->built = true;
    r->walks = NEW_ARRAY(w, Walk, w->runtime->worker_count);
    relation->provider = &PROVIDER;
    relation->provider_state = r;
}
