"""The `wearwatch` command. Workers import this module too, so it loads nothing until `main` runs."""

import gc
import os
import sys


def main() -> None:
    # Importing makes many objects that are never garbage, so collecting less often shortens start-up.
    gc.set_threshold(20_000)
    # Parallelism comes from worker processes; idle threads of the maths libraries only burn time.
    for variable in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"):
        os.environ.setdefault(variable, "1")
    # Arrow's own allocator keeps freed memory; the system's hands it back.
    os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")
    from wearwatch.cli import run

    sys.exit(run())


if __name__ == "__main__":
    main()
