"""Makes isprime, next_prime and prev_prime work in Numba's compiled code.

Numba calls `register` through an entry point, so this module is imported only when Numba is in use. The code calls
the C functions by name and not by address, because Numba cannot cache code that holds an address.
"""

from __future__ import annotations

from functools import cache
from typing import Any

import numpy as np
from llvmlite import binding
from numba import extending, types
from numba.core.errors import TypingError

from . import isprime, next_prime, prev_prime, ufunc
from ._numbers import largest_in

# In the order of their ISPRIME_FAST_TYPE_ constants.
ELEMENT_TYPES = "uint8 uint16 uint32 uint64 int8 int16 int32 int64 float32 float64".split()
# An isprime_fast_options with ISPRIME_FAST_FLAG_LENIENT.
LENIENT = np.array([0, 1, 0, 0, 0, 0, 0, 0], np.uint32)
ROUNDED = (
    "a float of 2**53 or more (float32: 2**24) may have been rounded. Numba makes a variable a float if it is given "
    "both uint64 and int64 values, so write p + np.uint64(1) and not p + 1."
)


def c_function(name: str, signature: Any) -> Any:
    symbol = f"isprime_fast_python_{name}"
    binding.add_symbol(symbol, ufunc._addresses[name])
    return types.ExternalFunction(symbol, signature)


c_u64 = c_function("u64", types.uint8(types.uint64))
c_f64 = c_function("f64", types.uint8(types.float64))
c_array = c_function(
    "array", types.int32(types.int32, types.voidptr, types.uintp, types.voidptr, types.voidptr, types.uintp)
)
c_next_prime = c_function("next_prime", types.uint64(types.uint64))
c_prev_prime = c_function("prev_prime", types.uint64(types.uint64))


def compile_isprime(x):  # type: ignore[no-untyped-def]  # Numba wants the signature of the implementation.
    if isinstance(x, (types.Integer, types.Boolean)):
        return lambda x: x > 0 and c_u64(np.uint64(x)) != 0
    if isinstance(x, types.Float):
        return lambda x: c_f64(np.float64(x)) != 0
    name = str(x.dtype).replace("bool", "uint8") if isinstance(x, types.Array) else ""
    if name not in ELEMENT_TYPES:
        raise TypingError(f"in compiled code, isprime takes a real number or an array of them, not {x}")
    code = ELEMENT_TYPES.index(name) + 1

    def of_array(x):  # type: ignore[no-untyped-def]
        values = np.ascontiguousarray(x)
        # Numba's type calls an array aligned without looking at its address.
        if values.ctypes.data % values.itemsize:
            values = values.copy()
        out = np.empty(x.shape, np.bool_)
        if c_array(code, values.ctypes, values.size, out.ctypes, LENIENT.ctypes, 0) != 0:
            raise RuntimeError("isprime_fast could not test the array")
        return out

    return of_array


def compile_search(x: Any, upwards: bool) -> Any:
    """An integer keeps its type, as in NumPy. A float gives an int64, much as in Python."""
    if not isinstance(x, (types.Integer, types.Float)):
        raise TypingError(f"in compiled code, next_prime and prev_prime take one real number, not {x}")
    is_float = isinstance(x, types.Float)
    dtype = np.dtype("int64" if is_float else str(types.unliteral(x)))
    as_result, largest = dtype.type, np.uint64(largest_in(dtype))
    first_rounded = float(largest_in(np.dtype(str(x)))) if is_float else 0.0
    search, to_whole = (c_next_prime, np.ceil) if upwards else (c_prev_prime, np.floor)

    @extending.register_jitable  # type: ignore[untyped-decorator]
    def checked(n: Any) -> Any:
        prime = search(np.uint64(n) if n > 0 else np.uint64(0))
        if prime == 0 and not upwards:
            raise ValueError("there is no prime below 2")
        if prime == 0 or prime > largest:
            raise OverflowError("the prime does not fit the type of the argument")
        return as_result(prime)

    def of_float(x):  # type: ignore[no-untyped-def]
        if not np.isfinite(x):
            raise ValueError("the value must be finite, but it is NaN or infinite")
        if x >= 2.0**64:
            raise OverflowError("a float is past 2**64 - 1")
        if x >= first_rounded:
            raise ValueError(ROUNDED)
        return checked(to_whole(x))

    return of_float if is_float else lambda x: checked(x)


@cache
def register() -> None:
    extending.overload(isprime)(compile_isprime)
    extending.overload(next_prime)(lambda x: compile_search(x, upwards=True))
    extending.overload(prev_prime)(lambda x: compile_search(x, upwards=False))
