/* The table of edge cases, through the C functions.
 *
 * In C, only the test of a value has element types. The other functions take uint64_t, so a row
 * with a float or a negative argument cannot be put to them. A next prime that does not exist is 0. */
#include "edge_cases.h"

static bool passes_isprime(const edge_case *row) {
    static const char *const names[] = {"", "u8", "u16", "u32", "u64", "i8", "i16", "i32", "i64", "f32", "f64"};
    isprime_fast_type type = ISPRIME_FAST_TYPE_U8;
    while (strcmp(names[type], row->type) != 0) type++;
    const uint64_t bits = strtoull(row->a, NULL, 10);
    const double real = strtod(row->a, NULL);
    union { uint8_t u8; uint16_t u16; uint32_t u32; uint64_t u64; float f32; double f64; } x;
    bool alone = row->answer[0];
    switch (type) {
    case ISPRIME_FAST_TYPE_U8: case ISPRIME_FAST_TYPE_I8: x.u8 = (uint8_t)bits; break;
    case ISPRIME_FAST_TYPE_U16: case ISPRIME_FAST_TYPE_I16: x.u16 = (uint16_t)bits; break;
    case ISPRIME_FAST_TYPE_U32: alone = isprime_fast_u32(x.u32 = (uint32_t)bits); break;
    case ISPRIME_FAST_TYPE_I32: alone = isprime_fast_i32((int32_t)(x.u32 = (uint32_t)bits)); break;
    case ISPRIME_FAST_TYPE_U64: alone = isprime_fast_u64(x.u64 = bits); break;
    case ISPRIME_FAST_TYPE_I64: alone = isprime_fast_i64((int64_t)(x.u64 = bits)); break;
    case ISPRIME_FAST_TYPE_F32: alone = isprime_fast_f32(x.f32 = (float)real); break;
    default: alone = isprime_fast_f64(x.f64 = real);
    }
    const isprime_fast_options lenient = {.flags = ISPRIME_FAST_FLAG_LENIENT};
    const isprime_fast_options exact = {.flags = ISPRIME_FAST_FLAG_REJECT_INEXACT};
    bool prime;
    return marks(row, &alone) && isprime_fast_array(type, &x, 1, &prime, &lenient, NULL) == ISPRIME_FAST_OK &&
           marks(row, &prime) && isprime_fast_array(type, &x, 1, &prime, &exact, NULL) == status_of_value(row) &&
           marks(row, &prime);
}

static bool passes(const edge_case *row) {
    if (is(row, "isprime")) return passes_isprime(row);
    if (*row->type == 'f' || has(row, "negative") || has(row, "falling")) return true;
    const uint64_t a = strtoull(row->a, NULL, 10), b = strtoull(row->b, NULL, 10), c = strtoull(row->c, NULL, 10);
    uint64_t found[MOST_ANSWERS];
    if (is(row, "mask")) {
        bool prime[MOST_ANSWERS];
        isprime_fast_status status = isprime_fast_range(a, c, (size_t)b, prime, NULL);
        return has(row, "beyond") ? status == ISPRIME_FAST_OVERFLOW : status == ISPRIME_FAST_OK && marks(row, prime);
    }
    if (is(row, "factor")) {
        const isprime_fast_factors one = isprime_fast_factorize(a);
        isprime_fast_factors same;
        size_t len = 0;
        for (int k = 0; k < one.count; k++)
            for (int i = 0; i < one.exponents[k]; i++) found[len++] = one.primes[k];
        return lists(row, found, len) && isprime_fast_factorize_array(&a, 1, &same, NULL) == ISPRIME_FAST_OK &&
               memcmp(&one, &same, sizeof one) == 0;
    }
    if (is(row, "next") || is(row, "prev")) {
        const bool up = is(row, "next");
        return (up ? isprime_fast_next_prime_array : isprime_fast_prev_prime_array)(&a, 1, found, NULL) == ISPRIME_FAST_OK &&
               *found == *row->answer && (up ? isprime_fast_next_prime : isprime_fast_prev_prime)(a) == *found;
    }
    if (is(row, "nth") || is(row, "pi")) {
        const bool nth = is(row, "nth");
        const isprime_fast_status expected = status_of_n(row);
        return (nth ? isprime_fast_nth_prime : isprime_fast_prime_pi)(a, found, NULL) == expected &&
               (nth ? isprime_fast_nth_prime_array : isprime_fast_prime_pi_array)(&a, 1, found + 1, NULL) == expected &&
               (expected != ISPRIME_FAST_OK || (found[0] == *row->answer && found[1] == *row->answer));
    }
    size_t len = 1;
    isprime_fast_status status = is(row, "count") ? isprime_fast_count(a, b, c, found, NULL)
                                                  : isprime_fast_list(a, b, c, found, MOST_ANSWERS, &len, NULL, NULL);
    return has(row, "zerostep") ? status == ISPRIME_FAST_BAD_ARGUMENT : status == ISPRIME_FAST_OK && lists(row, found, len);
}

int main(void) { return run_edge_cases(passes); }
