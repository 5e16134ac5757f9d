/*
 * A node is a slot of the base table, and its edges lead to the slots whose keys end in the values of its steps. What a
 * component reaches is its members' sets, and the finished sets of the components below it. So those of one height
 * can be done at once, in place.
 */
#include "storage/closure.h"

#include "runtime/pool.h"
#include "sets/set_algebra.h"
#include "sets/set_growth.h"
#include "storage/components.h"

enum { COMPONENTS_PER_TASK = 128 };

typedef VECTOR(Edge) Edges;

typedef struct Closure {
    Table *table;
    const Table *steps; /* with the same keys; it may be `table` */
    size_t first_nodes[SHARDS + 1], stride;
    Value **slots;           /* by node */
    uint32_t *nodes[SHARDS]; /* by slot */
    Edges edges[SHARDS];
    Components components;
    Adjacency by_height;
    uint32_t height;
} Closure;

static Set set_of_node(const Closure *closure, uint32_t node) {
    return row_set(closure->slots[node], closure->table->key_count);
}

static void number_nodes(Worker *w, void *context, size_t shard) {
    Closure *closure = context;
    Segment slots = table_slots(closure->table, (unsigned)shard);
    uint32_t node = (uint32_t)closure->first_nodes[shard];
    closure->nodes[shard] = heap_alloc(w, slots.count * sizeof(uint32_t));
    EACH_ROW(slot, slots, closure->table->key_count) {
        closure->nodes[shard][(size_t)(slot - slots.words) / closure->stride] = node;
        closure->slots[node++] = slot;
    }
}

static void add_edges(Worker *w, Closure *closure, size_t shard, uint32_t from) {
    const Table *table = closure->table;
    unsigned key_count = table->key_count;
    Value key[MAX_ARITY];
    copy_values(key, closure->slots[from], key_count);
    Set steps = closure->steps == table ? set_of_node(closure, from) : table_get(closure->steps, key);
    for (SetCursor cursor = set_cursor(steps); set_read(&cursor, &key[key_count - 1], 1);) {
        uint64_t hash = hash_values(key, key_count);
        const Value *slot = table_probe(table, hash, key, key_count);
        if (!slot || !row_set(slot, key_count)) continue;
        size_t index = (size_t)(slot - table_shard(table, hash)->slots) / closure->stride;
        PUSH(w, closure->edges[shard], (Edge){from, closure->nodes[shard_of_hash(hash, table->spread)][index]});
    }
    checkpoint(w, set_count(steps));
}

static void find_edges(Worker *w, void *context, size_t shard) {
    Closure *closure = context;
    for (size_t node = closure->first_nodes[shard]; node < closure->first_nodes[shard + 1]; node++)
        add_edges(w, closure, shard, (uint32_t)node);
}

static void find_components(Worker *w, Closure *closure) {
    pool_run(w, number_nodes, closure, SHARDS);
    pool_run(w, find_edges, closure, SHARDS);
    Edges edges = {0};
    size_t count = 0;
    for (unsigned shard = 0; shard < SHARDS; shard++) count += closure->edges[shard].count;
    if (count > INT32_MAX) fail(w, DL_OUT_OF_MEMORY, "more than 2^31 edges in one relation");
    RESERVE(w, edges, count);
    for (unsigned shard = 0; shard < SHARDS; shard++) {
        for (size_t i = 0; i < closure->edges[shard].count; i++)
            edges.items[edges.count++] = closure->edges[shard].items[i];
        DISCARD(w, closure->edges[shard]);
        heap_free(w, closure->nodes[shard], closure->table->shards[shard].capacity * sizeof(uint32_t));
    }
    closure->components = components_find(w, edges.items, edges.count, closure->first_nodes[SHARDS]);
    DISCARD(w, edges);
}

static void group_by_height(Worker *w, Closure *closure) {
    size_t count = closure->components.count;
    Edge *placings = heap_alloc(w, count * sizeof *placings);
    uint32_t greatest = 0;
    for (uint32_t component = 0; component < count; component++) {
        uint32_t height = 0;
        EACH_NEIGHBOUR(below, closure->components.neighbours[FORWARDS], component)
            height = MAX(height, placings[below].from + 1);
        placings[component] = (Edge){height, component};
        greatest = MAX(greatest, height);
    }
    closure->by_height = adjacency_of(w, placings, count, greatest + 1, FORWARDS);
    heap_free(w, placings, count * sizeof *placings);
}

