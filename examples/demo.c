/* Answers for the numbers given as arguments, or with none shows a scalar call and an array call. */
#define _POSIX_C_SOURCE 200809L
#include <errno.h>
#include <inttypes.h>
#include <isprime_fast.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#ifdef _WIN32
#include <windows.h>
#endif

static void show(const char *number, bool prime) {
    printf("%s is %s\n", number, prime ? "prime" : "not prime");
}

static bool answer(const char *text) {
    /* strtoull alone would take "7x", and would wrap "-59" round to a prime. */
    const char *digits = text + (*text == '-' || *text == '+');
    if (*digits == '\0' || digits[strspn(digits, "0123456789")] != '\0') {
        fprintf(stderr, "'%s' is not a whole number in decimal digits\n", text);
        return false;
    }
    errno = 0;
    uint64_t n = *text == '-' ? 0 : strtoull(digits, NULL, 10);
    if (errno == ERANGE) {
        fprintf(stderr, "%s is past 2^64 - 1 = %" PRIu64 "\n", text, UINT64_MAX);
        return false;
    }
    show(text, isprime_fast_u64(n));
    return true;
}

static double milliseconds(void) {
#ifdef _WIN32
    LARGE_INTEGER now, each_second;
    QueryPerformanceCounter(&now);
    QueryPerformanceFrequency(&each_second);
    return 1e3 * (double)now.QuadPart / (double)each_second.QuadPart;
#else
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return 1e3 * (double)now.tv_sec + 1e-6 * (double)now.tv_nsec;
#endif
}

static bool tour(void) {
    enum { LEN = 1000000 };
    static uint64_t values[LEN];
    static bool prime[LEN];
    printf("isprime_fast %s, backend %s\n", isprime_fast_version(), isprime_fast_backend());
    show("2^61 - 1", isprime_fast_u64((UINT64_C(1) << 61) - 1));

    for (size_t i = 1; i < LEN; i++) values[i] = values[i - 1] * UINT64_C(6364136223846793005) + 1;
    double start = milliseconds();
    isprime_fast_status status = isprime_fast_u64_array(values, LEN, prime);
    double elapsed = milliseconds() - start;
    if (status != ISPRIME_FAST_OK) {
        fprintf(stderr, "%s\n", isprime_fast_status_message(status));
        return false;
    }
    int count = 0;
    for (size_t i = 0; i < LEN; i++) count += prime[i];
    printf("%d of %d random 64-bit values are prime, found in %.1f ms\n", count, LEN, elapsed);
    return true;
}

int main(int argc, char **argv) {
    bool succeeded = argc > 1 || tour();
    for (int i = 1; i < argc; i++) succeeded &= answer(argv[i]);
    return succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
}
