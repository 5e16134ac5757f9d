/*
 * An equivalence relation is a union-find forest, by size and with path halving. Each root owns the set of its
 * class, and the base table maps every member to that same set, so joins read it like any other relation while
 * no pair is ever stored. When classes merge, the smaller ones move.
 */
#include "storage/equivalence.h"

#include "runtime/memo.h"
#include "sets/set_algebra.h"
#include "sets/set_growth.h"
#include "tables/merge.h"

enum { NO_NODE = -1 };

typedef struct Node {
    int32_t parent, size;
    int32_t link; /* the parent that it first had, which halving would lose */
    Value born, linked;
    int32_t absorbed; /* during a commit, a list through the former roots that a root has taken in */
    Set members;
} Node;

typedef struct Equivalence {
    Table *node_of;
    VECTOR(Node) nodes;
    VECTOR(int32_t) changed; /* the nodes that this commit made or demoted */
    size_t old_nodes;
    Values unions;
} Equivalence;

static int32_t find_node(const Equivalence *eq, Value value) {
    Set found = table_get(eq->node_of, &value);
    return found ? set_single_value(found) : NO_NODE;
}

static int32_t root_of(Equivalence *eq, int32_t node) {
    Node *nodes = eq->nodes.items;
    while (nodes[node].parent != node) node = nodes[node].parent = nodes[nodes[node].parent].parent;
    return node;
}

static int32_t class_of(Worker *w, Equivalence *eq, Value value, Value round) {
    int32_t node = find_node(eq, value);
    if (node != NO_NODE) return root_of(eq, node);
    node = (int32_t)eq->nodes.count;
    PUSH(w, eq->nodes, (Node){node, 1, NO_NODE, round, 0, NO_NODE, set_of(value)});
    PUSH(w, eq->changed, node);
    table_put(w, eq->node_of, &value, set_of(node));
    return node;
}

static void unite(Worker *w, Equivalence *eq, Value a, Value b, Value round) {
    size_t known = eq->nodes.count;
    int32_t x = class_of(w, eq, a, round), y = class_of(w, eq, b, round);
    if (w->runtime->options.proofs && (x != y || known != eq->nodes.count)) {
        PUSH(w, eq->unions, a);
        PUSH(w, eq->unions, b);
        PUSH(w, eq->unions, round);
    }
    if (x == y) return;
    int32_t root = eq->nodes.items[x].size >= eq->nodes.items[y].size ? x : y, child = x ^ y ^ root;
    Node *demoted = &eq->nodes.items[child];
    demoted->parent = demoted->link = root;
    demoted->linked = round;
    eq->nodes.items[root].size += demoted->size;
    if ((size_t)child < eq->old_nodes) PUSH(w, eq->changed, child);
}

static void unite_row(Worker *w, Equivalence *eq, Value key, Set set, Value round) {
    /* A shared set that was already united with some key is one class, so one of its values will do. */
    enum { MEMO_UNITED = 17 };
    MemoKey memo_key = {{w->runtime->stamp << 8 | MEMO_UNITED, set}};
    uint64_t unused;
    bool is_one_class = set_is_shared(set) && memo_find(w->set_memo, &memo_key, &unused);
    if (set_is_shared(set) && !is_one_class) memo_store(w, w->set_memo, &memo_key, 0);
    Value block[64];
    SetCursor cursor = set_cursor(set);
    for (size_t count; (count = set_read(&cursor, block, is_one_class ? 1 : 64));) {
        for (size_t i = 0; i < count; i++) unite(w, eq, key, block[i], round);
        checkpoint(w, count);
        if (is_one_class) break;
    }
}

static void point_members_at(Worker *w, Table *base, Set members, Set whole) {
    const Value *values = set_values(w, members);
    for (size_t i = 0, count = set_count(members); i < count; i++) table_put(w, base, &values[i], whole);
    checkpoint(w, set_count(members));
}

static void add_to_delta(Worker *w, Table *delta, Set keys, Set partners) {
    if (!keys || !partners) return;
    partners = set_share(w, partners);
    const Value *values = set_values(w, keys);
    for (size_t i = 0, count = set_count(keys); i < count; i++) table_push(w, delta, &values[i], partners);
    RELAXED_ADD(delta->keys, set_count(keys));
    RELAXED_ADD(delta->facts, set_count(keys) * set_count(partners));
}

