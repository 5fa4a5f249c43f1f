import io

import pytest
from python_calamine import CalamineWorkbook

from wearwatch.exports import formats
from wearwatch.exports.columns import text


def through_a_workbook(cell):
    table = formats.Table("t", [text("first", "A text."), text("second", "A text.")], [[[cell], ["next"]]])
    formats.write(table, file := io.BytesIO(), "xlsx")
    return CalamineWorkbook.from_filelike(io.BytesIO(file.getvalue())).get_sheet_by_index(0).to_python()[1]


@pytest.mark.parametrize("cell", ["<r>", "<r></r>", "<r>a & <b</r>", "<r><t>x</t></r>", "</t>", "{=A1}", "007"])
def test_text_comes_back_as_it_was(cell):
    assert through_a_workbook(cell) == [cell, "next"]


def test_a_text_too_long_for_a_cell_is_marked_as_cut_and_costs_no_other_cell():
    assert through_a_workbook("a" * 40_000) == ["a" * 32_766 + "…", "next"]
