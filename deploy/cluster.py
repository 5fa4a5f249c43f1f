"""Process a study on SLURM or PBS: `python cluster.py slurm|pbs STUDY FOLDER...`.

Not run on a real cluster in this project's tests. Change the queue, memory and time to suit yours.
Every node needs wearwatch with its cluster extra, and the input files at the same paths.
"""

import subprocess
import sys

from dask_jobqueue import PBSCluster, SLURMCluster

JOBS = 4
# One process per core, because part of the work holds Python's lock.
EACH_JOB = {
    "queue": "normal",
    "cores": 8,
    "processes": 8,
    "memory": "8GB",
    "walltime": "04:00:00",
    "job_script_prologue": ["export OPENBLAS_NUM_THREADS=1"],
    # Workers leave before the scheduler kills them, and are replaced.
    "worker_extra_args": ["--lifetime", "230m", "--lifetime-stagger", "5m"],
}

if __name__ == "__main__":
    kind, study, *folders = sys.argv[1:]
    with {"slurm": SLURMCluster, "pbs": PBSCluster}[kind](**EACH_JOB) as cluster:
        cluster.adapt(minimum_jobs=JOBS, maximum_jobs=JOBS)
        arguments = ["process", *folders, "--study", study, "--scheduler", cluster.scheduler_address]
        sys.exit(subprocess.call([sys.executable, "-m", "wearwatch", *arguments]))
