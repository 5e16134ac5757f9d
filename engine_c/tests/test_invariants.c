/* The checks can fail: dl_verify finds each kind of damage to a sound engine, and a broken assertion ends the process.
 */
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "sets/set_growth.h"
#include "state.h"
#include "testing.h"

/* Key 0 has one value, key 1 a small owned set, and key 2 a large shared one. */
enum { SINGLE_KEY, OWNED_KEY, SHARED_KEY, PLAIN = 0, CLASSES };

static Table *base_of(const Worker *w, int relation) { return w->program->relations.items[relation]->total.base; }

static Value *slot_of(const Worker *w, Value key) {
    return table_probe(base_of(w, PLAIN), hash_values(&key, 1), &key, 1);
}

static Set set_under(const Worker *w, Value key) { return row_set(slot_of(w, key), 1); }

static void add_index(Worker *w, void *context) {
    (void)context;
    index_build(w, store_index(w, base_of(w, PLAIN)->store, bit(1), 0));
}

static dl_engine *sound_engine(void) {
    dl_engine *engine = dl_new(&(dl_options){.verify = true});
    for (int32_t relation = PLAIN, id; relation <= CLASSES; relation++) {
        dl_relation declared = {.name = "r",
                                .arity = 2,
                                .types = (int32_t[]){DL_NUMBER, DL_NUMBER},
                                .set_column = 1,
                                .storage = relation == CLASSES ? DL_EQUIVALENCE : DL_PLAIN};
        dl_add_relation(engine, &declared, &id);
        dl_insert(engine, relation, (dl_value[]){SINGLE_KEY, 5, OWNED_KEY, 6, OWNED_KEY, 7}, 3);
        for (dl_value value = 100; value < 200; value++)
            dl_insert(engine, relation, (dl_value[]){SHARED_KEY, value}, 1);
        dl_run_stratum(engine, &relation, 1);
    }
    dl_size(engine, PLAIN, &(uint64_t){0});
    dl_symbols(engine, 0, "word", (uint32_t[]){4}, 1, &(dl_value){0});
    guarded(engine, add_index, NULL);
    EXPECT(dl_verify(engine) == DL_OK);
    return engine;
}

static void miscount_pages(Worker *w) { w->runtime->pages.used += PAGE_BYTES; }
static void leak_scratch(Worker *w) { arena_alloc(w, &w->scratch, 8); }
static void change_symbol(Worker *w) { ((Interned *)symbol_text(w->dictionary, 0))->bytes[0] = 'c'; }
static void unsort_array(Worker *w) { body_values(set_body(set_under(w, OWNED_KEY)))[0] = 8; }
static void change_shared_set(Worker *w) { set_body(set_under(w, SHARED_KEY))->base++; }
static void change_key(Worker *w) { *slot_of(w, SINGLE_KEY) = 1000; }
static void clear_filter(Worker *w) { *table_filter(base_of(w, PLAIN), hash_values(&(Value){OWNED_KEY}, 1), 1) = 0; }
static void miscount_facts(Worker *w) { base_of(w, PLAIN)->facts++; }
static void outdate_index(Worker *w) { row_put_set(slot_of(w, SINGLE_KEY), 1, set_of(4)); }

static void leave_class(Worker *w) {
    Set others = 0;
    set_add_new(w, &others, set_under(w, OWNED_KEY));
    table_put(w, base_of(w, CLASSES), &(Value){SINGLE_KEY}, others);
}

static void invent_delta(Worker *w) {
    table_add_tuples(w, w->program->relations.items[PLAIN]->delta.base, (Value[]){SINGLE_KEY, 4}, 1);
}

static void unlink_shared_set(Worker *w) {
    struct SetShard *shard = &w->sets->shards[shared_header(set_under(w, SHARED_KEY))->hash % SET_STORE_SHARDS];
    memset(shard->buckets, 0, shard->capacity * sizeof *shard->buckets);
    shard->count = shard->bytes = 0;
}

void test_damage_is_found(void) {
    static const struct {
        void (*damage)(Worker *w);
        const char *broken;
    } CASES[] = {
        {miscount_pages, "pages_are_accounted_for"},
        {leak_scratch, "empty_scratch"},
        {change_symbol, "interner_find"},
        {unsort_array, "set_is_well_formed"},
        {change_shared_set, "set_store"},
        {unlink_shared_set, "set_store_has"},
        {change_key, "shard_of_hash"},
        {clear_filter, "filter_admits"},
        {miscount_facts, "facts =="},
        {outdate_index, "wanted"},
        {invent_delta, "set_contains"},
        {leave_class, "root->members"},
    };
    for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++) {
        dl_engine *engine = sound_engine();
        CASES[i].damage(engine->runtime.workers);
        EXPECT(dl_verify(engine) == DL_BROKEN_INVARIANT && strstr(dl_last_error(engine)->message, CASES[i].broken));
        dl_free(engine);
    }
}

void test_rounds_are_verified(void) {
    dl_engine *engine = sound_engine();
    outdate_index(engine->runtime.workers);
    EXPECT(dl_run_stratum(engine, &(int32_t){PLAIN}, 1) == DL_BROKEN_INVARIANT);
    dl_free(engine);
}

void test_assertions_are_on(void) {
    pid_t child = fork();
    if (!child) {
        setrlimit(RLIMIT_CORE, &(struct rlimit){0});
        close(STDERR_FILENO);
        Set slot = set_of(1);
        set_add_new(sound_engine()->runtime.workers, &slot, set_of(1));
        _exit(0);
    }
    int status;
    EXPECT(waitpid(child, &status, 0) == child && WIFSIGNALED(status) && WTERMSIG(status) == SIGABRT);
}
