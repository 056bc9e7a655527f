/* What the C tests share: an assertion, an oracle, and inputs that reach every kernel. */
#ifndef CHECK_H
#define CHECK_H

#define _GNU_SOURCE
#include <isprime_fast.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition)                                                    \
    do {                                                                    \
        if (!(condition)) {                                                 \
            fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, #condition); \
            exit(EXIT_FAILURE);                                             \
        }                                                                   \
    } while (0)
#define CHECK_OK(call) CHECK((call) == ISPRIME_FAST_OK)
#define COUNT(array) (sizeof(array) / sizeof *(array))

static inline uint64_t product_mod(uint64_t a, uint64_t b, uint64_t n) {
#ifdef __SIZEOF_INT128__
    return (uint64_t)(__extension__(unsigned __int128) a * b % n);
#else
    uint64_t sum = 0;
    for (a %= n; b; b >>= 1, a = a >= n - a ? a - (n - a) : 2 * a)
        if (b & 1) sum = sum >= n - a ? sum - (n - a) : sum + a;
    return sum;
#endif
}

/* Miller-Rabin to the first twelve primes, which is exact far past 2^64 (Sorenson and Webster). */
static inline bool oracle(uint64_t n) {
    static const uint64_t bases[] = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
    if (n < 2) return false;
    for (size_t i = 0; i < COUNT(bases); i++)
        if (n % bases[i] == 0) return n == bases[i];
    int twos = __builtin_ctzll(n - 1);
    for (size_t i = 0; i < COUNT(bases); i++) {
        uint64_t x = 1, square = bases[i];
        for (uint64_t d = (n - 1) >> twos; d; d >>= 1, square = product_mod(square, square, n))
            if (d & 1) x = product_mod(x, square, n);
        bool passed = x == 1;
        for (int r = 0; r < twos; r++, x = product_mod(x, x, n)) passed |= x == n - 1;
        if (!passed) return false;
    }
    return true;
}

/* A fixed sequence of odd values of every size. */
static inline uint64_t scattered(uint64_t i) {
    uint64_t bits = (i + 1) * UINT64_C(0x9e3779b97f4a7c15);
    bits = (bits ^ bits >> 31) * UINT64_C(0xd1342543de82ef95);
    return bits >> (i % 3 ? i % 61 : 0) | 1;
}

typedef struct {
    size_t len;
    uint64_t *values;
    bool *expected;
} sample;

/* A third each of a progression, a dense cluster and scattered values. */
static inline sample make_sample(size_t len) {
    sample s = {len, malloc(len * sizeof *s.values), malloc(len)};
    CHECK(s.values && s.expected);
    for (size_t i = 0; i < len; i++) {
        uint64_t near = UINT64_C(1000000000000) + (i < len / 3 ? i : i * 7919 % len);
        s.values[i] = i < len / 3 * 2 ? near : scattered(i);
        s.expected[i] = oracle(s.values[i]);
    }
    return s;
}

/* Enough work for four threads. */
static inline sample make_large_sample(void) {
    sample s = make_sample(80000);
    for (size_t i = s.len / 8; i < s.len; i++) {
        s.values[i] = i < s.len / 4 ? scattered(i) : UINT64_MAX - (i % 2 ? 58 : 82);
        s.expected[i] = i >= s.len / 4 || oracle(s.values[i]);
    }
    return s;
}

static inline void free_sample(sample s) {
    free(s.values);
    free(s.expected);
}

/* `out` has room for the sample. */
static inline void check_sample(sample s, const isprime_fast_options *options, bool *out) {
    memset(out, 0xaa, s.len);
    CHECK_OK(isprime_fast_array(ISPRIME_FAST_TYPE_U64, s.values, s.len, out, options, NULL));
    CHECK(memcmp(out, s.expected, s.len) == 0);
}

static inline bool is_factorization(uint64_t n, const isprime_fast_factors *f) {
    for (int k = 0; k < ISPRIME_FAST_MAX_FACTORS; k++) {
        const uint64_t p = f->primes[k];
        if (k < f->count ? !oracle(p) || (k > 0 && p <= f->primes[k - 1]) : p != 1 || f->exponents[k] != 0) return false;
        for (int i = 0; i < f->exponents[k]; i++, n /= p)
            if (n % p != 0) return false;
    }
    return n == 1;
}

/* Through each size of modular arithmetic. `room` is for the results. */
static inline void check_factors(const isprime_fast_options *options, uint64_t room[78498]) {
    enum { LEN = 700 };
    isprime_fast_factors *out = (isprime_fast_factors *)(room + LEN);
    for (size_t i = 0; i < LEN; i++) room[i] = i % 4 ? scattered(i) : UINT64_C(4294967291) * (scattered(3 * i) >> (32 + i / 40));
    CHECK_OK(isprime_fast_factorize_array(room, LEN, out, options));
    for (size_t i = 0; i < LEN; i++) CHECK(is_factorization(room[i], &out[i]));
    for (size_t i = 0; i < LEN; i += 20) {
        const isprime_fast_factors alone = isprime_fast_factorize(room[i]);
        CHECK(memcmp(&alone, &out[i], sizeof alone) == 0);
    }
}

/* Factors, and a count, lists, next primes and an nth prime, through each kind of sieve. It allocates nothing. */
static inline void check_primes(const isprime_fast_options *options, uint64_t primes[78498]) {
    uint64_t count, resume;
    size_t written;
    check_factors(options, primes);
    CHECK_OK(isprime_fast_count(0, 10000000, 1, &count, options));
    CHECK(count == 664579);
    CHECK_OK(isprime_fast_count(1, 10000000, 10, &count, options));
    CHECK(count == 166104);
    CHECK_OK(isprime_fast_list(1, UINT64_MAX, 1, primes, 78498, &written, &resume, options));
    CHECK(written == 78498 && primes[0] == 2 && primes[78497] == 999983 && resume > 999983);
    for (uint64_t step = 1; step < 100; step += 61) {
        CHECK_OK(isprime_fast_list(UINT64_MAX - 58 - 9999 * step, UINT64_MAX, step, primes, 9999, &written, NULL, options));
        CHECK(written > 100 && oracle(primes[written / 2]) && primes[written - 1] == UINT64_MAX - 58);
    }
    const uint64_t middle = primes[written / 2];
    for (size_t i = 0; i < written; i++) primes[i]--;
    CHECK_OK(isprime_fast_next_prime_array(primes, written, primes, options));
    CHECK(primes[written / 2] == middle);
    CHECK_OK(isprime_fast_list_down(0, UINT64_MAX, 1, primes, 300, &written, &resume, options));
    CHECK(written == 300 && primes[0] == UINT64_MAX - 58 && oracle(primes[299]));
    const isprime_fast_status status = isprime_fast_nth_prime(1000000, &count, options);
    CHECK(status == ISPRIME_FAST_OUT_OF_MEMORY || (status == ISPRIME_FAST_OK && count == 15485863));
}

static inline size_t count_true(const bool *answers, size_t len) {
    size_t count = 0;
    for (size_t i = 0; i < len; i++) count += ((const unsigned char *)answers)[i];
    return count;
}

#endif
