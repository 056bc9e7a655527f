"""Every function, on every container, of every dtype, with missing values and without, against SymPy."""

import array
import pickle
import random
import subprocess
import sys
import warnings
from decimal import Decimal
from pathlib import Path

import dask.array as da
import dask.dataframe as dd
import gmpy2
import mpmath
import nanoarrow
import narwhals as nw
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
import sympy
import xarray as xr
from astropy.table import MaskedColumn

from isprime_fast import InexactWarning, isprime, next_prime, nth_prime, prev_prime, prime_pi, ufunc

P = 2**61 - 1
ORACLES = {
    isprime: sympy.isprime,
    next_prime: lambda n: sympy.nextprime(n - 1),
    prev_prime: lambda n: sympy.prevprime(n + 1),
}
TOPS = {"int8": 2**7, "uint16": 2**16, "int32": 2**31, "int64": 2**63, "uint64": 2**64}
TOPS |= {"float32": 2**24, "float64": 2**53}


def sample(dtype, has_missing):
    rng, top = random.Random(dtype), sympy.prevprime(TOPS[dtype])
    values = [top, 2, *(rng.randrange(2, top) for _ in range(20))]
    values += [sympy.nextprime(n - 1) for n in values[2:9]]
    return [None if has_missing and i % 4 == 1 else n for i, n in enumerate(values)]


def masked(values, dtype):
    # What lies beneath is prime, has no previous prime, or would warn.
    beneath = [7, 0, 1e30 if dtype[0] == "f" else 1]
    data = [beneath[i % 3] if n is None else n for i, n in enumerate(values)]
    return np.ma.array(np.array(data, dtype), mask=[n is None for n in values])


def arrow(values, dtype):
    return pa.array([None] * 3 + values, pa.from_numpy_dtype(np.dtype(dtype)))[3:]


def nullable(values, dtype):
    kind = pd.arrays.FloatingArray if dtype[0] == "f" else pd.arrays.IntegerArray
    return kind(masked(values, dtype).data, masked(values, dtype).mask)


def series(data, **options):
    return pd.Series(data, index=range(100, 100 + len(data)), name="chunks", **options)


def polars(values, dtype):
    return pl.Series("n", arrow(values, dtype))


# How to make each, and the type of the answers if it is another.
CONTAINERS = {
    "list": (lambda v, t: v, np.ndarray),
    "objects": (lambda v, t: np.array(v, object), np.ndarray),
    "masked": (masked, None),
    "arrow": (arrow, np.ndarray),
    "arrow chunks": (lambda v, t: pa.chunked_array([arrow(v[:9], t), arrow([], t), arrow(v[9:], t)]), np.ndarray),
    "arrow dictionary": (lambda v, t: arrow(v, t).dictionary_encode(), np.ndarray),
    "arrow table": (lambda v, t: pa.table({"n": arrow(v, t)}), np.ndarray),
    "arrow scalars": (lambda v, t: list(arrow(v, t)), np.ndarray),
    "pandas array": (nullable, pd.api.extensions.ExtensionArray),
    "pandas nullable": (lambda v, t: series(nullable(v, t)), None),
    "pandas objects": (lambda v, t: series(v, dtype=object), None),
    "pandas arrow": (lambda v, t: series(pd.arrays.ArrowExtensionArray(arrow(v, t))), None),
    "pandas categorical": (lambda v, t: series(nullable(v, t)).astype("category"), None),
    "pandas index": (lambda v, t: pd.Index(nullable(v, t)), (pd.Index, pd.arrays.BooleanArray)),
    "pandas frame": (lambda v, t: series(nullable(v, t)).to_frame().assign(other=7.0), None),
    "polars": (polars, None),
    "polars frame": (lambda v, t: polars(v, t).to_frame(), np.ndarray),
    "polars lazy": (lambda v, t: polars(v, t).to_frame().lazy(), None),
    "narwhals": (lambda v, t: nw.from_native(polars(v, t), series_only=True), np.ndarray),
    "dask masked": (lambda v, t: da.from_array(masked(v, t), chunks=8), None),
    "dask series": (lambda v, t: dd.from_pandas(series(nullable(v, t)), 3), None),
    "dask frame": (lambda v, t: dd.from_pandas(series(nullable(v, t)).to_frame(), 3), None),
}


