"""Sets what must be set before numpy loads, for the tests and for the hundreds of processes that they start."""

import os
from pathlib import Path

# As in the command itself: idle threads of the maths libraries only burn time.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# Without bytecode, each process compiles all its sources anew. Where it is unwanted beside them, it goes elsewhere.
if os.environ.pop("PYTHONDONTWRITEBYTECODE", None):
    os.environ.setdefault("PYTHONPYCACHEPREFIX", str(Path(__file__).resolve().parent.parent / ".cache" / "bytecode"))
