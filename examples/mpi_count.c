/* Counts the primes up to a limit across MPI ranks, and reports its progress.
 * Usage: mpirun -n 2 mpi_count 1000000000 */
#include <errno.h>
#include <inttypes.h>
#include <isprime_fast.h>
#include <mpi.h>
#include <stdio.h>
#include <stdlib.h>

/* Long enough to repay setting up a sieve. */
#define BLOCK UINT64_C(250000000)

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
    int rank, ranks;
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    uint64_t limit = parse_limit(argc == 2 ? argv[1] : "");

    /* The ranks already fill the cores. In each round, each counts one block. */
    const isprime_fast_options options = {.threads = 1};
    const uint64_t blocks = limit / BLOCK + 1;
    uint64_t total = 0;
    int shown = 0;
    for (uint64_t done = 0; done < blocks;) {
        uint64_t block = done + (uint64_t)rank, count = 0, sum = 0;
        if (block < blocks) {
            uint64_t first = block * BLOCK, last = block + 1 < blocks ? first + BLOCK - 1 : limit;
            isprime_fast_status status = isprime_fast_count(first, last, 1, &count, &options);
            if (status != ISPRIME_FAST_OK) stop(isprime_fast_status_message(status));
        }
        MPI_Reduce(&count, &sum, 1, MPI_UINT64_T, MPI_SUM, 0, MPI_COMM_WORLD);
        total += sum;
        done += (uint64_t)ranks;
        int percent = done < blocks ? (int)(100 * done / blocks) : 100;
        if (rank == 0 && percent > shown) fprintf(stderr, "%3d%%: %" PRIu64 " so far\n", shown = percent, total);
    }

    if (rank == 0) printf("%" PRIu64 " primes up to %" PRIu64 "\n", total, limit);
    return MPI_Finalize();
}
