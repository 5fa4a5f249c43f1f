"""Quality control: one small function per flag, all in one table."""

from wearwatch.assessment.flags import device_rules, file_rules, setup_rules, wear_rules  # noqa: F401
from wearwatch.assessment.flags.table import RULES, Facts, evaluate, in_review, without_request

__all__ = ["RULES", "Facts", "evaluate", "in_review", "without_request"]
