/* Every function of the C interface: answers, statuses and errors. */
#include "check.h"

#include <float.h>
#include <math.h>

enum { LONG = 5000 };

static void scalars(void) {
    CHECK(isprime_fast_u64(UINT64_C(18446744073709551557)) && !isprime_fast_u64(UINT64_MAX));
    CHECK(isprime_fast_u32(4294967291u) && !isprime_fast_u32(3215031751u));
    CHECK(isprime_fast_i64(INT64_C(9223372036854775783)) && !isprime_fast_i64(-59));
    CHECK(isprime_fast_i32(INT32_MAX) && !isprime_fast_i32(-5) && !isprime_fast_i32(-7));
    CHECK(isprime_fast_f64(9007199254740881.0) && isprime_fast_f32(16777213.0f));
    const double not_primes[] = {7.6, -7, 2.5, -0.0, NAN, INFINITY, 1e30};
    for (size_t i = 0; i < COUNT(not_primes); i++)
        CHECK(!isprime_fast_f64(not_primes[i]) && !isprime_fast_f32((float)not_primes[i]));

    CHECK(isprime_fast_next_prime(0) == 2 && isprime_fast_next_prime(97) == 97);
    CHECK(isprime_fast_next_prime(UINT64_C(1) << 32) == UINT64_C(4294967311));
    CHECK(isprime_fast_next_prime(UINT64_MAX - 57) == 0);
    CHECK(isprime_fast_prev_prime(1) == 0 && isprime_fast_prev_prime(2) == 2);
    CHECK(isprime_fast_prev_prime(UINT64_MAX) == UINT64_MAX - 58);
}

