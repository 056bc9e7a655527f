/* The others in C and C++, each at its best setting, behind signatures that need no header. */
#include <gmp.h>
#include <isprime_fast.h>
#include <pari/pari.h>
#include <primesieve.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

static mpz_t scratch;

__attribute__((constructor)) static void start(void) {
    pari_init_opts(1 << 23, 1 << 20, INIT_DFTm | INIT_noINTGMPm);
    mpz_init(scratch);
    primesieve_set_num_threads(1);
}

bool other_pari(uint64_t n) { return uisprime(n); }

/* The sum of the prime factors, with repeats. */
uint64_t other_pari_factor(uint64_t n) {
    pari_sp top = avma;
    GEN found = factoru(n), primes = gel(found, 1), exponents = gel(found, 2);
    uint64_t sum = 0;
    for (long k = 1; k < lg(primes); k++) sum += (uint64_t)primes[k] * (uint64_t)exponents[k];
    set_avma(top);
    return sum;
}

/* With so few rounds asked for, GMP runs Baillie-PSW alone. */
bool other_gmp(uint64_t n) {
    mpz_set_ui(scratch, n);
    return mpz_probab_prime_p(scratch, 1);
}

/* The mask is cleared just ahead of the primes, so that each cache line is fetched once. */
void other_primesieve(uint64_t first, size_t len, bool *out) {
    const size_t block = 16 << 10;
    primesieve_iterator primes;
    primesieve_init(&primes);
    primesieve_jump_to(&primes, first, first + len - 1);
    uint64_t offset = primesieve_next_prime(&primes) - first;
    for (size_t start = 0; start < len; start += block) {
        size_t end = len - start < block ? len : start + block;
        memset(out + start, 0, end - start);
        for (; offset < end; offset = primesieve_next_prime(&primes) - first) out[offset] = true;
    }
    primesieve_free_iterator(&primes);
}

void other_list(uint64_t first, uint64_t last, uint64_t *out) {
    primesieve_iterator primes;
    primesieve_init(&primes);
    primesieve_jump_to(&primes, first, last);
    for (uint64_t prime = primesieve_next_prime(&primes); prime <= last; prime = primesieve_next_prime(&primes))
        *out++ = prime;
    primesieve_free_iterator(&primes);
}

uint64_t other_count(uint64_t first, uint64_t last) { return primesieve_count_primes(first, last); }

/* What a loop in Numba is compared with. */
int our_scalar_loop(uint64_t first, uint64_t len) {
    int found = 0;
    for (uint64_t n = first; n < first + len; n++) found += isprime_fast_u64(n);
    return found;
}
