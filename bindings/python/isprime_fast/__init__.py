"""Exact primality of integers up to 2**64 - 1, by the array.

>>> isprime([2**64 - 59, 9])
array([ True, False])
>>> primes(20)
array([ 2,  3,  5,  7, 11, 13, 17, 19], dtype=uint64)
"""

from . import ufunc
from ._counts import count_parts, count_primes, count_share
from ._elementwise import isprime, next_prime, nth_prime, prev_prime, prime_pi
from ._factors import factorize, factorize_array
from ._iterator import iter_primes
from ._ranges import primes
from .ufunc import InexactWarning

__all__ = [
    "InexactWarning",
    "count_parts",
    "count_primes",
    "count_share",
    "factorize",
    "factorize_array",
    "isprime",
    "iter_primes",
    "next_prime",
    "nth_prime",
    "prev_prime",
    "prime_pi",
    "primes",
    "ufunc",
]
__version__ = ufunc._version
# Pickles hold this name.
iter_primes.__module__ = __name__
