"""The `wearwatch` command. Workers import this module too, so it loads nothing until `main` runs."""

import gc
import os
import sys

# Importing makes many objects that are never garbage, so collecting less often shortens start-up.
GC_THRESHOLD = 20_000
INTERRUPTED = 130


def main() -> None:
    gc.set_threshold(GC_THRESHOLD)
    # Parallelism comes from worker processes; idle threads of the maths libraries only burn time.
    for variable in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"):
        os.environ.setdefault(variable, "1")
    # Arrow's own allocator keeps freed memory; the system's hands it back.
    os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")
    try:
        from wearwatch.cli import run

        sys.exit(run())
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    finally:
        # Python would otherwise search all that was imported for garbage, just before it ends.
        gc.freeze()


if __name__ == "__main__":
    main()
