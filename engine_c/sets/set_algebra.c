#include "sets/set_algebra.h"

#include "runtime/memo.h"
#include "sets/kernels.h"
#include "sets/set_store.h"

enum { SEARCH_RATIO = 96, MOST_SETS_FOLDED = 4, MOST_PENDING = 1 << 21 };

/* Keeps the values of `a` that are in `b`, or those that are not. */
static Set filter(Worker *w, Set a, Set b, bool members) {
    size_t count = set_count(a), kept = 0;
    const Value *values = set_values(w, a);
    SetBody *result = body_new(w, &w->scratch, SET_ARRAY, count);
    Value *out = body_values(result);
    w->set_effort += count + (set_has_layout(b, SET_ARRAY) ? MIN(set_count(b), SEARCH_RATIO * count) : 0);
    if (set_has_layout(b, SET_ARRAY) && set_count(b) < (count < 8 ? 4 : SEARCH_RATIO) * count) {
        kept = w->kernels->filter_sorted(out, values, count, body_values(set_body(b)), set_count(b), members);
    } else if (set_has_layout(b, SET_BITMAP)) {
        for (size_t i = 0; i < count; i++) {
            out[kept] = values[i];
            kept += bitmap_contains(set_body(b), values[i]) == members;
        }
    } else {
        for (size_t i = 0; i < count; i++) {
            out[kept] = values[i];
            kept += set_contains(b, values[i]) == members;
        }
    }
    return kept == count ? a : body_finish(result, kept);
}

static SetBody *copy_words(Worker *w, const SetBody *bitmap, int32_t first, int32_t end) {
    SetBody *copy = body_new(w, &w->scratch, SET_BITMAP, (size_t)(end - first));
    copy->base = first;
    memcpy(copy->words, bitmap->words + (first - bitmap->base), copy->extent * sizeof(uint64_t));
    return copy;
}

static int32_t end_word(const SetBody *bitmap) { return bitmap->base + (int32_t)bitmap->extent; }

static Set intersect(Worker *w, Set a, Set b) {
    if (set_count(b) < set_count(a)) return intersect(w, b, a);
    if (set_is_single(a)) return set_contains(b, set_single_value(a)) ? a : 0;
    const SetBody *x = set_body(a), *y = set_body(b);
    if (x->layout == SET_BITMAP && y->layout == SET_BITMAP) {
        int32_t first = MAX(x->base, y->base), end = MIN(end_word(x), end_word(y));
        if (first >= end) return 0;
        SetBody *result = body_new(w, &w->scratch, SET_BITMAP, (size_t)(end - first));
        result->base = first;
        w->set_effort += result->extent;
        size_t count = w->kernels->and_words(result->words, x->words + (first - x->base), y->words + (first - y->base),
                                             result->extent);
        return count == x->count ? a : body_finish(result, count);
    }
    bool probe_smaller = x->layout != SET_ARRAY && y->layout == SET_ARRAY && y->count < 4 * (size_t)x->count;
    return probe_smaller ? filter(w, b, a, true) : filter(w, a, b, true);
}

static Set subtract(Worker *w, Set a, Set b) {
    if (set_is_single(a)) return set_contains(b, set_single_value(a)) ? 0 : a;
    if (set_is_single(b) && !set_contains(a, set_single_value(b))) return a;
    const SetBody *x = set_body(a);
    if (x->layout != SET_BITMAP || (!set_has_layout(b, SET_BITMAP) && set_count(b) > 4 * (size_t)x->count))
        return filter(w, a, b, false);
    SetBody *result = copy_words(w, x, x->base, end_word(x));
    if (set_has_layout(b, SET_BITMAP)) {
        const SetBody *y = set_body(b);
        int32_t first = MAX(x->base, y->base), end = MIN(end_word(x), end_word(y));
        if (first >= end) return a;
        uint64_t *overlap = result->words + (first - x->base);
        w->kernels->and_not_words(overlap, overlap, y->words + (first - y->base), (size_t)(end - first));
    } else {
        const Value *values = set_values(w, b);
        for (size_t i = 0, count = set_count(b); i < count; i++) {
            uint32_t word = (uint32_t)(word_of(values[i]) - x->base);
            if (word < x->extent) result->words[word] &= ~bit((uint32_t)values[i] & 63);
        }
    }
    size_t count = w->kernels->count_bits(result->words, result->extent);
    return count == x->count ? a : body_finish(result, count);
}