def first_column(x):
    x = x.compute() if hasattr(x, "compute") else x.collect().to_series() if isinstance(x, pl.LazyFrame) else x
    x = x.iloc[:, 0] if isinstance(x, pd.DataFrame) else x[:, 0] if getattr(x, "ndim", 1) == 2 else x
    if isinstance(x, pd.Series):
        assert x.name == "chunks" and x.index[0] == 100
    if isinstance(x, np.ma.MaskedArray):
        assert not x.data[np.ma.getmaskarray(x)].any()
    return [None if n is pd.NA else n for n in (x.to_list() if isinstance(x, pl.Series) else x.tolist())]


@pytest.mark.parametrize("has_missing", [False, True])
@pytest.mark.parametrize("container", CONTAINERS)
def test_the_product(container, has_missing):
    make, kind = CONTAINERS[container]
    for dtype in TOPS:
        values = sample(dtype, has_missing)
        x = make(values, dtype)
        for function, oracle in ORACLES.items():
            result = function(x)
            assert isinstance(result, kind or type(x)), (dtype, function)
            for_missing = False if function is isprime and kind is np.ndarray else None
            assert first_column(result) == [for_missing if n is None else oracle(n) for n in values], (dtype, function)


def test_plain_columns_keep_their_dtype_and_labels():
    x = pd.Series([2, 9, 2**64 - 59], index=list("abc"), name="n", dtype="uint64")
    x.attrs["unit"] = "none"
    pd.testing.assert_series_equal(isprime(x), pd.Series([True, False, True], index=list("abc"), name="n"))
    assert next_prime(x).attrs == x.attrs and isprime(x.astype(object)).dtype == bool
    frame = pd.concat([x, pd.Series([8.0, np.nan, 7.5], list("abc"), name="n")], axis=1)
    assert isprime(frame).to_numpy().tolist() == [[True, False], [False, False], [True, False]]
    expected = pd.concat([x.replace(9, 11), pd.Series([11.0, np.nan, 11.0], list("abc"), name="n")], axis=1)
    pd.testing.assert_frame_equal(next_prime(frame), expected)
    out = np.zeros((3, 2), bool)
    isprime(frame, out=out, where=[True, False])
    assert out.tolist() == [[True, False], [False, False], [True, False]]
    assert prev_prime(pd.Series([10, 10, None]).astype("category")).tolist() == [7, 7, pd.NA]
    assert prev_prime(pd.Series(pd.Categorical([10], categories=[0, 10]))).tolist() == [7]
    assert next_prime(pd.Series([0, 8, 0], dtype="Sparse[int]")).tolist() == [2, 11, 2]
    assert isprime(pd.Series([], dtype="Int64")).dtype == "boolean" and isprime(pd.NA) is pd.NA


def test_a_result_shares_no_mask_with_its_argument():
    for x in pd.array([4, None]), np.ma.array([4, 6], mask=[0, 1]):
        next_prime(x)[1] = 3
        assert pd.isna(x.tolist()[1])
    assert isprime(np.ma.array([4, 7], mask=[0, 1])).filled().tolist() == [False, False]


@pytest.mark.parametrize("has_arrow", [True, False])
def test_polars_expressions(has_arrow, monkeypatch):
    if not has_arrow:
        monkeypatch.setitem(sys.modules, "isprime_fast._adapters.arrow", None)
    frame = pl.DataFrame({"n": [P, None, 9, 10], "group": [1, 1, 2, 2]})
    for df in frame, frame.lazy():
        assert df.filter(isprime(pl.col("n"))).lazy().collect()["n"].to_list() == [P]
        assert df.select(prev_prime(pl.col("n"))).lazy().collect()["n"].to_list() == [P, None, 7, 7]
    assert frame.group_by("group", maintain_order=True).agg(isprime(pl.col("n")).sum())["n"].to_list() == [1, 0]
    assert next_prime(pl.Series([P - 1, None], dtype=pl.Int128)).to_list() == [P, None]


