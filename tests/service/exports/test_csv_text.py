"""The CSV that wearwatch puts together is the text that Arrow's own writer gives."""

import io

import numpy as np
import pyarrow as pa
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pyarrow import csv

from wearwatch.exports import batches, csv_text
from wearwatch.exports.batches import Numbers, Table
from wearwatch.exports.columns import integer, number, text

COLUMNS = [text("a", "."), *(number(name, "", ".") for name in "bcd"), integer("e", "", "."), number("f", "", ".")]
floats = st.floats(width=32) | st.floats(-2000, 2000, width=32) | st.sampled_from([-0.0, -1e-5, 9.99996, 999999936])
texts = st.none() | st.text('ab é",;\n', max_size=3)


@settings(max_examples=300)
@given(st.lists(st.tuples(texts, floats, floats, floats, st.none() | st.integers(-9, 9), floats), min_size=1))
def test_numbers_and_texts_are_written_as_arrow_writes_them(rows):
    names, *many, whole, last = zip(*rows, strict=True)
    table = Table("t", COLUMNS, [[names, Numbers(np.array(many, np.float32).T), whole, last]])
    style = "needed" if any(set(name or "") & set('",;\n') for name in names) else "none"
    options = csv.WriteOptions(include_header=False, quoting_style=style)
    csv.write_csv(pa.Table.from_batches(table.arrow_batches()), expected := io.BytesIO(), options)
    for least_cells in (0, 1 << 30):
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(batches, "LARGE_BATCH_CELLS", least_cells)
            assert b"".join(csv_text.csv_pieces(table)) == b"a,b,c,d,e,f\n" + expected.getvalue()
