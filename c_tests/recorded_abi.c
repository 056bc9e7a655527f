/* What released programs rely on. Add to this record; never change or remove a line of it.
 * A changed signature does not compile, and a missing symbol does not link. */
#include "check.h"

#define FUNCTION(result, name, parameters)              \
    do {                                                \
        result(*volatile pointer) parameters = (name);  \
        CHECK(pointer);                                 \
    } while (0)
#define FIELD(name, offset, size)                           \
    CHECK(offsetof(isprime_fast_options, name) == (offset) && \
          sizeof((isprime_fast_options *)0)->name == (size))

int main(void) {
    FUNCTION(bool, isprime_fast_u32, (uint32_t));
    FUNCTION(bool, isprime_fast_u64, (uint64_t));
    FUNCTION(bool, isprime_fast_i32, (int32_t));
    FUNCTION(bool, isprime_fast_i64, (int64_t));
    FUNCTION(bool, isprime_fast_f32, (float));
    FUNCTION(bool, isprime_fast_f64, (double));
    FUNCTION(int32_t, isprime_fast_f64_checked, (double, bool *));
    FUNCTION(int32_t, isprime_fast_u8_array, (const uint8_t *, size_t, bool *));
    FUNCTION(int32_t, isprime_fast_u16_array, (const uint16_t *, size_t, bool *));
    FUNCTION(int32_t, isprime_fast_u32_array, (const uint32_t *, size_t, bool *));
    FUNCTION(int32_t, isprime_fast_u64_array, (const uint64_t *, size_t, bool *));
    FUNCTION(int32_t, isprime_fast_i8_array, (const int8_t *, size_t, bool *));
    FUNCTION(int32_t, isprime_fast_i16_array, (const int16_t *, size_t, bool *));
    FUNCTION(int32_t, isprime_fast_i32_array, (const int32_t *, size_t, bool *));
    FUNCTION(int32_t, isprime_fast_i64_array, (const int64_t *, size_t, bool *));
    FUNCTION(int32_t, isprime_fast_f32_array, (const float *, size_t, bool *));
    FUNCTION(int32_t, isprime_fast_f64_array, (const double *, size_t, bool *));
    FUNCTION(int32_t, isprime_fast_array, (int32_t, const void *, size_t, bool *, const isprime_fast_options *, size_t *));
    FUNCTION(void, isprime_fast_array_stat, (int32_t, const void *, size_t, bool *, const isprime_fast_options *, size_t *, int32_t *));
    FUNCTION(int32_t, isprime_fast_range, (uint64_t, uint64_t, size_t, bool *, const isprime_fast_options *));
    FUNCTION(uint64_t, isprime_fast_next_prime, (uint64_t));
    FUNCTION(uint64_t, isprime_fast_prev_prime, (uint64_t));
    FUNCTION(int32_t, isprime_fast_count, (uint64_t, uint64_t, uint64_t, uint64_t *, const isprime_fast_options *));
    FUNCTION(uint64_t, isprime_fast_count_parts, (uint64_t, uint64_t, uint64_t));
    FUNCTION(int32_t, isprime_fast_count_share, (uint64_t, uint64_t, uint64_t, uint64_t, uint64_t, uint64_t *, const isprime_fast_options *));
    FUNCTION(int32_t, isprime_fast_list, (uint64_t, uint64_t, uint64_t, uint64_t *, size_t, size_t *, uint64_t *, const isprime_fast_options *));
    FUNCTION(uint64_t, isprime_fast_capacity, (uint64_t, uint64_t, uint64_t));
    FUNCTION(bool, isprime_fast_could_fit, (uint64_t, size_t));
    FUNCTION(int32_t, isprime_fast_next_prime_array, (const uint64_t *, size_t, uint64_t *, const isprime_fast_options *));
    FUNCTION(int32_t, isprime_fast_prev_prime_array, (const uint64_t *, size_t, uint64_t *, const isprime_fast_options *));
    FUNCTION(int32_t, isprime_fast_list_down, (uint64_t, uint64_t, uint64_t, uint64_t *, size_t, size_t *, uint64_t *, const isprime_fast_options *));
    FUNCTION(int32_t, isprime_fast_nth_prime, (uint64_t, uint64_t *, const isprime_fast_options *));
    FUNCTION(int32_t, isprime_fast_prime_pi, (uint64_t, uint64_t *, const isprime_fast_options *));
    FUNCTION(int32_t, isprime_fast_nth_prime_array, (const uint64_t *, size_t, uint64_t *, const isprime_fast_options *));
    FUNCTION(int32_t, isprime_fast_prime_pi_array, (const uint64_t *, size_t, uint64_t *, const isprime_fast_options *));
    FUNCTION(int32_t, isprime_fast_nth_prime_step, (uint64_t *, size_t, uint32_t, uint64_t *, uint32_t *, const isprime_fast_options *));
    FUNCTION(int32_t, isprime_fast_prime_pi_step, (uint64_t *, size_t, uint32_t, uint64_t *, uint32_t *, const isprime_fast_options *));
    FUNCTION(void, isprime_fast_neighbours_stat, (bool, uint64_t *, size_t, int32_t *));
    FUNCTION(isprime_fast_factors, isprime_fast_factorize, (uint64_t));
    FUNCTION(int32_t, isprime_fast_factorize_array, (const uint64_t *, size_t, isprime_fast_factors *, const isprime_fast_options *));
    FUNCTION(const char *, isprime_fast_status_message, (int32_t));
    FUNCTION(const char *, isprime_fast_version, (void));
    FUNCTION(const char *, isprime_fast_backend, (void));

    CHECK(ISPRIME_FAST_OK == 0);
    CHECK(ISPRIME_FAST_NEGATIVE == 1);
    CHECK(ISPRIME_FAST_NOT_INTEGER == 2);
    CHECK(ISPRIME_FAST_NOT_FINITE == 3);
    CHECK(ISPRIME_FAST_INEXACT == 4);
    CHECK(ISPRIME_FAST_NULL_POINTER == 5);
    CHECK(ISPRIME_FAST_BAD_ARGUMENT == 6);
    CHECK(ISPRIME_FAST_OVERFLOW == 7);
    CHECK(ISPRIME_FAST_OUT_OF_MEMORY == 8);
    CHECK(ISPRIME_FAST_INTERNAL_ERROR == 9);
    CHECK(ISPRIME_FAST_TYPE_U8 == 1);
    CHECK(ISPRIME_FAST_TYPE_U16 == 2);
    CHECK(ISPRIME_FAST_TYPE_U32 == 3);
    CHECK(ISPRIME_FAST_TYPE_U64 == 4);
    CHECK(ISPRIME_FAST_TYPE_I8 == 5);
    CHECK(ISPRIME_FAST_TYPE_I16 == 6);
    CHECK(ISPRIME_FAST_TYPE_I32 == 7);
    CHECK(ISPRIME_FAST_TYPE_I64 == 8);
    CHECK(ISPRIME_FAST_TYPE_F32 == 9);
    CHECK(ISPRIME_FAST_TYPE_F64 == 10);
    CHECK(ISPRIME_FAST_METHOD_AUTO == 0);
    CHECK(ISPRIME_FAST_METHOD_REFERENCE == 1);
    CHECK(ISPRIME_FAST_FLAG_LENIENT == 1);
    CHECK(ISPRIME_FAST_FLAG_REJECT_INEXACT == 2);
    CHECK(ISPRIME_FAST_FINISHED == 1000000);
    CHECK(ISPRIME_FAST_STATE_WORDS(0) == 16 && ISPRIME_FAST_STATE_WORDS(1 + 2) == 22);
    CHECK(ISPRIME_FAST_VERSION_MAJOR + ISPRIME_FAST_VERSION_MINOR + ISPRIME_FAST_VERSION_PATCH > 0);

    CHECK(sizeof(isprime_fast_status) == 4 && sizeof(isprime_fast_type) == 4);
    CHECK(sizeof(struct isprime_fast_options) == 32 && __alignof__(isprime_fast_options) == 4);
    FIELD(method, 0, 4);
    FIELD(flags, 4, 4);
    FIELD(threads, 8, 4);
    FIELD(reserved, 12, 20);
    CHECK(ISPRIME_FAST_MAX_FACTORS == 15 && sizeof(struct isprime_fast_factors) == 136);
    CHECK(offsetof(isprime_fast_factors, primes) == 0 && offsetof(isprime_fast_factors, exponents) == 120 &&
          offsetof(isprime_fast_factors, count) == 135);
    return 0;
}
