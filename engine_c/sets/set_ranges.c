#include "sets/set_ranges.h"

#include "sets/kernels.h"
#include "sets/set_store.h"

static Set stand_in_for(Worker *w, size_t count) {
    if (count <= 1) return count ? set_of(0) : 0;
    SetBody *body = body_new(w, &w->scratch, SET_ARRAY, 0);
    body->count = (uint32_t)count;
    return set_from_body(body);
}

Set set_of_part(Worker *w, const Value *values, size_t count, RangePart part) {
    if (!count || part == RANGE_COUNT) return stand_in_for(w, count);
    if (part != RANGE_ALL || count == 1) return set_of(values[part == RANGE_GREATEST ? count - 1 : 0]);
    w->set_effort += count;
    return set_of_values(w, values, count);
}

/* The bits from `low` to `high`, of which there is at least one. */
typedef struct Bits {
    const uint64_t *words;
    size_t low, high;
} Bits;

static uint64_t word_within(Bits bits, size_t index) {
    uint64_t word = bits.words[index];
    if (index == bits.low / 64) word &= ~low_bits(bits.low % 64);
    return index == bits.high / 64 ? word & low_bits(bits.high % 64 + 1) : word;
}

static Set end_of_bits(Bits bits, int64_t origin, bool is_least) {
    for (size_t left = bits.high / 64 - bits.low / 64 + 1; left--;) {
        size_t index = is_least ? bits.high / 64 - left : bits.low / 64 + left;
        uint64_t word = word_within(bits, index);
        if (!word) continue;
        return set_of(
            (Value)(origin + 64 * (int64_t)index + (is_least ? __builtin_ctzll(word) : 63 - __builtin_clzll(word))));
    }
    return 0;
}

static Set bitmap_between(Worker *w, Set set, int64_t least, int64_t greatest, RangePart part) {
    const SetBody *bitmap = set_body(set);
    int64_t origin = 64 * (int64_t)bitmap->base;
    least = MAX(least, origin);
    greatest = MIN(greatest, origin + 64 * (int64_t)bitmap->extent - 1);
    if (least > greatest) return 0;
    Bits bits = {bitmap->words, (size_t)(least - origin), (size_t)(greatest - origin)};
    if (part == RANGE_LEAST || part == RANGE_GREATEST) return end_of_bits(bits, origin, part == RANGE_LEAST);
    size_t first = bits.low / 64, last = bits.high / 64, count = bit_count(word_within(bits, first));
    if (last > first) count += bit_count(word_within(bits, last));
    if (last > first + 1) count += w->kernels->count_bits(bits.words + first + 1, last - first - 1);
    w->set_effort += last - first;
    if (count == bitmap->count) return set;
    if (!count || part == RANGE_COUNT) return stand_in_for(w, count);
    if (count == 1) return end_of_bits(bits, origin, true);
    SetBody *result = body_new(w, &w->scratch, SET_BITMAP, last - first + 1);
    result->base = bitmap->base + (int32_t)first;
    memcpy(result->words, bits.words + first, result->extent * sizeof *bits.words);
    result->words[0] = word_within(bits, first);
    result->words[last - first] = word_within(bits, last);
    return body_finish(result, count);
}

/* Most ranges are short, so the end is sought in doubling steps from the start. */
static size_t count_up_to(const Value *values, size_t count, int64_t greatest) {
    size_t reach = 4;
    while (reach < count && values[reach] <= greatest) reach *= 2;
    return lower_bound(values, MIN(reach, count), greatest + 1);
}

Set set_between(Worker *w, Set set, int64_t least, int64_t greatest, RangePart part) {
    if (least > greatest) return 0;
    if (set_is_single(set)) return least <= set_single_value(set) && set_single_value(set) <= greatest ? set : 0;
    if (set_has_layout(set, SET_HASH)) set = set_share(w, set);
    const SetBody *body = set_body(set);
    if (body->layout == SET_BITMAP) return bitmap_between(w, set, least, greatest, part);
    size_t first = lower_bound(body_values(body), body->count, least);
    size_t count = count_up_to(body_values(body) + first, body->count - first, greatest);
    return count == body->count && part == RANGE_ALL ? set : set_of_part(w, body_values(body) + first, count, part);
}
