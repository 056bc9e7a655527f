"""Arrow's arrays, tables and scalars. The answers are NumPy's."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
import pyarrow as pa

from .numpy import for_number, for_table

if TYPE_CHECKING:
    from numpy.typing import NDArray

    from .._call import Call, Gaps

# Shorter chunks are joined, since each would cost a call.
LEAST_CHUNK = 2**16


def answer(call: Call, x: Any) -> Any:
    if isinstance(x, (pa.Table, pa.RecordBatch)):
        return for_table(call, [read(column) for column in x.columns], len(x))
    if isinstance(x, (pa.Array, pa.ChunkedArray)):
        return call.masked(*for_column(call, x))
    return for_number(call, x)


def for_column(call: Call, column: Any) -> tuple[NDArray[Any], Gaps]:
    chunks = getattr(column, "chunks", [])
    if call.options or not 2 <= len(chunks) <= len(column) // LEAST_CHUNK:
        return call.answer(*read(column))
    answered = [call.answer(*read(chunk)) for chunk in chunks]
    found = np.concatenate([found for found, _ in answered])
    if all(gaps is None for _, gaps in answered):
        return found, None
    return found, np.concatenate([np.zeros(len(part), bool) if gaps is None else gaps for part, gaps in answered])


def read(column: Any) -> tuple[NDArray[Any], Gaps]:
    """In place, where the column is one chunk of plain numbers."""
    if pa.types.is_dictionary(column.type):
        column = column.cast(column.type.value_type)
    if isinstance(column, pa.ChunkedArray):
        column = column.chunk(0) if column.num_chunks == 1 else column.combine_chunks()
    if not (pa.types.is_integer(column.type) or pa.types.is_floating(column.type)) or not len(column):
        is_exact = not column.null_count and not pa.types.is_nested(column.type) and str(column.type)[:3] != "run"
        return np.asarray(column) if is_exact else np.array([None, *column.to_pylist()], object)[1:], None
    validity, data = column.buffers()
    start, end = column.offset, column.offset + len(column)
    values = np.frombuffer(data, column.type.to_pandas_dtype(), end)[start:]
    if not column.null_count:
        return values, None
    bits = np.unpackbits(~np.frombuffer(validity, np.uint8)[start // 8 : (end + 7) // 8], bitorder="little")
    return values, bits[start % 8 :][: len(values)].view(bool)


def write(found: NDArray[Any], gaps: Gaps) -> Any:
    if found.dtype == object:
        return pa.array(found, pa.uint64(), mask=gaps)
    validity = None if gaps is None else pa.py_buffer(~np.packbits(gaps, bitorder="little"))
    data = np.packbits(found, bitorder="little") if found.dtype == bool else np.ascontiguousarray(found)
    return pa.Array.from_buffers(pa.from_numpy_dtype(found.dtype), len(found), [validity, pa.py_buffer(data)])
