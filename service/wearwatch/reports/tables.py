"""The tables of the reports, which are shown on a page and can be written as files."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from wearwatch.exports.batches import DECIMALS, Table
from wearwatch.exports.columns import Column, integer, number, text
from wearwatch_kernels.stream import Array


@dataclass(frozen=True)
class ResultTable:
    """Here a column's `meaning` is its heading."""

    name: str
    title: str
    columns: list[Column]
    rows: list[tuple[Any, ...]]

    @property
    def labels(self) -> list[str]:
        return [f"{column.meaning}, {column.unit}" if column.unit else column.meaning for column in self.columns]

    @property
    def shown_rows(self) -> list[list[str]]:
        def shown(value: Any, column: Column) -> str:
            if value is None:
                return "–"
            if column.type == "text":
                return value
            if isinstance(value, int):
                return f"{value:,.0f}"
            return f"{value:,.1f}" if column.unit else f"{value:,.2f}"

        return [list(map(shown, row, self.columns)) for row in self.rows]

    @property
    def exportable(self) -> Table:
        rounded = [[round(cell, DECIMALS) if isinstance(cell, float) else cell for cell in row] for row in self.rows]
        return Table(self.name, self.columns, [list(map(list, zip(*rounded, strict=True)))] if rounded else [])


class Cell(NamedTuple):
    """One group's values, or with `percent` how many have some trait. Too small a group has only `is_hidden`."""

    n: int | None = None
    mean: float | None = None
    sd: float | None = None
    median: float | None = None
    lower_quartile: float | None = None
    upper_quartile: float | None = None
    percent: float | None = None
    is_hidden: bool = False

    @classmethod
    def of(cls, values: Array, smallest_group: int) -> "Cell":
        known = values[np.isfinite(values)].astype(float)
        if not len(known):
            return cls(0)
        if len(known) < smallest_group:
            return cls(is_hidden=True)
        sd = float(known.std(ddof=1)) if len(known) > 1 else None
        return cls(len(known), float(known.mean()), sd, *np.percentile(known, [50, 25, 75]).tolist())

    @classmethod
    def of_count(cls, count: int, total: int, smallest_group: int) -> "Cell":
        if 0 < count < smallest_group or 0 < total < smallest_group:
            return cls(is_hidden=True)
        return cls(count, percent=100 * count / total if total else None)

    def as_text(self, decimals: int) -> str:
        """For a paper's table: mean ± SD (n), or a number of people with its share."""
        if self.is_hidden:
            return "too few"
        if self.mean is not None:
            spread = "" if self.sd is None else f" ± {self.sd:.{decimals}f}"
            return f"{self.mean:.{decimals}f}{spread} (n = {self.n})"
        if self.percent is not None:
            return f"{self.n} ({self.percent:.1f}%)"
        return str(self.n or "")


class Row(NamedTuple):
    name: str
    cells: list[Cell]
    # Where a table compares two groups.
    p_value: float | None = None
    # For a measure that lies between 0 and 1 or so, which needs more decimals.
    decimals: int = 1


class Summary(NamedTuple):
    """A table with its rows by section. `name` is its file's."""

    name: str
    title: str
    headings: list[str]
    sections: dict[str, list[Row]]
    note: str = ""

    @property
    def compares(self) -> bool:
        return any(row.p_value is not None for rows in self.sections.values() for row in rows)

    def as_shown(self) -> ResultTable:
        """With a column for each group, as on the page."""
        headings = ["", "", *self.headings]
        rows = [
            (section, row.name, *(cell.as_text(row.decimals) for cell in row.cells))
            for section, own in self.sections.items()
            for row in own
        ]
        return ResultTable(self.name, self.title, [text(heading, heading) for heading in headings], rows)

    def long_rows(self) -> Iterator[tuple[Any, ...]]:
        """A row for each cell, with `SUMMARY_COLUMNS`."""
        for section, rows in self.sections.items():
            for row in rows:
                for heading, cell in zip(self.headings, row.cells, strict=True):
                    yield self.title, section, row.name, heading, *cell[:-1], row.p_value, int(cell.is_hidden)


SUMMARY_COLUMNS = [
    text("table", "The table's title"),
    text("section", "The section of the table"),
    text("row", "The row's heading"),
    text("column", "The column's heading"),
    integer("n", "", "Number of people"),
    *(number(name, "", name.replace("_", " ").capitalize()) for name in Cell._fields[1:-1]),
    number("p_value", "", "P value of the difference between the row's two groups"),
    integer("is_hidden", "", "1 if the group is too small to show"),
]
