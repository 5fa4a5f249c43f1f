"""The cheapest way to give each row a column of its own, by shortest augmenting paths.

SciPy solves this too, but would add over 100 MB to an installation for tables that mostly have two rows.
"""

from collections import deque
from collections.abc import Hashable, Mapping
from typing import Generic, TypeVar

Column = TypeVar("Column", bound=Hashable)


class Assignment(Generic[Column]):
    """Finds the cheapest assignment. Each row must list one column that no other row does, so that there is one."""

    def __init__(self, rows: Mapping[int, Mapping[Column, int]]) -> None:
        self._rows = rows
        self._holders: dict[Column, int] = {}
        self.cost = 0
        for row, costs in rows.items():
            added, path = self._cheapest_path(costs)
            self.cost += added
            movers = [row, *(self._holders[column] for column in path[:-1])]
            self._holders.update(zip(path, movers, strict=True))

    def column_of(self, row: int) -> Column:
        return next(column for column, holder in self._holders.items() if holder == row)

    def cost_without(self, column: Column) -> int:
        """The total if this column were taken away."""
        return self.cost + self._cheapest_path({column: 0})[0]

    def _cheapest_path(self, costs: Mapping[Column, int]) -> tuple[int, list[Column]]:
        """A new row takes the path's first column, whose holder moves to the second, and so on to a free one."""
        reached = {column: (cost, [column]) for column, cost in costs.items()}
        waiting = deque(reached)
        while waiting:
            column = waiting.popleft()
            if (holder := self._holders.get(column)) is None:
                continue
            so_far, path = reached[column]
            for other, cost in self._rows[holder].items():
                total = so_far + cost - self._rows[holder][column]
                if other not in path and (other not in reached or total < reached[other][0]):
                    reached[other] = (total, [*path, other])
                    waiting.append(other)
        return min((found for column, found in reached.items() if column not in self._holders), key=lambda f: f[0])
