"""Play simulated studies into wearwatch, print the scores, and fail if a limit is missed."""

import argparse
import sys
import time

from benchmarks.studies.playing import plan_studies, score_studies
from benchmarks.studies.records import OFFICES
from benchmarks.studies.scores import table
from benchmarks.studies.slips import SLIPS


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.studies", description=__doc__)
    parser.add_argument("--visits", type=int, default=5000, help="in all four offices together")
    parser.add_argument("--slip-rate", type=float, default=0.3, help="the share of mailings with a slip")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--office", choices=OFFICES, help="play only this office's studies")
    parser.add_argument("--study", type=int, help="play only this study, as numbered by --explain")
    parser.add_argument("--slip", action="append", choices=SLIPS, metavar="NAME", help="make only these slips")
    parser.add_argument("--jobs", type=int, default=1, help="processes")
    parser.add_argument("--no-answers", action="store_true", help="leave out the coordinator")
    parser.add_argument("--at-once", action="store_true", help="hand in the roster and all files on one day")
    parser.add_argument("--explain", action="store_true", help="tell the story of every failure")
    arguments = parser.parse_args()
    if arguments.visits < 1 or arguments.jobs < 1 or not 0 <= arguments.slip_rate <= 1:
        parser.error("--visits and --jobs must be 1 or more, and --slip-rate from 0 to 1")
    return arguments


def main() -> int:
    given, began_s = _arguments(), time.monotonic()
    plans = plan_studies(given.visits, given.slip_rate, given.seed, given.slip or tuple(SLIPS), not given.no_answers)
    plans = [plan for plan in plans if given.office in (None, plan.office) and given.study in (None, plan.number)]
    plans = [plan._replace(is_at_once=given.at_once) for plan in plans]
    if not plans:
        sys.exit("No study has that number and office.")
    scores = score_studies(plans, given.jobs)
    total = scores["total"]
    if given.explain:
        print(*(failure.story for failure in sorted(total.failures)), sep="\n\n", end="\n\n")
    print(f"Simulated studies: {len(plans)}, seed {given.seed}, {time.monotonic() - began_s:.0f} s.\n")
    print(table(scores))
    if undetectable := total.by_slip("undetectably_valid"):
        print("\nValid with another's days and no contradiction, by slip:")
        print(*(f"  {count:4} {name}" for name, count in undetectable.most_common()), sep="\n")
    for limit in total.missed_limits():
        print(f"MISSED: {limit}.")
    return 1 if total.missed_limits() else 0


if __name__ == "__main__":
    sys.exit(main())
