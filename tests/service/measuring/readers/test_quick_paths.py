"""Each quick way of reading text gives what the careful way does, or leaves the text to it."""

from datetime import datetime, timedelta

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.service.measuring.readers.test_text_files import export
from tests.support import samples_of
from wearwatch import UnreadableFile
from wearwatch.measuring.readers import delimited
from wearwatch.measuring.readers.actigraph import sample_text
from wearwatch.measuring.readers.stamps import read_stamp, read_stamps
from wearwatch.text.decoding import clean

SPELLINGS = ["{:.3f}", "{:g}", "{:.1f}", "{:.0f}"]
SLIPS = ["", " ", "-", ".", ",", ";", "\t", "\n", "\r", '"', "0", "7", "e", "+", "x", "Total", "TOTAL", "\0", "é"]
slips = st.lists(st.tuples(st.floats(0, 1), st.integers(0, 2), st.sampled_from(SLIPS)), max_size=2)


def with_slips(text, slips):
    for share, lost, added in slips:
        at = int(share * len(text))
        text = text[:at] + added + text[at + lost :]
    return text


@settings(max_examples=600)
@given(
    rows=st.lists(st.tuples(*[st.integers(-32000, 32000) | st.integers(-1100, 1100)] * 3), min_size=1, max_size=4),
    spelling=st.sampled_from(SPELLINGS),
    marks=st.sampled_from([",.", ";,", ";.", "\t.", "\t,"]),
    line_end=st.sampled_from(["\n", "\r\n"]),
    stamp=st.sampled_from([[], ["2024-03-04 23:58:00.033"]]),
    slips=slips,
)
def test_the_compiled_parser_agrees_with_the_careful_one(rows, spelling, marks, line_end, stamp, slips):
    separator, point = marks
    lines = [separator.join(stamp + [spelling.format(mg / 1000).replace(".", point) for mg in row]) for row in rows]
    block, first = with_slips(line_end.join(lines) + line_end, slips).encode(), len(stamp)
    layout = delimited.Layout(separator, 1, first + 3, first + 3, (0,) * first, (first, first + 1, first + 2), False)
    quick = sample_text.read_mg(block, 1, layout)
    assert quick or slips
    if quick:
        careful = delimited._read_carefully(delimited._with_newlines(block), 1, layout, delimited.ClearedRows())
        np.testing.assert_array_equal(quick.numbers / 1000, careful.numbers)
        assert [clean(text) for text in quick.stamps()] == careful.stamps(slice(-1, None))


@given(
    seed=st.integers(0, 999),
    per_g=st.sampled_from([256, 1000]),
    block_bytes=st.sampled_from([700, 4000, 1 << 20]),
    odd=st.sampled_from(["", " ", "0"]),
)
def test_a_raw_export_reads_the_same_without_the_compiled_parser(tmp_path_factory, seed, per_g, block_bytes, odd):
    random = np.random.default_rng(seed)
    g = random.integers(-per_g, per_g, (30 * 20 + 7, 3)) / per_g
    g = np.trunc(g * 1000 + np.copysign(0.5, g)) / 1000
    for start in random.integers(1, len(g), 3):
        g[start : start + random.integers(120)] = g[start - 1] * random.integers(2)
    rows = [[f"{value:.3f}" for value in row] for row in g]
    rows[random.integers(len(rows))][1] += odd
    (path := tmp_path_factory.mktemp("raw") / "a.csv").write_text(export(rows, epoch="00:00:00"))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(delimited.batches, "__defaults__", (block_bytes, None))
        quick = samples_of(path)
        patch.setattr(sample_text, "read_mg", lambda *_: None)
        patch.setattr(delimited, "_read_quickly", lambda *_: None)
        careful = samples_of(path)
    np.testing.assert_equal(quick[:3], careful[:3])
    assert quick[3].integrity == careful[3].integrity


STAMPS = [
    "%Y-%m-%d %H:%M:%S", "%Y-%m-%dT%H:%M:%SZ", "%Y-%m-%dT%H:%M:%S+05:30", "%Y-%m-%d %H:%M:%S.000", "%m/%d/%Y %H:%M",
    "%m/%d/%Y %I:%M:%S %p", "%H:%M:%S", "%H:%M", "%Y-%m-%d %H:%M+01:00",
]  # fmt: skip


@settings(max_examples=400)
@given(
    began=st.datetimes(datetime(2020, 1, 1), datetime(2030, 1, 1)),
    step_s=st.sampled_from([1, 15, 60, 1800]),
    spelling=st.sampled_from(STAMPS),
    odd_row=st.integers(0, 11),
    slips=slips,
)
def test_stamps_read_together_are_those_read_one_by_one(began, step_s, spelling, odd_row, slips):
    texts = [f"{began + timedelta(seconds=n * step_s):{spelling}}" for n in range(12)]
    texts[odd_row] = with_slips(texts[odd_row], slips)
    try:
        expected = [read_stamp(text, 5 + row, "mdy") for row, text in enumerate(texts)]
    except UnreadableFile as error:
        assert slips
        with pytest.raises(UnreadableFile) as found:
            read_stamps(texts, 5, "mdy")
        assert str(found.value) == str(error)
        return
    clocks_s, stamps = read_stamps(texts, 5, "mdy")
    assert clocks_s.tolist() == [clock_s for clock_s, _ in expected]
    kinds = [(stamp.day, stamp.offset_s, stamp.has_seconds) for stamp, rows in stamps for _ in range(rows)]
    assert kinds == [(stamp.day, stamp.offset_s, stamp.has_seconds) for _, stamp in expected]
