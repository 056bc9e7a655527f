/* Read-only arrays that start or end at a forbidden page: no stray read, and no stray write. */
#include "../check.h"

#include <sys/mman.h>

enum { BYTES = 512 << 10, FENCE = 64 << 10 };

static char *fenced(void) {
    char *start = mmap(NULL, BYTES + 2 * FENCE, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(start != MAP_FAILED && mprotect(start + FENCE, BYTES, PROT_READ | PROT_WRITE) == 0);
    return start + FENCE;
}

static uint64_t run(uint64_t i) { return 1000000 + i; }
static uint64_t crowd(uint64_t i) { return 10000000 + i * 7919 % 20000; }
static size_t next_len(size_t len) { return len < 140 ? len + 1 : 2 * len + 1; }

#define CHECK_TYPE(name, type, largest)                                                       \
    do {                                                                                      \
        const size_t count = BYTES / sizeof(type);                                            \
        type *all = (type *)input;                                                            \
        CHECK(mprotect(input, BYTES, PROT_READ | PROT_WRITE) == 0);                           \
        for (size_t i = 0; i < count; i++) all[i] = (type)(shapes[shape](i) & (largest));     \
        CHECK(mprotect(input, BYTES, PROT_READ) == 0);                                        \
        for (size_t len = 1; len < 20000; len = next_len(len)) {                              \
            for (size_t at_end = 0; at_end < 2; at_end++) {                                   \
                const type *values = all + at_end * (count - len);                            \
                bool *out = output + at_end * (BYTES - len);                                  \
                CHECK_OK(isprime_fast_##name##_array(values, len, out));                      \
                CHECK(out[0] == oracle((uint64_t)values[0]));                                 \
                CHECK(out[len - 1] == oracle((uint64_t)values[len - 1]));                     \
            }                                                                                 \
        }                                                                                     \
    } while (0)

int main(void) {
    char *input = fenced();
    bool *output = (bool *)fenced();
    uint64_t (*shapes[])(uint64_t) = {scattered, run, crowd};
    for (size_t shape = 0; shape < COUNT(shapes); shape++) {
        CHECK_TYPE(u8, uint8_t, UINT8_MAX);
        CHECK_TYPE(u16, uint16_t, UINT16_MAX);
        CHECK_TYPE(u32, uint32_t, UINT32_MAX);
        CHECK_TYPE(u64, uint64_t, UINT64_MAX);
        CHECK_TYPE(i8, int8_t, INT8_MAX);
        CHECK_TYPE(i16, int16_t, INT16_MAX);
        CHECK_TYPE(i32, int32_t, INT32_MAX);
        CHECK_TYPE(i64, int64_t, INT64_MAX);
        CHECK_TYPE(f32, float, 0xffffff);
        CHECK_TYPE(f64, double, UINT64_MAX >> 11);
    }
    for (size_t len = 1; len < 20000; len = next_len(len)) {
        for (uint64_t i = 0; i < 60; i++) {
            uint64_t first = scattered(i) / 2, step = i % 10;
            bool *out = output + i / 30 * (BYTES - len);
            CHECK_OK(isprime_fast_range(first, step, len, out, NULL));
            CHECK(out[len - 1] == oracle(first + (len - 1) * step));
        }
    }
    return 0;
}