static uint32_t first_member(const Components *components, uint32_t component) {
    return components->members.targets[components->members.starts[component]];
}

/* Returns how many facts it added. */
static size_t close_component(Worker *w, const Closure *closure, uint32_t component) {
    const Components *components = &closure->components;
    EACH_NEIGHBOUR(node, components->members, component) builder_add(w, set_of_node(closure, node));
    EACH_NEIGHBOUR(below, components->neighbours[FORWARDS], component)
        builder_add(w, set_of_node(closure, first_member(components, below)));
    Set reached = builder_finish(w);
    reached = set_count(reached) > SMALL_SET ? set_share(w, reached) : set_retain(w, &w->scratch, reached);
    size_t added = 0;
    EACH_NEIGHBOUR(node, components->members, component) {
        Set held = set_of_node(closure, node);
        added += set_count(reached) - set_count(held);
        if (set_count(reached) > set_count(held)) set_replace(w, &held, reached);
        row_put_set(closure->slots[node], closure->table->key_count, held);
    }
    checkpoint(w, set_count(reached));
    return added;
}

/* Each stage starts the loads that the next one needs. */
static void prefetch_component(const Closure *closure, uint32_t component, bool has_slots) {
    const Components *components = &closure->components;
    Adjacency below = components->neighbours[FORWARDS];
    uint32_t parts[2] = {component,
                         adjacency_degree(below, component) ? below.targets[below.starts[component]] : component};
    for (int i = 0; i < 2; i++) {
        if (has_slots) set_prefetch(set_of_node(closure, first_member(components, parts[i])));
        else PREFETCH(closure->slots[first_member(components, parts[i])]);
    }
}

static void close_components(Worker *w, void *context, size_t task) {
    const Closure *closure = context;
    Adjacency heights = closure->by_height;
    size_t first = heights.starts[closure->height] + task * COMPONENTS_PER_TASK, added = 0;
    size_t end = MIN(first + COMPONENTS_PER_TASK, heights.starts[closure->height + 1]);
    for (int stage = 0; stage < 2; stage++)
        for (size_t at = first; at < end; at++) prefetch_component(closure, heights.targets[at], stage);
    for (size_t at = first; at < end; at++) {
        Arena mark = w->scratch;
        added += close_component(w, closure, heights.targets[at]);
        arena_release(w, &w->scratch, mark);
    }
    pool_add(w, &closure->table->facts, added);
}

void closure_complete(Worker *w, Relation *relation, Relation *steps) {
    Table *table = relation->total.base;
    ASSERT(relation->is_complete && !table->next && table->value_column == (int)relation->arity - 1);
    ASSERT(steps->is_complete && steps->arity == relation->arity && !steps->provider);
    Table *step_table = store_index(w, &steps->total, table->key_mask, table->value_column);
    index_build(w, table);
    index_build(w, step_table);
    Closure *closure = NEW(w, Closure);
    closure->table = table;
    closure->steps = step_table;
    closure->stride = table->key_count + SET_WORDS;
    for (unsigned shard = 0; shard < SHARDS; shard++)
        closure->first_nodes[shard + 1] = closure->first_nodes[shard] + table->shards[shard].count;
    size_t nodes = closure->first_nodes[SHARDS];
    if (nodes > INT32_MAX) fail(w, DL_OUT_OF_MEMORY, "more than 2^31 nodes in one relation");
    closure->slots = heap_alloc(w, nodes * sizeof *closure->slots);
    find_components(w, closure);
    group_by_height(w, closure);
    for (; closure->height < closure->by_height.node_count; closure->height++) {
        size_t count = adjacency_degree(closure->by_height, closure->height);
        pool_run(w, close_components, closure, (count + COMPONENTS_PER_TASK - 1) / COMPONENTS_PER_TASK);
    }
    adjacency_free(w, closure->by_height);
    components_free(w, &closure->components);
    heap_free(w, closure->slots, nodes * sizeof *closure->slots);
    heap_free(w, closure, sizeof *closure);
}
