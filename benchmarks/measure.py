"""Measuring commands and services from outside. POSIX only."""

import os
import socket
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import httpx

WEARWATCH = (sys.executable, "-m", "wearwatch")
# Linux hands a child its parent's peak memory, so commands are started from a small process.
LAUNCHER = """
import os, subprocess, sys
_, status, used = os.wait4(subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL).pid, 0)
print(os.waitstatus_to_exitcode(status), used.ru_utime + used.ru_stime, used.ru_utime, used.ru_maxrss)
"""


class Cost(NamedTuple):
    """CPU time is summed over all the command's processes; memory is that of the largest."""

    wall_s: float
    cpu_s: float
    user_s: float
    peak_mb: float


def cost(*command: object) -> Cost:
    began = time.monotonic()
    done = subprocess.run([sys.executable, "-c", LAUNCHER, *map(str, command)], capture_output=True, text=True)
    code, cpu_s, user_s, peak = map(float, done.stdout.split())
    if code:
        sys.exit(done.stderr)
    return Cost(time.monotonic() - began, cpu_s, user_s, peak * (1 if sys.platform == "darwin" else 1024) / 1e6)


def median_cost(costs: Iterable[Cost]) -> Cost:
    return Cost(*map(statistics.median, zip(*costs, strict=True)))


def seconds_until(condition: Callable[[], object], most_s: float = 1800) -> float:
    began = time.monotonic()
    while not condition():
        if time.monotonic() - began > most_s:
            sys.exit("The benchmark's condition never came true.")
        time.sleep(0.05)
    return time.monotonic() - began


class Served(NamedTuple):
    http: httpx.Client
    pid: int
    start_s: float


@contextmanager
def served(folder: Path) -> Iterator[Served]:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        port = listener.getsockname()[1]
    command = [*WEARWATCH, "serve", "--study", str(folder), "--port", str(port)]
    with (
        httpx.Client(base_url=f"http://127.0.0.1:{port}", timeout=600, trust_env=False) as http,
        subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process,
    ):

        def is_up() -> bool:
            try:
                return http.get("/healthz").is_success
            except httpx.TransportError:
                return False

        try:
            yield Served(http, process.pid, seconds_until(is_up, 60))
        finally:
            process.terminate()


def heading(text: str) -> None:
    print(f"\n## {text}\n", flush=True)


def line(name: str, value: str) -> None:
    print(f"{name:<58}{value}", flush=True)


def verdict(is_met: bool, target: str) -> str:
    return f"(target {target}: {'met' if is_met else 'MISSED'})"


def folder_bytes(folder: Path) -> int:
    return sum(os.stat(path).st_blocks * 512 for path in folder.rglob("*") if path.is_file())
