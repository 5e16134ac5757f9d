#include "values/exact_sum.h"

#include <math.h>

enum { MANTISSA_BITS = 52, NON_FINITE_EXPONENT = 2047, LEAST_POWER = -1074, DIGIT_BITS = 32, CARRY_BINS = 4 };

static void use_bin(ExactSum *sum, unsigned bin) {
    if (sum->first == sum->end) sum->first = sum->end = bin;
    while (bin < sum->first) sum->bins[--sum->first] = 0;
    while (bin >= sum->end) sum->bins[sum->end++] = 0;
}

void exact_sum_add(ExactSum *sum, double term, uint64_t times) {
    uint64_t bits;
    memcpy(&bits, &term, sizeof bits);
    unsigned exponent = bits >> MANTISSA_BITS & NON_FINITE_EXPONENT;
    if (UNLIKELY(exponent == NON_FINITE_EXPONENT)) sum->non_finite += term;
    if (UNLIKELY(exponent == NON_FINITE_EXPONENT || !(bits << 1))) return;
    unsigned power = MAX(exponent, 1) - 1, bin = power / DIGIT_BITS;
    if (UNLIKELY(bin < sum->first || bin >= sum->end)) use_bin(sum, bin);
    WideSum units = (WideSum)((bits & low_bits(MANTISSA_BITS)) | (exponent ? bit(MANTISSA_BITS) : 0))
                    << power % DIGIT_BITS;
    if (UNLIKELY(times != 1)) units *= times;
    sum->bins[bin] += bits >> 63 ? -units : units;
}

/* Leaves one digit in each bin, of the sum or of its negation. Returns whether that is below 0. */
static bool carry(ExactSum *sum, bool negates) {
    WideSum carried = 0;
    for (unsigned bin = sum->first; bin < sum->end; bin++) {
        carried += negates ? -sum->bins[bin] : sum->bins[bin];
        sum->bins[bin] = (uint32_t)carried;
        carried >>= DIGIT_BITS;
    }
    return carried < 0;
}

double exact_sum_close(ExactSum *sum) {
    if (sum->non_finite != 0) return isnan(sum->non_finite) ? (double)NAN : sum->non_finite;
    if (sum->first == sum->end) return 0;
    use_bin(sum, sum->end - 1 + CARRY_BINS);
    bool is_negative = carry(sum, false);
    if (is_negative) carry(sum, true);
    /* Three digits hold more bits than a double. The rest only decide a tie. */
    WideSum top = 0;
    unsigned bin = sum->end;
    while (bin > sum->first && !(top >> 2 * DIGIT_BITS)) top = top << DIGIT_BITS | sum->bins[--bin];
    for (unsigned rest = sum->first; rest < bin; rest++) top |= sum->bins[rest] != 0;
    return ldexp((double)(is_negative ? -top : top), (int)bin * DIGIT_BITS + LEAST_POWER);
}
