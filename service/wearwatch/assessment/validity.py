"""The protocol's rule for enough wear. The flags and the search for doubtful days both go by it."""

from typing import NamedTuple

from wearwatch_schemas.protocol import Protocol


class Shortfall(NamedTuple):
    """Fewer days of some kind than the protocol needs."""

    found: int
    needed: int
    noun: str


def _shortfall(found: int, needed: int, noun: str) -> Shortfall | None:
    return Shortfall(found, needed, noun) if found < needed else None


class ValidWear(NamedTuple):
    """What the rule looks at in a window."""

    weekdays: int
    weekend_days: int
    # Some time of day has no valid data on any day.
    lacks_cycle: bool

    def too_few_days(self, protocol: Protocol) -> Shortfall | None:
        needs = protocol.validity
        in_all = _shortfall(self.weekdays + self.weekend_days, needs.days, "valid day")
        return in_all or _shortfall(self.weekdays, needs.weekdays, "valid weekday")

    def no_weekend_day(self, protocol: Protocol) -> Shortfall | None:
        return _shortfall(self.weekend_days, protocol.validity.weekend_days, "valid weekend day")

    def incomplete_cycle(self, protocol: Protocol) -> bool:
        return protocol.validity.complete_cycle and self.lacks_cycle

    def is_enough(self, protocol: Protocol) -> bool:
        """Whether it falls short in no way that the study takes for an error."""
        lacks = {
            "too_few_days": self.too_few_days(protocol),
            "no_weekend_day": self.no_weekend_day(protocol),
            "incomplete_cycle": self.incomplete_cycle(protocol),
        }
        return not any(lack and protocol.severity.get(code, "error") == "error" for code, lack in lacks.items())
