"""Writes the Parquet files beside it with pyarrow, a writer independent of the reader under test."""
import datetime as dt
from decimal import Decimal

import pyarrow as pa
import pyarrow.parquet as pq

table = pa.table({
    "date": [dt.date(2021, 3, 1), dt.date(2021, 3, 2), dt.date(2021, 3, 3)],
    "location": ["07", "Zoë", None],
    "cases": [5, None, 3_000_000_000],
    "rate": [1.234, 20.0, None],
    "level": pa.array([0.025, 0.5, 0.99], pa.float32()),
    "share": pa.array([Decimal("1.50"), Decimal("-2.25"), None], pa.decimal128(9, 2)),
    "tags": [["a"], [], ["b", "c"]],
    "seen": pa.array([dt.datetime(2021, 3, 4, 23, 59)] * 3, pa.timestamp("ns")),
})
for codec, more in {
    "snappy": {},
    "zstd": {"data_page_version": "2.0", "use_dictionary": False},
    "gzip": {"use_deprecated_int96_timestamps": True},
    "lz4": {"store_decimal_as_integer": True},
    "none": {"row_group_size": 2},
    "brotli": {},
}.items():
    pq.write_table(table, f"{codec}.parquet", compression=codec, store_schema=False, write_statistics=False, **more)
