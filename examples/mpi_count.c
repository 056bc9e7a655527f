/* Counts the primes up to a limit across MPI ranks, with 10 MB of answers in each at a time.
 * Usage: mpirun -n 2 mpi_count 1000000000 */
#include <errno.h>
#include <inttypes.h>
#include <isprime_fast.h>
#include <mpi.h>
#include <stdio.h>
#include <stdlib.h>

enum { BLOCK = 10000000 };

static void stop(const char *message) {
    fprintf(stderr, "mpi_count: %s\n", message);
    MPI_Abort(MPI_COMM_WORLD, EXIT_FAILURE);
}

static uint64_t parse_limit(const char *text) {
    char *end;
    errno = 0;
    uint64_t limit = strtoull(text, &end, 10);
    if (*text < '0' || *text > '9' || *end || errno) stop("give a limit from 0 to 2^64 - 1");
    return limit;
}

int main(int argc, char **argv) {
    static bool prime[BLOCK];
    int rank, ranks;
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    uint64_t limit = parse_limit(argc == 2 ? argv[1] : "");

    /* The ranks already fill the cores. Blocks are dealt in turn, as later ones cost more. */
    const isprime_fast_options options = {.threads = 1};
    uint64_t count = 0, total = 0;
    for (uint64_t block = (uint64_t)rank; block <= limit / BLOCK; block += (uint64_t)ranks) {
        size_t len = block < limit / BLOCK ? BLOCK : limit % BLOCK + 1;
        isprime_fast_status status = isprime_fast_range(block * BLOCK, 1, len, prime, &options);
        if (status != ISPRIME_FAST_OK) stop(isprime_fast_status_message(status));
        for (size_t i = 0; i < len; i++) count += prime[i];
    }

    MPI_Reduce(&count, &total, 1, MPI_UINT64_T, MPI_SUM, 0, MPI_COMM_WORLD);
    if (rank == 0) printf("%" PRIu64 " primes up to %" PRIu64 "\n", total, limit);
    return MPI_Finalize();
}
