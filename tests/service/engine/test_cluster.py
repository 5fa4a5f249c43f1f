"""A real Dask scheduler and worker processes, on loopback."""

import os
import runpy
import subprocess
import sys
import threading
from types import SimpleNamespace

import psutil
import pytest

from tests.service.engine.test_service import fill_batch
from tests.support import COMMAND, ROOT, cli, count_file, free_port, installed, statuses, table, wait_for

distributed = installed("distributed")


@pytest.fixture
def client():
    options = {
        "n_workers": 2,
        "threads_per_worker": 1,
        "host": "127.0.0.1",
        "dashboard_address": "127.0.0.1:0",
        "silence_logs": 50,
    }
    with distributed.LocalCluster(**options) as cluster, distributed.Client(cluster) as client:
        yield client


def test_results_equal_the_local_ones_even_when_a_worker_is_killed(new_study, tmp_path, client):
    (batch := tmp_path / "batch").mkdir()
    fill_batch(batch)
    local, remote, in_flight = new_study(), new_study(), []
    cli(local, "process", batch, expect=1)
    scheduler, pids = client.cluster.scheduler, client.run(lambda: psutil.Process().pid)
    command = [*COMMAND, "process", str(batch), "--study", str(remote.folder), "--scheduler", scheduler.address]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as run:
        watcher = threading.Thread(
            target=wait_for, args=(lambda: in_flight.append(len(scheduler.tasks)) or run.poll() is not None,)
        )
        watcher.start()
        busy = wait_for(
            lambda: next((address for address, state in list(scheduler.workers.items()) if state.processing), None)
        )
        psutil.Process(pids[busy]).kill()
        watcher.join()
    assert run.returncode == 1 and 0 < max(in_flight) <= 8
    for name in ("participants", "recordings", "flags", "days", "profile", "nonwear", "counts"):
        assert table(remote, name) == table(local, name)


def test_a_scheduler_that_does_not_answer(study):
    done = cli(study, "process", "--scheduler", f"tcp://127.0.0.1:{free_port()}", expect=2)
    assert "No Dask scheduler answers" in done.stderr


def test_a_cluster_without_workers_is_reported_and_costs_no_file(study):
    count_file(study.inbox / "P1.csv")
    with distributed.LocalCluster(n_workers=0, host="127.0.0.1", dashboard_address="127.0.0.1:0") as cluster:
        done = cli(study, "process", "--scheduler", cluster.scheduler_address, "--wait-minutes", 0.02, expect=2)
    assert "has had no workers" in done.stderr
    cli(study, "process")
    assert statuses(study) == {"P1.csv": "valid"}


def test_the_cluster_script_forgets_only_the_jobs_that_have_ended(monkeypatch):
    installed("dask_jobqueue")
    script = runpy.run_path(str(ROOT / "deploy" / "cluster.py"))
    jobs = {name: SimpleNamespace(job_id=number) for name, number in (("a", "11"), ("b", "1"), ("unsent", None))}
    cluster = SimpleNamespace(workers=jobs, worker_spec=dict(jobs))
    for answer, ended in (
        (SimpleNamespace(returncode=1, stdout=""), []),
        (SimpleNamespace(returncode=0, stdout="11\n"), ["1"]),
    ):
        monkeypatch.setattr(subprocess, "run", lambda *_, answer=answer, **__: answer)
        assert script["forget_ended"](cluster, "slurm") == ended
    assert list(cluster.worker_spec) == list(cluster.workers) == ["a", "unsent"]


@pytest.mark.skipif(sys.platform == "win32", reason="the stand-in for sbatch is a shell script")
def test_the_cluster_script_stops_when_no_job_is_accepted(study, tmp_path):
    installed("dask_jobqueue")
    count_file(study.inbox / "P1.csv")
    (sbatch := tmp_path / "sbatch").write_text("#!/bin/sh\necho 'invalid partition specified' >&2\nexit 1\n")
    sbatch.chmod(0o755)
    command = [sys.executable, ROOT / "deploy" / "cluster.py", "slurm", study.folder, study.inbox]
    environment = os.environ | {"PATH": f"{tmp_path}{os.pathsep}{os.environ['PATH']}"}
    done = subprocess.run([*command, "--host", "127.0.0.1"], env=environment, capture_output=True, timeout=120)
    assert done.returncode == 1 and b"No job was accepted: invalid partition specified" in done.stderr
    assert b"Traceback" not in done.stderr
