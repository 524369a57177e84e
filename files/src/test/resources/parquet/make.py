"""Writes the Parquet files in this folder. It needs pandas, pyarrow and duckdb. All values are invented."""
import datetime as dt
from decimal import Decimal

import duckdb
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq


def write(name, columns, **options):
    pq.write_table(pa.table(columns), name + ".parquet", write_statistics=False, store_schema=False, **options)


def then_null(value, kind):
    return pa.array([value, None], kind)


moment = dt.datetime(2031, 5, 6, 7, 8, 9, 123000)
write("types", {
    "text": pa.array(["Zoë", "NA"]),
    "int8": then_null(-5, pa.int8()),
    "uint32": then_null(4_000_000_000, pa.uint32()),
    "int64": then_null(9_007_199_254_740_993, pa.int64()),
    "float": then_null(0.1, pa.float32()),
    "double": pa.array([1234567890123456.0, float("nan")]),
    "flag": pa.array([True, False]),
    "decimal": then_null(Decimal("-12.50"), pa.decimal128(20, 2)),
    "date": then_null(moment.date(), pa.date32()),
    "time": then_null(dt.time(7, 8), pa.time32("ms")),
    "fine_time": then_null(dt.time(23, 0, 1, 5), pa.time64("us")),
    "ms": then_null(moment, pa.timestamp("ms")),
    "us_utc": then_null(dt.datetime(1969, 12, 31, 23, 0), pa.timestamp("us", "Europe/London")),
    "ns": then_null(1_000_000_001, pa.timestamp("ns")),
})
write("int96", {"at": [moment, None]}, use_deprecated_int96_timestamps=True)
write("nested", {"codes": [["a", "b"], []], "ward": [{"name": "Elm", "beds": 4}, None], "id": [1, 2]})

series = {
    "n": [i * i - 500 for i in range(300)],
    "ward": [None if i % 7 == 0 else f"ward {i // 20}" for i in range(300)],
    "half": [i / 2 for i in range(300)],
    "even": [i % 2 == 0 for i in range(300)],
}
pages = {"row_group_size": 200, "data_page_size": 100, "write_batch_size": 150}
for codec in ["none", "snappy", "gzip", "zstd", "lz4"]:
    write(codec, series, compression=codec, write_page_checksum=codec == "snappy", **pages)
write("v2", series, data_page_version="2.0", **pages)
for name, strings in [("delta", "DELTA_BYTE_ARRAY"), ("lengths", "DELTA_LENGTH_BYTE_ARRAY")]:
    encodings = {"n": "DELTA_BINARY_PACKED", "ward": strings, "half": "BYTE_STREAM_SPLIT"}
    write(name, series, data_page_version="2.0", use_dictionary=False, column_encoding=encodings, **pages)
write("brotli", {"id": [1]}, compression="brotli")

pd.DataFrame(
    {"ward": pd.Categorical(["Elm", "Oak"]), "stay": pd.to_timedelta(["90min", "26h"])}, index=[7, 3]
).iloc[[1, 0, 1]].to_parquet("pandas.parquet")
duckdb.sql("""copy (select 1.25::decimal(6, 2) as cost, timestamptz '2031-05-06 08:00:00+01' as seen,
  timestamp '2031-05-06 08:00:00' as gone, interval '1 day 30 minutes' as stay,
  '00112233-4455-6677-8899-aabbccddeeff'::uuid as id) to 'duckdb.parquet'""")
