#include "sets/set.h"

#include "sets/kernels.h"

static bool is_ascending(const Value *values, size_t count) {
    for (size_t i = 1; i < count; i++)
        if (values[i - 1] >= values[i]) return false;
    return true;
}

static size_t count_bits(const SetBody *bitmap) {
    size_t count = 0;
    for (size_t i = 0; i < bitmap->extent; i++) count += bit_count(bitmap->words[i]);
    return count;
}

static bool is_sound_hash(const SetBody *body) {
    if (!body->owned || body->extent & (body->extent - 1) || body->count >= body->extent) return false;
    size_t count = 0;
    for (Value *slot = body_values(body), *end = slot + body->extent; slot < end; slot++) {
        if (*slot == body->base) continue;
        if (hash_slot(body, *slot) != slot) return false;
        count++;
    }
    return count == body->count;
}

bool set_is_well_formed(Set set) {
    if (!set || set_is_single(set)) return !set || set == set_of(set_single_value(set));
    const SetBody *body = set_body(set);
    if (body->count < 2 || (set_is_shared(set) && body->owned)) return false;
    if (body->layout == SET_ARRAY) return body->count <= body->extent && is_ascending(body_values(body), body->count);
    return body->layout == SET_BITMAP ? count_bits(body) == body->count
                                      : body->layout == SET_HASH && is_sound_hash(body);
}

static size_t read_bitmap(const SetBody *body, SetCursor *cursor, Value *out, size_t room) {
    size_t count = 0;
    uint64_t at = cursor->at, end = cursor->end;
    for (; at < end; at = (at | 63) + 1) {
        uint64_t start = at & ~(uint64_t)63, word = body->words[at / 64] >> at % 64 << at % 64;
        if (end - start < 64) word &= low_bits((unsigned)(end - start));
        uint32_t first = (uint32_t)body->base * 64 + (uint32_t)start;
        EACH_BIT(position, word) {
            if (UNLIKELY(count == room)) {
                cursor->at = start + position;
                return count;
            }
            out[count++] = (Value)(first + (uint32_t)position);
        }
    }
    cursor->at = end;
    return count;
}

size_t set_read(SetCursor *cursor, Value *out, size_t room) {
    if (cursor->at >= cursor->end || !room) return 0;
    if (set_is_single(cursor->set)) {
        *out = set_single_value(cursor->set);
        return cursor->at = 1;
    }
    const SetBody *body = set_body(cursor->set);
    const Value *values = body_values(body);
    if (body->layout == SET_BITMAP) return read_bitmap(body, cursor, out, room);
    size_t count = 0;
    if (body->layout == SET_ARRAY) {
        count = MIN(room, cursor->end - cursor->at);
        memcpy(out, values + cursor->at, count * sizeof *out);
        cursor->at += count;
        return count;
    }
    for (; cursor->at < cursor->end && count < room; cursor->at++) {
        out[count] = values[cursor->at];
        count += out[count] != body->base;
    }
    return count;
}

const Value *set_values(Worker *w, Set set) {
    if (set && set_has_layout(set, SET_ARRAY)) return body_values(set_body(set));
    size_t count = set_count(set);
    Value *values = arena_alloc(w, &w->scratch, count * sizeof *values);
    SetCursor cursor = set_cursor(set);
    set_read(&cursor, values, count);
    if (set && set_has_layout(set, SET_HASH)) sort_distinct(w, values, count);
    return values;
}

void set_bounds(Set set, Value *least, Value *greatest) {
    ASSERT(set);
    if (set_is_single(set)) {
        *least = *greatest = set_single_value(set);
        return;
    }
    const SetBody *body = set_body(set);
    const Value *values = body_values(body);
    if (body->layout == SET_ARRAY) {
        *least = values[0];
        *greatest = values[body->count - 1];
    } else if (body->layout == SET_BITMAP) {
        int32_t first = 0, last = (int32_t)body->extent - 1;
        while (!body->words[first]) first++;
        while (!body->words[last]) last--;
        *least = (body->base + first) * 64 + __builtin_ctzll(body->words[first]);
        *greatest = (body->base + last) * 64 + (63 - __builtin_clzll(body->words[last]));
    } else {
        *least = INT32_MAX;
        *greatest = INT32_MIN;
        for (size_t i = 0; i < body->extent; i++) {
            if (values[i] == body->base) continue;
            *least = MIN(*least, values[i]);
            *greatest = MAX(*greatest, values[i]);
        }
    }
}

void bitmap_add_set(Worker *w, SetBody *bitmap, Set set) {
    ASSERT(set && bitmap->layout == SET_BITMAP);
    if (set_is_single(set)) {
        bitmap_add(bitmap, set_single_value(set));
        return;
    }
    const SetBody *body = set_body(set);
    const Value *values = body_values(body);
    if (body->layout == SET_BITMAP) {
        int32_t first = MAX(body->base, bitmap->base);
        int32_t end = MIN(body->base + (int32_t)body->extent, bitmap->base + (int32_t)bitmap->extent);
        w->kernels->or_into(bitmap->words + (first - bitmap->base), body->words + (first - body->base),
                            (size_t)(end - first));
    } else if (body->layout == SET_ARRAY) {
        for (size_t i = 0, count = body->count; i < count; i++) bitmap_add(bitmap, values[i]);
    } else {
        for (size_t i = 0; i < body->extent; i++)
            if (values[i] != body->base) bitmap_add(bitmap, values[i]);
    }
}

SetBody *body_new(Worker *w, Arena *arena, SetLayout layout, size_t extent) {
    ASSERT(layout != SET_HASH && extent <= UINT32_MAX);
    SetBody *body = arena_alloc(w, arena, body_bytes(layout, extent));
    *body = (SetBody){.extent = (uint32_t)extent, .layout = (uint8_t)layout};
    return body;
}

SetBody *bitmap_new(Worker *w, Value least, Value greatest) {
    ASSERT(least <= greatest);
    SetBody *bitmap = body_new(w, &w->scratch, SET_BITMAP, words_between(least, greatest));
    bitmap->base = word_of(least);
    memset(bitmap->words, 0, bitmap->extent * sizeof(uint64_t));
    return bitmap;
}

Set body_finish(SetBody *body, size_t count) {
    body->count = (uint32_t)count;
    ASSERT(!body->owned && (count < 2 || set_is_well_formed(set_from_body(body))));
    if (count != 1) return count ? set_from_body(body) : 0;
    Value only;
    set_bounds(set_from_body(body), &only, &only);
    return set_of(only);
}

Set set_of_values(Worker *w, const Value *values, size_t count) {
    if (count <= 1) return count ? set_of(values[0]) : 0;
    SetBody *body = body_new(w, &w->scratch, SET_ARRAY, count);
    return body_finish(body, sort_distinct(w, memcpy(body_values(body), values, count * sizeof *values), count));
}