static Set unite_in_bitmap(Worker *w, const Set *sets, size_t set_total, const Value *values, size_t count, Value least,
                           Value greatest) {
    SetBody *result = bitmap_new(w, least, greatest);
    for (size_t i = 0; i < count; i++) bitmap_add(result, values[i]);
    for (size_t i = 0; i < set_total; i++) {
        bitmap_add_set(w, result, sets[i]);
        checkpoint(w, result->extent / 16);
    }
    return body_finish(result, w->kernels->count_bits(result->words, result->extent));
}

/* Merging beats sorting while the runs are few. */
static Set unite_in_array(Worker *w, const Set *sets, size_t set_total, const Value *values, size_t count,
                          size_t total) {
    SetBody *result = body_new(w, &w->scratch, SET_ARRAY, total);
    if (count) memcpy(body_values(result), values, count * sizeof *values);
    if (set_total > MOST_SETS_FOLDED) {
        for (size_t i = 0; i < set_total; i++) {
            SetCursor cursor = set_cursor(sets[i]);
            count += set_read(&cursor, body_values(result) + count, total - count);
        }
        return body_finish(result, sort_distinct(w, body_values(result), count));
    }
    count = sort_distinct(w, body_values(result), count);
    SetBody *spare = set_total ? body_new(w, &w->scratch, SET_ARRAY, total) : NULL;
    for (size_t i = 0; i < set_total; i++) {
        SetBody *merged = spare;
        count =
            merge_distinct(body_values(merged), body_values(result), count, set_values(w, sets[i]), set_count(sets[i]));
        spare = result;
        result = merged;
    }
    return body_finish(result, count);
}

/* The union of sets that are not empty and of loose values. */
static Set unite(Worker *w, const Set *sets, size_t set_total, const Value *values, size_t count) {
    Value least = INT32_MAX, greatest = INT32_MIN;
    size_t total = count;
    for (size_t i = 0; i < count; i++) {
        least = MIN(least, values[i]);
        greatest = MAX(greatest, values[i]);
    }
    for (size_t i = 0; i < set_total; i++) {
        Value low, high;
        set_bounds(sets[i], &low, &high);
        least = MIN(least, low);
        greatest = MAX(greatest, high);
        total += set_count(sets[i]);
    }
    if (least == greatest) return set_of(least);
    if (suits_bitmap(total, words_between(least, greatest) / 2))
        return unite_in_bitmap(w, sets, set_total, values, count, least, greatest);
    return unite_in_array(w, sets, set_total, values, count, total);
}

static bool is_trivial(SetOperation operation, Set a, Set b, Set *result) {
    if (a && b && a != b) return false;
    if (operation == SET_UNION) *result = a | b;
    else if (operation == SET_INTERSECTION) *result = a == b ? a : 0;
    else *result = a == b ? 0 : a;
    return true;
}

Set set_apply(Worker *w, SetOperation operation, Set a, Set b) {
    Set result;
    if (is_trivial(operation, a, b, &result)) return result;
    if (operation == SET_UNION) return unite(w, (Set[]){a, b}, 2, NULL, 0);
    return operation == SET_INTERSECTION ? intersect(w, a, b) : subtract(w, a, b);
}