def test_xarray():
    x = xr.DataArray([[2, 9, np.nan]], dims=("row", "column"), coords={"column": [10, 20, 30]}, attrs={"a": 1})
    for each in (x, x.chunk()):
        xr.testing.assert_identical(isprime(each), x.copy(data=[[True, False, False]]))
        xr.testing.assert_identical(prev_prime(each), x.copy(data=[[2, 7, np.nan]]))
    assert prev_prime(x.chunk().to_dataset(name="n"))["n"].chunks


def test_dask_stays_lazy():
    x = da.arange(2, 10**6, chunks=10**5)
    assert isprime(x).sum().compute() == 78498 and next_prime(x).max().compute() == 1000003
    doomed = [prev_prime(x - 2), prev_prime(dd.from_pandas(pd.Series([0, 5]), 1))]
    for each in doomed:
        with pytest.raises(ValueError, match="below 2"):
            each.compute()
    assert pickle.loads(pickle.dumps(ufunc.isprime)) is ufunc.isprime


def test_long_arrow_chunks():
    x = pa.chunked_array([np.arange(2, 10**5), pa.array([None, *range(10**5, 2 * 10**5)])])
    assert isprime(x).sum() == 17984 and prev_prime(x).count() == len(x) - 1


@pytest.mark.parametrize(
    "make", [pa.scalar, gmpy2.mpz, gmpy2.mpfr, gmpy2.mpq, sympy.Integer, sympy.Float, mpmath.mpf, Decimal]
)
def test_scalars_of_any_library(make):
    assert isprime(make(7)) is True and isprime([make(9), make(11)]).tolist() == [False, True]
    assert (next_prime(make(90)), type(next_prime(make(90))), prev_prime(make(90))) == (97, int, 89)


@pytest.mark.parametrize(
    "x",
    [sympy.Symbol("n"), pa.scalar("7"), pa.array(["7"]), pa.array([[7]]), pl.Series(["7"]), pd.Series(["7"]),
     pd.Series(["7"], dtype="category"), pd.to_datetime([7]), pd.Series(pd.to_timedelta([7])), gmpy2.mpc(7), pd.NaT],
    ids=lambda x: type(x).__name__,
)  # fmt: skip
def test_what_is_no_number_is_rejected(x):
    for function in ORACLES:
        with pytest.raises(TypeError, match="only real numbers"):
            function(x)


@pytest.mark.parametrize(
    "x",
    [2.0**53, gmpy2.mpfr(2**53), sympy.Float(2.0**53), mpmath.mpf(2**53), pa.scalar(2.0**24, pa.float32()),
     array.array("d", [2**53]), np.float16(2**11), np.full((99, 999), 2.0**53)[:, ::3].astype(">f8"),
     pd.DataFrame({"a": [2.0**53], "b": np.float32(2**24)}), pl.Series([2.0**53, None]),
     xr.Dataset({"a": 2.0**53, "b": 2.0**53}), np.ma.array([2.0**53, 0], mask=[0, 1])],
    ids=lambda x: type(x).__name__,
)  # fmt: skip
def test_a_rounded_float_warns_once_at_the_callers_line(x):
    for function in isprime, prev_prime:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            function(x)
        assert [(each.category, each.filename) for each in caught] == [(InexactWarning, __file__)]


def test_numpy_users_import_no_other_library():
    program = "import isprime_fast, sys; isprime_fast.next_prime([8, None]); print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout
    assert not {"pandas", "polars", "pyarrow", "dask", "xarray"} & set(modules.split())


def test_the_distributed_example():
    example = Path(__file__).parents[3] / "examples" / "dask_count.py"
    run = subprocess.run([sys.executable, example, "1000000000000"], capture_output=True, text=True, check=True)
    assert "100% Completed" in run.stdout and "37607912018 primes below 1000000000000" in run.stdout


@pytest.mark.parametrize("library", ["pyarrow", "polars", "pandas", "xarray", "dask.array", "nanoarrow"])
def test_a_library_needs_no_other(library):
    needed = {library.partition(".")[0], "pandas" if library == "xarray" else None}
    hidden = {"pandas", "polars", "pyarrow", "dask", "xarray", "narwhals"} - needed
    subprocess.run([sys.executable, Path(__file__).with_name("alone.py"), library, *hidden], check=True)


