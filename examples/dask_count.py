"""Counts the primes below a limit on a Dask cluster, with a progress bar.

Usage: python dask_count.py LIMIT [SCHEDULER_ADDRESS]    (with no address, on this machine)
"""

import argparse

from distributed import Client, progress

from isprime_fast import count_primes

# Long enough to repay setting up a sieve, and few enough for the scheduler.
LEAST_BLOCK, MOST_BLOCKS = 10**9, 10**4


def main() -> None:
    parser = argparse.ArgumentParser(description="Counts the primes below a limit on a Dask cluster.")
    parser.add_argument("limit", type=int)
    parser.add_argument("scheduler", nargs="?")
    arguments = parser.parse_args()
    limit = arguments.limit
    block = max(LEAST_BLOCK, limit // MOST_BLOCKS)

    local = {} if arguments.scheduler else {"host": "127.0.0.1", "dashboard_address": None}
    with Client(arguments.scheduler, **local) as client:
        counts = [client.submit(count_primes, start, min(start + block, limit)) for start in range(0, limit, block)]
        progress(counts)
        print(f"\n{sum(client.gather(counts))} primes below {limit}")


if __name__ == "__main__":
    main()
