"""Other libraries' arrays keep their type and labels."""

import pickle
import subprocess
import sys
from pathlib import Path

import dask.array as da
import numpy as np
import pandas as pd
import xarray as xr

from isprime_fast import isprime, next_prime, prev_prime, ufunc


def test_pandas():
    series = pd.Series([2, 9, 2**64 - 59], index=list("abc"), name="n", dtype="uint64")
    pd.testing.assert_series_equal(isprime(series), pd.Series([True, False, True], index=list("abc"), name="n"))
    frame = pd.DataFrame({"large": series, "real": [7.0, np.nan, 7.5]})
    assert isprime(frame).to_dict("list") == {"large": [True, False, True], "real": [True, False, False]}
    nullable = pd.Series([2**61 - 1, None, 10], dtype="Int64")
    assert isprime(nullable).tolist() == [True, pd.NA, False]
    assert prev_prime(nullable).tolist() == [2**61 - 1, pd.NA, 7]


def test_xarray():
    x = xr.DataArray([[2, 9]], dims=("row", "column"), coords={"column": [10, 20]})
    for array in (x, x.chunk()):
        xr.testing.assert_identical(isprime(array), x.copy(data=[[True, False]]))
        xr.testing.assert_identical(prev_prime(array), x.copy(data=[[2, 7]]))


def test_dask():
    x = da.arange(2, 10**6, chunks=10**5)
    assert isinstance(isprime(x), da.Array) and isprime(x).sum().compute() == 78498
    assert prev_prime(x).max().compute() == 999983 and next_prime(x).max().compute() == 1000003
    assert pickle.loads(pickle.dumps(ufunc.isprime)) is ufunc.isprime


def test_the_distributed_example():
    example = Path(__file__).parents[3] / "examples" / "dask_count.py"
    run = subprocess.run([sys.executable, example, "3000000000"], capture_output=True, text=True, check=True)
    assert "100% Completed" in run.stdout and "144449537 primes below 3000000000" in run.stdout