/* `out` is left uninitialised, so that valgrind sees any element that is skipped. */
#define CHECK_TYPED(name, constant, type, largest)                            \
    for (size_t len = 1; len <= LONG; len = 3 * len + 1) {                    \
        type *values = malloc(len * sizeof *values);                          \
        bool *out = malloc(len), *general = malloc(len);                      \
        for (size_t i = 0; i < len; i++) values[i] = (type)(scattered(i) & (largest)); \
        CHECK_OK(isprime_fast_##name##_array(values, len, out));              \
        CHECK_OK(isprime_fast_array(constant, values, len, general, NULL, NULL)); \
        for (size_t i = 0; i < len; i++)                                      \
            CHECK(out[i] == oracle(scattered(i) & (largest)) && general[i] == out[i]); \
        free(values), free(out), free(general);                               \
    }

static void element_types(void) {
    CHECK_TYPED(u8, ISPRIME_FAST_TYPE_U8, uint8_t, UINT8_MAX)
    CHECK_TYPED(u16, ISPRIME_FAST_TYPE_U16, uint16_t, UINT16_MAX)
    CHECK_TYPED(u32, ISPRIME_FAST_TYPE_U32, uint32_t, UINT32_MAX)
    CHECK_TYPED(u64, ISPRIME_FAST_TYPE_U64, uint64_t, UINT64_MAX)
    CHECK_TYPED(i8, ISPRIME_FAST_TYPE_I8, int8_t, INT8_MAX)
    CHECK_TYPED(i16, ISPRIME_FAST_TYPE_I16, int16_t, INT16_MAX)
    CHECK_TYPED(i32, ISPRIME_FAST_TYPE_I32, int32_t, INT32_MAX)
    CHECK_TYPED(i64, ISPRIME_FAST_TYPE_I64, int64_t, INT64_MAX)
    CHECK_TYPED(f32, ISPRIME_FAST_TYPE_F32, float, 0xffffff)
    CHECK_TYPED(f64, ISPRIME_FAST_TYPE_F64, double, UINT64_MAX >> 11)
    bool out;
    CHECK(isprime_fast_i8_array(&(int8_t){-128}, 1, &out) == ISPRIME_FAST_NEGATIVE);
}

/* `x` is put at two indices of an array of sevens. */
static void check_value(double x, isprime_fast_options options, isprime_fast_status expected) {
    static double values[LONG];
    static bool out[LONG];
    for (size_t len = 5; len <= LONG; len *= 10) {
        size_t index = SIZE_MAX;
        for (size_t i = 0; i < len; i++) values[i] = i == len / 2 || i == len - 1 ? x : 7;
        memset(out, 0xaa, len);
        CHECK(isprime_fast_array(ISPRIME_FAST_TYPE_F64, values, len, out, &options, &index) == expected);
        CHECK(index == (expected ? len / 2 : SIZE_MAX));
        CHECK(count_true(out, len) == (expected ? 0 : len - 2));
    }
}

static void validation(void) {
    const struct {
        double x;
        isprime_fast_status status;
    } cases[] = {
        {NAN, ISPRIME_FAST_NOT_FINITE},  {-INFINITY, ISPRIME_FAST_NOT_FINITE},
        {-7, ISPRIME_FAST_NEGATIVE},     {-2.5, ISPRIME_FAST_NEGATIVE},
        {7.6, ISPRIME_FAST_NOT_INTEGER}, {5e-324, ISPRIME_FAST_NOT_INTEGER},
        {-0.0, ISPRIME_FAST_OK},         {0x1p53 - 1, ISPRIME_FAST_OK},
        {0x1p53, ISPRIME_FAST_INEXACT},  {DBL_MAX, ISPRIME_FAST_INEXACT},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        bool inexact = cases[i].status == ISPRIME_FAST_INEXACT, prime = true;
        for (uint32_t method = 0; method < 2; method++) {
            for (uint32_t flags = 0; flags < 4; flags++) {
                bool failed = inexact ? flags & ISPRIME_FAST_FLAG_REJECT_INEXACT
                                       : !(flags & ISPRIME_FAST_FLAG_LENIENT);
                /* The reference method would sieve to the root of this one. */
                if (method == ISPRIME_FAST_METHOD_REFERENCE && cases[i].x == 0x1p53 - 1) continue;
                isprime_fast_options options = {.method = method, .flags = flags};
                check_value(cases[i].x, options, failed ? cases[i].status : ISPRIME_FAST_OK);
            }
        }
        CHECK(isprime_fast_f64_checked(cases[i].x, &prime) == (inexact ? 0 : cases[i].status));
        CHECK(!prime);
    }
    bool prime = false;
    CHECK(isprime_fast_f64_checked(7, &prime) == ISPRIME_FAST_OK && prime);
    CHECK(isprime_fast_f64_checked(7, NULL) == ISPRIME_FAST_NULL_POINTER);
}

static void errors(void) {
    const isprime_fast_type u64 = ISPRIME_FAST_TYPE_U64;
    const isprime_fast_status bad = ISPRIME_FAST_BAD_ARGUMENT, null = ISPRIME_FAST_NULL_POINTER;
    uint64_t values[5] = {2, 3, 4, 5, 0};
    bool out[4] = {true, true, true, true}, *inside = (bool *)values;

    CHECK_OK(isprime_fast_u64_array(NULL, 0, NULL));
    CHECK_OK(isprime_fast_range(UINT64_MAX, UINT64_MAX, 0, NULL, NULL));
    CHECK(isprime_fast_u64_array(NULL, 4, out) == null && isprime_fast_u64_array(values, 4, NULL) == null);
    CHECK(isprime_fast_range(0, 1, 4, NULL, NULL) == null);

    const isprime_fast_type types[] = {0, 11, -1, INT32_MIN};
    for (size_t i = 0; i < COUNT(types); i++)
        CHECK(isprime_fast_array(types[i], values, 4, out, NULL, NULL) == bad);
    const isprime_fast_options options[] = {
        {.method = 2}, {.flags = 4}, {.reserved = {1}}, {.reserved = {[4] = 1}}, {.reserved = {1, 1}}};
    for (size_t i = 0; i < COUNT(options); i++) {
        CHECK(isprime_fast_array(u64, values, 4, out, &options[i], NULL) == bad);
        CHECK(isprime_fast_range(0, 1, 4, out, &options[i]) == bad);
    }
    CHECK(isprime_fast_array(u64, inside + 2, 4, out, NULL, NULL) == bad);
    CHECK(isprime_fast_u64_array(values, 4, inside + 31) == bad);
    CHECK(isprime_fast_u64_array(values + 1, 4, inside + 5) == bad);
    CHECK(isprime_fast_u64_array(values, (size_t)PTRDIFF_MAX / 8 + 1, out) == bad);
    CHECK(isprime_fast_u64_array(values, SIZE_MAX / 8 + 2, out) == bad);
    CHECK(isprime_fast_array(u64, inside + 2, 4, NULL, NULL, NULL) == null);
    CHECK(isprime_fast_range(0, 1, 4, (bool *)(UINTPTR_MAX - 1), NULL) == bad);
    CHECK(isprime_fast_range(7, 0, SIZE_MAX, out, NULL) == bad);
    CHECK(isprime_fast_range(UINT64_MAX - 2, 1, 4, out, NULL) == ISPRIME_FAST_OVERFLOW);
    CHECK(isprime_fast_range(0, UINT64_C(1) << 63, 3, out, NULL) == ISPRIME_FAST_OVERFLOW);
    CHECK(count_true(out, 4) == 4 && values[0] == 2 && values[3] == 5);

    /* Touching is not overlapping. */
    CHECK_OK(isprime_fast_u64_array(values + 1, 4, inside + 4));
    CHECK_OK(isprime_fast_u64_array(values, 4, inside + 32));

    isprime_fast_status status = ISPRIME_FAST_OK;
    isprime_fast_array_stat(0, values, 4, out, NULL, NULL, &status);
    isprime_fast_array_stat(u64, values + 1, 2, out, NULL, NULL, NULL);
    CHECK(status == bad && out[0] && !out[1]);
    values[0] = 90;
    isprime_fast_neighbours_stat(true, values, 1, &status);
    CHECK(status == ISPRIME_FAST_OK && values[0] == 97);
}

static void ranges(void) {
    const uint64_t firsts[] = {0, 1000000007, UINT64_C(1) << 50, UINT64_MAX - 30 * (LONG - 1)};
    const uint64_t steps[] = {0, 1, 2, 7, 30};
    for (size_t i = 0; i < COUNT(firsts) * COUNT(steps); i++) {
        uint64_t first = firsts[i / COUNT(steps)], step = steps[i % COUNT(steps)];
        bool *out = malloc(LONG);
        CHECK_OK(isprime_fast_range(first, step, LONG, out, NULL));
        for (size_t k = 0; k < LONG; k++) CHECK(out[k] == oracle(first + k * step));
        free(out);
    }
}

static void counts_and_lists(void) {
    const isprime_fast_status bad = ISPRIME_FAST_BAD_ARGUMENT, null = ISPRIME_FAST_NULL_POINTER;
    const isprime_fast_options reference = {.method = ISPRIME_FAST_METHOD_REFERENCE}, flags = {.flags = 3};
    uint64_t count = 9, resume = 9, primes[5] = {9, 9, 9, 9, 9}, *askew = (uint64_t *)((uintptr_t)primes + 1);
    size_t written = 9;

    CHECK(isprime_fast_count(1, 9, 0, &count, NULL) == bad && isprime_fast_count(1, 9, 1, &count, &reference) == bad);
    CHECK(isprime_fast_count(1, 9, 1, askew, NULL) == bad && isprime_fast_count(9, 1, 1, NULL, NULL) == null);
    CHECK(isprime_fast_list(1, 9, 0, primes, 4, &written, &resume, NULL) == bad);
    CHECK(isprime_fast_list(1, 9, 1, primes, 0, &written, &resume, NULL) == bad);
    CHECK(isprime_fast_list(1, 9, 1, primes, SIZE_MAX / 8, &written, &resume, NULL) == bad);
    CHECK(isprime_fast_list(1, 9, 1, primes, 4, &written, &resume, &reference) == bad);
    CHECK(isprime_fast_list(1, 9, 1, askew, 4, &written, &resume, NULL) == bad);
    CHECK(isprime_fast_list(1, 9, 1, primes, 2, &written, askew + 3, NULL) == bad);
    CHECK(isprime_fast_list(1, 9, 1, primes, 4, &written, primes + 3, NULL) == bad);
    CHECK(isprime_fast_list(1, 9, 1, primes, 2, (size_t *)(askew + 3), &resume, NULL) == bad);
    CHECK(isprime_fast_list(1, 9, 1, primes, 4, (size_t *)(primes + 3), &resume, NULL) == bad);
    CHECK(isprime_fast_list(1, 9, 1, primes, 4, (size_t *)&resume, &resume, NULL) == bad);
    CHECK(isprime_fast_list(1, 9, 1, NULL, 4, &written, &resume, NULL) == null);
    CHECK(isprime_fast_list(1, 9, 1, primes, 4, NULL, &resume, NULL) == null);
    CHECK(isprime_fast_next_prime_array(primes, 4, primes + 1, NULL) == bad);
    CHECK(isprime_fast_prev_prime_array(primes + 1, 4, primes, NULL) == bad);
    CHECK(isprime_fast_next_prime_array(askew, 1, &count, NULL) == bad);
    CHECK(isprime_fast_next_prime_array(primes, 4, primes, &reference) == bad);
    CHECK(isprime_fast_next_prime_array(askew, 1, NULL, NULL) == null);
    CHECK(isprime_fast_prev_prime_array(NULL, 1, primes, NULL) == null);
    CHECK_OK(isprime_fast_next_prime_array(NULL, 0, NULL, NULL));
    CHECK(count == 9 && resume == 9 && written == 9 && primes[0] == 9 && primes[4] == 9);

    CHECK_OK(isprime_fast_count(8, 7, 1, &count, NULL));
    CHECK_OK(isprime_fast_list(8, 7, 1, primes, 4, &written, &resume, NULL));
    CHECK(count == 0 && written == 0 && resume == 0);
    CHECK_OK(isprime_fast_list(1, 100, 10, primes, 3, &written, &resume, &flags));
    CHECK(written == 3 && primes[0] == 11 && primes[2] == 41 && primes[3] == 9);
    CHECK_OK(isprime_fast_list(resume, 100, 10, primes, 3, &written, &resume, NULL));
    CHECK(written == 2 && primes[0] == 61 && primes[1] == 71 && resume == 0);
    CHECK_OK(isprime_fast_count(UINT64_MAX - 100, UINT64_MAX, 1, &count, NULL));
    CHECK(count == 3);
    CHECK(isprime_fast_capacity(0, 10000000000, 1) - 455052511 < 455052511 / 25);
    CHECK(isprime_fast_capacity(0, UINT64_MAX, 1) > UINT64_C(425656284035217743));
    CHECK(isprime_fast_capacity(0, UINT64_MAX, 2) < 100);
    CHECK(isprime_fast_capacity(9, 1, 1) == 1 && isprime_fast_capacity(1, 9, 0) == 1);

    const uint64_t values[] = {0, 90, 97, UINT64_MAX};
    CHECK_OK(isprime_fast_next_prime_array(values, 4, primes, NULL));
    CHECK(primes[0] == 2 && primes[1] == 97 && primes[2] == 97 && primes[3] == 0);
    CHECK_OK(isprime_fast_prev_prime_array(values, 4, primes, NULL));
    CHECK(primes[0] == 0 && primes[1] == 89 && primes[2] == 97 && primes[3] == UINT64_MAX - 58);

    uint64_t *many = malloc(78498 * sizeof *many);
    check_primes(&(isprime_fast_options){.threads = 3}, many);
    free(many);
}

static void shares(void) {
    const uint64_t first = 1000000, last = UINT64_C(100000000000), parts = isprime_fast_count_parts(first, last, 1);
    uint64_t share = 9, total = 0;
    CHECK(parts > 2 && isprime_fast_count_parts(9, 1, 1) == 0 && isprime_fast_count_parts(1, 9, 0) == 0);
    CHECK(isprime_fast_count_share(first, last, 1, 2, 1, &share, NULL) == ISPRIME_FAST_BAD_ARGUMENT);
    CHECK(isprime_fast_count_share(first, last, 1, 0, parts + 1, &share, NULL) == ISPRIME_FAST_BAD_ARGUMENT);
    CHECK(isprime_fast_count_share(first, last, 0, 0, 0, &share, NULL) == ISPRIME_FAST_BAD_ARGUMENT);
    CHECK(isprime_fast_count_share(first, last, 1, 0, 1, NULL, NULL) == ISPRIME_FAST_NULL_POINTER && share == 9);
    CHECK_OK(isprime_fast_count_share(first, last, 1, parts, parts, &share, NULL));
    CHECK(share == 0);
    for (uint64_t part = parts; part > 0; part--) {
        CHECK_OK(isprime_fast_count_share(first, last, 1, part - 1, part, &share, NULL));
        total += share;
    }
    CHECK(total == UINT64_C(4118054813) - 78498);
}

static void falling_lists(void) {
    uint64_t primes[3], resume;
    size_t written;
    CHECK_OK(isprime_fast_list_down(1, 100, 10, primes, 3, &written, &resume, NULL));
    CHECK(written == 3 && primes[0] == 71 && primes[1] == 61 && primes[2] == 41 && resume >= 31 && resume < 41);
    CHECK_OK(isprime_fast_list_down(1, resume, 10, primes, 3, &written, &resume, NULL));
    CHECK(written == 2 && primes[0] == 31 && primes[1] == 11 && resume == 0);
    CHECK_OK(isprime_fast_list_down(0, UINT64_MAX, 1, primes, 1, &written, NULL, NULL));
    CHECK(written == 1 && primes[0] == UINT64_MAX - 58);
    CHECK(isprime_fast_list_down(1, 9, 0, primes, 3, &written, &resume, NULL) == ISPRIME_FAST_BAD_ARGUMENT);
}

static void nth_prime_and_pi(void) {
    const isprime_fast_status bad = ISPRIME_FAST_BAD_ARGUMENT, null = ISPRIME_FAST_NULL_POINTER;
    const isprime_fast_options reference = {.method = ISPRIME_FAST_METHOD_REFERENCE};
    uint64_t n[] = {1000000, 1, 1000000, 0, UINT64_MAX, 0}, out[] = {9, 9, 9, 9};

    CHECK(isprime_fast_nth_prime(0, out, NULL) == bad && isprime_fast_nth_prime(1, NULL, NULL) == null);
    CHECK(isprime_fast_nth_prime(UINT64_C(425656284035217744), out, NULL) == ISPRIME_FAST_OVERFLOW);
    CHECK(isprime_fast_prime_pi(9, out, &reference) == bad && isprime_fast_prime_pi_array(n, 3, out, &reference) == bad);
    CHECK(isprime_fast_nth_prime_array(n + 2, 3, out, NULL) == bad);
    CHECK(isprime_fast_nth_prime_array(n + 4, 2, out, NULL) == ISPRIME_FAST_OVERFLOW);
    CHECK(isprime_fast_prime_pi_array(out, 3, out + 1, NULL) == bad && isprime_fast_prime_pi_array(NULL, 1, out, NULL) == null);
    CHECK_OK(isprime_fast_nth_prime_array(NULL, 0, NULL, NULL));
    CHECK(out[0] == 9 && out[1] == 9 && out[2] == 9 && out[3] == 9);

    CHECK_OK(isprime_fast_nth_prime_array(n, 3, out, NULL));
    CHECK(out[0] == 15485863 && out[1] == 2 && out[2] == 15485863 && out[3] == 9);
    CHECK_OK(isprime_fast_prime_pi_array(out, 4, out, NULL));
    CHECK(out[0] == 1000000 && out[1] == 1 && out[2] == 1000000 && out[3] == 4);
}

static void steps(void) {
    const isprime_fast_status bad = ISPRIME_FAST_BAD_ARGUMENT, null = ISPRIME_FAST_NULL_POINTER;
    uint64_t values[] = {UINT64_C(10000000000), 25}, state[ISPRIME_FAST_STATE_WORDS(2)] = {0};
    uint32_t progress = 0, room[2] = {0}, *inside = (uint32_t *)state, *askew = (uint32_t *)((uintptr_t)room + 1);
    CHECK(isprime_fast_nth_prime_step(values, 2, 32, state, &progress, NULL) == ISPRIME_FAST_OVERFLOW);
    CHECK(isprime_fast_nth_prime_step(values, 2, 65, state, &progress, NULL) == bad);
    CHECK(isprime_fast_nth_prime_step(values, 2, 64, NULL, &progress, NULL) == null);
    CHECK(isprime_fast_nth_prime_step(values, 2, 64, state, NULL, NULL) == null);
    CHECK(isprime_fast_prime_pi_step(state + 17, 1, 64, state, &progress, NULL) == bad);
    CHECK(isprime_fast_prime_pi_step(values, 2, 64, state, inside, NULL) == bad);
    CHECK(isprime_fast_prime_pi_step(values, 2, 64, state, (uint32_t *)values, NULL) == bad);
    CHECK(isprime_fast_prime_pi_step(values, 2, 64, state, askew, NULL) == bad);
    CHECK(isprime_fast_prime_pi_step(values, 1, 64, (uint64_t *)((uintptr_t)state + 1), &progress, NULL) == bad);
    while (progress < ISPRIME_FAST_FINISHED) {
        CHECK(values[1] == 25);
        CHECK_OK(isprime_fast_nth_prime_step(values, 2, 64, state, &progress, NULL));
    }
    CHECK(values[0] == UINT64_C(252097800623) && values[1] == 97);
    /* The state of a finished call does not serve for another. */
    values[0] = 10;
    CHECK(isprime_fast_nth_prime_step(values, 2, 64, state, &progress, NULL) == bad && values[0] == 10);
    memset(state, 0, sizeof state);
    progress = 0;
    CHECK(isprime_fast_prime_pi_step(NULL, 0, 64, state, &progress, NULL) == ISPRIME_FAST_OK && progress == ISPRIME_FAST_FINISHED);

    /* None of these is in the built-in table, so each needs its two words of the state. */
    uint64_t x[] = {1000000000, 10000000, 100000000}, more_state[ISPRIME_FAST_STATE_WORDS(3)] = {0};
    for (progress = 0; progress < ISPRIME_FAST_FINISHED;) CHECK_OK(isprime_fast_prime_pi_step(x, 3, 64, more_state, &progress, NULL));
    CHECK(x[0] == 50847534 && x[1] == 664579 && x[2] == 5761455);
}

static void bad_index_beside_the_arrays(void) {
    enum { WORD = sizeof(size_t) };
    size_t words[5] = {0};
    memset(words + 1, 0xff, WORD);
    memset(words + 3, 9, WORD);
    for (int i = 1; i < 5; i += 2) {
        CHECK(isprime_fast_array(ISPRIME_FAST_TYPE_I8, words + 1, WORD, (bool *)(words + 3), NULL, words + i) == ISPRIME_FAST_BAD_ARGUMENT);
        CHECK(words[1] == SIZE_MAX && words[3] == SIZE_MAX / 255 * 9);
    }
    for (int i = 0; i < 5; i += 2)
        CHECK(isprime_fast_array(ISPRIME_FAST_TYPE_I8, words + 1, WORD, (bool *)(words + 3), NULL, words + i) == ISPRIME_FAST_NEGATIVE);
}

static void sizes_of_lists(void) {
    CHECK(isprime_fast_could_fit(0, SIZE_MAX) && isprime_fast_could_fit(UINT64_MAX, 0) && isprime_fast_could_fit(1 << 24, 8));
    CHECK(!isprime_fast_could_fit(UINT64_C(1) << 61, 8) && !isprime_fast_could_fit(2, SIZE_MAX));
#ifndef _WIN32
    CHECK(!isprime_fast_could_fit(UINT64_C(1) << 42, 8));
#endif
}

static void threads(void) {
    sample s = make_sample(300000);
    bool *out = malloc(s.len);
    for (uint32_t threads = 0; threads < 4; threads++)
        check_sample(s, &(isprime_fast_options){.threads = threads}, out);
    free(out);
    free_sample(s);
}

static void factors(void) {
    static uint64_t room[78498];
    check_factors(NULL, room);
    const uint64_t values[] = {40, 7};
    isprime_fast_factors out[2], before[2];
    memset(out, 0xaa, sizeof out);
    memcpy(before, out, sizeof out);
    CHECK_OK(isprime_fast_factorize_array(NULL, 0, NULL, NULL));
    CHECK(isprime_fast_factorize_array(NULL, 2, out, NULL) == ISPRIME_FAST_NULL_POINTER);
    CHECK(isprime_fast_factorize_array(values, 2, NULL, NULL) == ISPRIME_FAST_NULL_POINTER);
    CHECK(isprime_fast_factorize_array(out[0].primes, 2, out, NULL) == ISPRIME_FAST_BAD_ARGUMENT);
    CHECK(isprime_fast_factorize_array(&out[1].primes[9], 2, out, NULL) == ISPRIME_FAST_BAD_ARGUMENT);
    CHECK(isprime_fast_factorize_array(values, SIZE_MAX / 100, out, NULL) == ISPRIME_FAST_BAD_ARGUMENT);
    CHECK(isprime_fast_factorize_array(values, 1, (void *)((uintptr_t)out + 1), NULL) == ISPRIME_FAST_BAD_ARGUMENT);
    const isprime_fast_options reference = {.method = ISPRIME_FAST_METHOD_REFERENCE};
    CHECK(isprime_fast_factorize_array(values, 2, out, &reference) == ISPRIME_FAST_BAD_ARGUMENT);
    CHECK(memcmp(out, before, sizeof out) == 0);
    CHECK_OK(isprime_fast_factorize_array(values, 1, out, NULL));
    CHECK(is_factorization(40, out) && memcmp(out + 1, before, sizeof *out) == 0);
}

static void strings(void) {
    CHECK(strcmp(isprime_fast_version(), ISPRIME_FAST_VERSION) == 0);
    CHECK(*isprime_fast_backend());
    for (isprime_fast_status a = -1; a <= ISPRIME_FAST_INTERNAL_ERROR; a++)
        for (isprime_fast_status b = -1; b < a; b++)
            CHECK(strcmp(isprime_fast_status_message(a), isprime_fast_status_message(b)) != 0);
}

int main(void) {
    scalars();
    element_types();
    validation();
    errors();
    sizes_of_lists();
    bad_index_beside_the_arrays();
    ranges();
    counts_and_lists();
    shares();
    falling_lists();
    nth_prime_and_pi();
    steps();
    factors();
    threads();
    strings();
    return 0;
}