@pytest.mark.parametrize("container", [name for name in CONTAINERS if name not in ("polars lazy", "dask frame")])
def test_a_container_inside_a_list(container):
    x = CONTAINERS[container][0]([P - 1, None], "int64")
    for function, expected in (next_prime, [P, None]), (isprime, [False, False]):
        result = function([[x], (x,)])
        assert result.reshape(2, 2, -1)[:, :, 0].tolist() == [expected] * 2


def test_numbers_inside_a_list():
    assert isprime([np.ma.masked, np.ma.array(7), np.array(7), 7]).tolist() == [False, True, True, True]


def test_the_pycapsule_interface():
    assert next_prime(nanoarrow.Array([P - 1, None], nanoarrow.int64())).tolist() == [P, None]
    assert isprime(nanoarrow.c_array([P, 8], nanoarrow.int64())).tolist() == [True, False]
    table = pa.table({"a": [P, None], "b": [8, 7]})
    for stream in nanoarrow.ArrayStream(table), table.to_reader():
        assert isprime(stream).tolist() == [[True, False], [False, True]]


@pytest.mark.parametrize("make", [pa.table, pl.DataFrame])
def test_a_table_of_primes_has_a_dtype_that_holds_them(make):
    assert next_prime(make({"a": [8.0], "b": [P - 1]})).tolist() == [[11, P]]
    assert next_prime(make({"a": [8.0], "b": [14]})).dtype == float


def test_a_masked_subclass_keeps_its_attributes():
    x = MaskedColumn([8, 0], mask=[0, 1], name="n", description="sizes")
    for function, expected in (prev_prime, [7, None]), (isprime, [False, None]):
        result = function(x)
        assert (type(result), result.name, result.description, result.tolist()) == (
            MaskedColumn,
            "n",
            "sizes",
            expected,
        )
    assert x.fill_value == 999999


def test_polars_literals_and_filters():
    assert pl.select(a=next_prime(pl.lit(8)), b=prev_prime(pl.lit(8.5)), c=isprime(pl.lit(7))).rows() == [(11, 7, True)]
    n, frame = pl.col("n"), pl.LazyFrame({"n": [0, 1, 5, 10]})
    assert frame.filter(n >= 2).filter(prev_prime(n) == n).collect().rows() == [(5,)]
    assert frame.select(next_prime(n.max())).collect().rows() == [(11,)]
    with pytest.raises(ValueError, match="below 2"):
        frame.select(prev_prime(n)).collect()


def test_nth_prime_and_prime_pi_keep_their_containers():
    series = nth_prime(pd.Series([25, None], index=["a", "b"], dtype="Int32"))
    assert series.dtype == "Int32" and series["a"] == 97 and series["b"] is pd.NA
    frame = prime_pi(pd.DataFrame({"i": [10, 10**7], "f": [2.5, np.nan]}))
    assert frame.equals(pd.DataFrame({"i": [4, 664579], "f": [1.0, np.nan]}))
    assert pl.DataFrame({"n": [3, None]}).lazy().select(nth_prime(pl.col("n"))).collect()["n"].to_list() == [5, None]
    assert nth_prime(pa.array([None, 4])).tolist() == [None, 7]
    assert prime_pi(xr.DataArray([10.0], dims="t")).dims == ("t",)
    assert nth_prime(da.from_array(np.array([1, 2, 3]), 2)).compute().tolist() == [2, 3, 5]
    # The first column would take many minutes.
    with pytest.raises(ValueError, match="whole number"):
        nth_prime(pd.DataFrame({"slow": [10**17], "bad": [2.5]}))


@pytest.mark.filterwarnings("ignore:The .sparse_index. parameter")
@pytest.mark.parametrize("dtype", [np.int64, float, object])
def test_a_sparse_column_keeps_its_missing_values(dtype):
    index = pd.arrays.SparseArray([8, 0, 7], fill_value=0).sp_index
    x = pd.Series(pd.arrays.SparseArray(np.array([8, 7], dtype), sparse_index=index, fill_value=pd.NA))
    assert list(next_prime(x)) == [11, pd.NA, 7] and list(isprime(x)) == [False, pd.NA, True]
    stored = pd.arrays.SparseArray(np.array([8, pd.NA], object), sparse_index=index, fill_value=0)
    assert list(next_prime(stored)) == [11, 2, pd.NA]