/* The delta may repeat old pairs of the classes that moved: leaving them out would cost a set for each. */
static void settle_class(Worker *w, Equivalence *eq, Table *base, int32_t root) {
    ASSERT(eq->nodes.items[root].parent == root);
    Node *nodes = eq->nodes.items;
    Arena mark = w->scratch;
    w->runtime->stamp++;
    bool is_new = (size_t)root >= eq->old_nodes;
    uint64_t old_pairs = is_new ? 0 : set_count(nodes[root].members) * set_count(nodes[root].members);
    for (int32_t node = nodes[root].absorbed; node != NO_NODE; node = nodes[node].absorbed) {
        builder_add(w, nodes[node].members);
        if ((size_t)node < eq->old_nodes) old_pairs += set_count(nodes[node].members) * set_count(nodes[node].members);
    }
    Set joined = builder_finish(w), before = nodes[root].members;
    if (base->added && !is_new) add_to_delta(w, base->added, before, joined);
    if (joined) set_add_new(w, &nodes[root].members, joined);
    Set whole = nodes[root].members;
    point_members_at(w, base, is_new || whole != before ? whole : joined, whole);
    if (base->added) add_to_delta(w, base->added, is_new ? whole : joined, whole);
    RELAXED_ADD(base->facts, set_count(whole) * set_count(whole) - old_pairs);
    for (int32_t node = nodes[root].absorbed; node != NO_NODE; node = nodes[node].absorbed)
        set_release(w, nodes[node].members);
    nodes[root].absorbed = NO_NODE;
    arena_release(w, &w->scratch, mark);
}

static void accept(Worker *w, Relation *relation, const Table *staged) {
    Equivalence *eq = relation->provider_state;
    Table *base = relation->total.base;
    eq->old_nodes = eq->nodes.count;
    eq->changed.count = 0;
    w->runtime->stamp++;
    EACH_BIT(shard, table_shards(w, staged)) {
        Segment slots = table_slots(staged, (unsigned)shard);
        EACH_ROW(row, slots, 1) unite_row(w, eq, row[0], row_set(row, 1), base->round);
    }
    Node *nodes = eq->nodes.items;
    for (size_t i = 0; i < eq->changed.count; i++) {
        int32_t node = eq->changed.items[i], root = root_of(eq, node);
        if (node == root) continue;
        nodes[node].absorbed = nodes[root].absorbed;
        nodes[root].absorbed = node;
    }
    for (size_t i = 0; i < eq->changed.count; i++) {
        int32_t root = root_of(eq, eq->changed.items[i]);
        if (nodes[root].absorbed != NO_NODE || nodes[root].size == 1) settle_class(w, eq, base, root);
    }
    w->runtime->stamp++;
}

/* Sizes grow along the links, so stepping up from the smaller side finds where two paths meet. */
static Value round_of(const Relation *relation, const Value *tuple) {
    const Equivalence *eq = relation->provider_state;
    const Node *nodes = eq->nodes.items;
    int32_t x = find_node(eq, tuple[0]), y = find_node(eq, tuple[1]);
    Value round = MAX(nodes[x].born, nodes[y].born);
    while (x != y) {
        int32_t *lower = nodes[x].size < nodes[y].size ? &x : &y;
        round = MAX(round, nodes[*lower].linked);
        *lower = nodes[*lower].link;
    }
    return round;
}

/* Every member leads to its root's own set, which has as many values as the root has nodes. */
static void verify(Worker *w, const Relation *relation) {
    const Equivalence *eq = relation->provider_state;
    const Node *nodes = eq->nodes.items;
    VERIFY(w, RELAXED_LOAD(relation->total.base->keys) == eq->nodes.count);
    size_t members = 0;
    for (int32_t node = 0; (size_t)node < eq->nodes.count; node++) {
        if (nodes[node].parent != node) {
            VERIFY(w, nodes[nodes[node].parent].size > nodes[node].size &&
                          nodes[nodes[node].link].size > nodes[node].size);
            continue;
        }
        const Node *root = &nodes[node];
        VERIFY(w, root->absorbed == NO_NODE && set_count(root->members) == (size_t)root->size);
        SetCursor cursor = set_cursor(root->members);
        for (Value member; set_read(&cursor, &member, 1); members++) {
            int32_t above = find_node(eq, member);
            VERIFY(w, above != NO_NODE && table_get(relation->total.base, &member) == root->members);
            while (nodes[above].parent != above) above = nodes[above].parent;
            VERIFY(w, above == node);
        }
    }
    VERIFY(w, members == eq->nodes.count);
}

void equivalence_open(Worker *w, Relation *relation) {
    static const Provider PROVIDER = {.accept = accept, .round_of = round_of, .verify = verify};
    Equivalence *eq = NEW(w, Equivalence);
    eq->node_of = table_new(w, 2, 1, 1);
    relation->provider = &PROVIDER;
    relation->provider_state = eq;
}

const Values *equivalence_unions(const Relation *relation) {
    return &((const Equivalence *)relation->provider_state)->unions;
}
