"""Counts the primes below a limit on a Dask cluster, with a progress bar.

Usage: python dask_count.py LIMIT [SCHEDULER_ADDRESS]    (with no address, on this machine)
"""

import argparse

from distributed import Client, progress

from isprime_fast import count_parts, count_share

# Tasks for each worker's thread. Each sets itself up afresh, but several let a quick worker take more.
TASKS_A_THREAD = 8


def main() -> None:
    parser = argparse.ArgumentParser(description="Counts the primes below a limit on a Dask cluster.")
    parser.add_argument("limit", type=int)
    parser.add_argument("scheduler", nargs="?")
    arguments = parser.parse_args()
    limit = arguments.limit
    parts = count_parts(limit)

    local = {} if arguments.scheduler else {"host": "127.0.0.1", "dashboard_address": None}
    with Client(arguments.scheduler, **local) as client:
        tasks = max(1, min(parts, TASKS_A_THREAD * sum(client.nthreads().values())))
        cuts = [parts * task // tasks for task in range(tasks + 1)]
        shares = [client.submit(count_share, cuts[task], cuts[task + 1], limit) for task in range(tasks)]
        progress(shares)
        print(f"\n{sum(client.gather(shares)) % 2**64} primes below {limit}")


if __name__ == "__main__":
    main()