Set set_apply_shared(Worker *w, SetOperation operation, Set a, Set b) {
    Set result;
    if (is_trivial(operation, a, b, &result)) return result;
    bool is_lookup =
        operation != SET_UNION && (set_is_single(a) || (operation == SET_INTERSECTION && set_is_single(b)));
    if (is_lookup || !set_is_lasting(a) || !set_is_lasting(b)) return set_apply(w, operation, a, b);
    MemoKey key = {{operation, a, b}};
    if (memo_find(w->set_memo, &key, &result)) return result;
    Arena mark = w->scratch;
    result = set_share(w, set_apply(w, operation, a, b));
    arena_release(w, &w->scratch, mark);
    memo_store(w, w->set_memo, &key, result);
    return result;
}

bool set_apply_has_result(Worker *w, SetOperation operation, Set a, Set b) {
    enum { FIRST_FEW = 8 };
    bool members = operation == SET_INTERSECTION, a_is_larger = set_count(a) > set_count(b);
    if (!members && a_is_larger) return true;
    Value first[FIRST_FEW];
    SetCursor cursor = set_cursor(a_is_larger ? b : a);
    for (size_t i = 0, count = set_read(&cursor, first, FIRST_FEW); i < count; i++)
        if (set_contains(a_is_larger ? a : b, first[i]) == members) return true;
    Arena mark = w->scratch;
    bool has_result = cursor.at < cursor.end && set_apply(w, operation, a, b);
    arena_release(w, &w->scratch, mark);
    return has_result;
}

/* Keeps the builder's memory in proportion to its result when the same values keep coming. */
static void condense(Worker *w) {
    Arena mark = w->scratch;
    Set so_far = set_share(w, builder_finish(w));
    arena_release(w, &w->scratch, mark);
    builder_add(w, so_far);
}

void builder_add_body(Worker *w, Set set) {
    ASSERT(set);
    SetBuilder *builder = w->builder;
    if (UNLIKELY(builder->values.count + builder->sets.count >= MOST_PENDING)) condense(w);
    if (set_is_single(set)) {
        PUSH(w, builder->values, set_single_value(set));
        return;
    }
    if (!set_is_shared(set)) {
        size_t count = set_count(set);
        if (count <= SMALL_SET) {
            SetCursor cursor = set_cursor(set);
            RESERVE(w, builder->values, builder->values.count + count);
            builder->values.count += set_read(&cursor, builder->values.items + builder->values.count, count);
            return;
        }
        if (!set_body(set)->owned) set = set_share(w, set);
    }
    uint32_t *recent = &builder->recent[hash_handle(0, set) & 255];
    if (*recent < builder->sets.count && builder->sets.items[*recent] == set) return;
    *recent = (uint32_t)builder->sets.count;
    PUSH(w, builder->sets, set);
}

/* Uniting pair by pair through the memo pays when other keys are likely to ask for the same unions. */
static bool is_worth_folding(const Set *sets, size_t count, size_t loose_values) {
    if (!count || count > MOST_SETS_FOLDED || loose_values > SMALL_SET) return false;
    bool has_bitmap = false;
    for (size_t i = 0; i < count; i++) {
        if (!set_is_shared(sets[i])) return false;
        has_bitmap |= set_has_layout(sets[i], SET_BITMAP);
    }
    return has_bitmap;
}

Set builder_finish(Worker *w) {
    SetBuilder *builder = w->builder;
    const Set *sets = builder->sets.items;
    size_t set_total = builder->sets.count, count = builder->values.count;
    builder->sets.count = builder->values.count = 0;
    if (set_total + count <= 1) return set_total ? sets[0] : count ? set_of(builder->values.items[0]) : 0;
    if (!is_worth_folding(sets, set_total, count)) return unite(w, sets, set_total, builder->values.items, count);
    Set result = sets[0];
    for (size_t i = 1; i < set_total; i++) result = set_apply_shared(w, SET_UNION, result, sets[i]);
    return count ? set_apply_shared(w, SET_UNION, result, set_share(w, unite(w, NULL, 0, builder->values.items, count)))
                 : result;
}
