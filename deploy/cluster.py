"""Process a study on SLURM or PBS: `python cluster.py slurm|pbs STUDY FOLDER...`.

`--help` lists the queue, memory and times that can be set. Every node needs wearwatch with its cluster extra, and the
input files at the same paths. It has been run on a SLURM of one node, but not on PBS.
"""

import argparse
import subprocess
import sys
from typing import Any

from dask_jobqueue import PBSCluster, SLURMCluster
from distributed import SchedulerPlugin, Status

CLUSTERS = {"slurm": SLURMCluster, "pbs": PBSCluster}
CHECK_SECONDS = 10
# Jobs that end without ever giving a worker would otherwise be submitted for ever.
MOST_BARREN_ROUNDS = 3


class Arrivals(SchedulerPlugin):
    """Counts the workers that have ever joined."""

    count = 0

    def add_worker(self, scheduler: Any, worker: str) -> None:
        self.count += 1


class KeepsRefusal:
    """Mixed into a job. Dask would only log that it could not be submitted, and never try it again."""

    refusal = ""

    async def start(self) -> None:
        try:
            await super().start()  # type: ignore[misc]
        except (RuntimeError, OSError) as error:
            self.refusal = str(error).rpartition("stderr:")[2].strip() or "no reason was given"
            self.status = Status.running


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    parser.add_argument("kind", choices=CLUSTERS)
    parser.add_argument("study")
    parser.add_argument("folders", nargs="*")
    parser.add_argument("--queue", default="normal", help="the queue, or partition")
    parser.add_argument("--jobs", type=int, default=4, help="jobs that are kept running")
    parser.add_argument("--cores", type=int, default=8, help="of each job; each runs one worker")
    parser.add_argument("--memory", default="8GB", help="of each job")
    parser.add_argument("--walltime", default="04:00:00", help="of each job")
    parser.add_argument("--lifetime", default="230m", help="after which a worker leaves; keep it under the walltime")
    parser.add_argument("--stagger", default="5m", help="by how much lifetimes differ, either way")
    parser.add_argument("--wait-minutes", default="1440", help="how long jobs may all wait in the queue")
    parser.add_argument("--host", help="this machine's address as the nodes reach it; by default Dask chooses")
    return parser.parse_args()


def has_ended(kind: str, job_id: str) -> bool:
    """False also when the batch system does not answer, so that no job is submitted twice."""
    if kind == "slurm":
        listed = subprocess.run(["squeue", "--noheader", "--me", "--format=%i"], capture_output=True, text=True)
        return listed.returncode == 0 and job_id not in listed.stdout.split()
    shown = subprocess.run(["qstat", "-f", job_id], capture_output=True, text=True)
    said = shown.stdout + shown.stderr
    return any(words in said for words in ("Unknown Job", "has finished", "job_state = C", "job_state = F"))


def forget_ended(cluster: Any, kind: str) -> list[str]:
    """Dask's own scaling never replaces a job with several workers, nor one that was cancelled in the queue."""
    jobs = dict(cluster.workers)
    ended = [name for name, job in jobs.items() if job.job_id and has_ended(kind, job.job_id)]
    for name in ended:
        cluster.worker_spec.pop(name, None)
        cluster.workers.pop(name, None)
    return [jobs[name].job_id for name in ended]


def forget_refused(cluster: Any) -> set[str]:
    """Returns what the batch system said. The next scaling submits these jobs again."""
    refused = {name: job.refusal for name, job in dict(cluster.workers).items() if job.refusal}
    for name in refused:
        cluster.worker_spec.pop(name, None)
        cluster.workers.pop(name, None)
    return set(refused.values())


def keep_jobs_running(cluster: Any, given: argparse.Namespace, run: "subprocess.Popen[bytes]") -> int:
    """Until `wearwatch process` ends. Returns its exit code."""
    barren_jobs = seen_workers = 0
    was_any_accepted = False
    reported: set[str] = set()
    cluster.scheduler.add_plugin(arrivals := Arrivals())
    while True:
        cluster.scale(jobs=given.jobs)
        try:
            return run.wait(CHECK_SECONDS)
        except subprocess.TimeoutExpired:
            was_any_accepted |= any(job.job_id for job in list(cluster.workers.values()))
            ended, refusals = forget_ended(cluster, given.kind), forget_refused(cluster)
        if refusals and not was_any_accepted:
            run.terminate()
            sys.exit(f"No job was accepted: {min(refusals)}")
        for refusal in refusals - reported:
            print(f"A job was not accepted, and will be tried again: {refusal}", file=sys.stderr)
        reported = refusals
        barren_jobs = 0 if arrivals.count > seen_workers else barren_jobs + len(ended)
        seen_workers = arrivals.count
        if barren_jobs > MOST_BARREN_ROUNDS * given.jobs:
            run.terminate()
            sys.exit(f"{barren_jobs} jobs ended without starting a worker. Their output files say why.")
        for job_id in ended:
            print(f"Job {job_id} has ended, and is replaced.", file=sys.stderr)


def main() -> int:
    given = arguments()
    options = {
        "job_cls": type("Job", (KeepsRefusal, CLUSTERS[given.kind].job_cls), {}),
        "queue": given.queue,
        # One process per core, because part of the work holds Python's lock.
        "cores": given.cores,
        "processes": given.cores,
        "memory": given.memory,
        "walltime": given.walltime,
        "job_script_prologue": ["export OPENBLAS_NUM_THREADS=1"],
        # Workers leave before the batch system kills them.
        "worker_extra_args": ["--lifetime", given.lifetime, "--lifetime-stagger", given.stagger],
        "scheduler_options": {"dashboard_address": "127.0.0.1:0", "host": given.host},
    }
    with CLUSTERS[given.kind](**options) as cluster:
        command = [sys.executable, "-m", "wearwatch", "process", *given.folders, "--study", given.study]
        command += ["--scheduler", cluster.scheduler_address, "--wait-minutes", given.wait_minutes]
        with subprocess.Popen(command) as run:
            return keep_jobs_running(cluster, given, run)


if __name__ == "__main__":
    sys.exit(main())
