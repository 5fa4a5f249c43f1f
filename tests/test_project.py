"""The project as a whole: its layers, its wheel and its manual."""

import ast
import graphlib
import os
import re
import runpy
import shlex
import shutil
import subprocess
import sys
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor

import pytest

from benchmarks.recordings import filled_once
from tests.support import COMMAND, ROOT, START, count_file, gt3x, installed, serving
from wearwatch.assessment.flags import RULES
from wearwatch.engine.worker import COMPILING
from wearwatch.simulation.wearer import Story, write_recording
from wearwatch.web import manual
from wearwatch.web.menu import HELP
from wearwatch_schemas.flags import GROUP_OF

SOURCES = {
    ".".join(path.relative_to(ROOT / root).with_suffix("").parts).removesuffix(".__init__"): path
    for root in ("schemas", "kernels", "service")
    for path in (ROOT / root).rglob("*.py")
}
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def imports_of(path):
    found = set()
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            found |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            found |= {own if (own := f"{node.module}.{alias.name}") in SOURCES else node.module for alias in node.names}
    return found


def test_imports_run_one_way():
    graph = {name: imports_of(path) for name, path in SOURCES.items()}
    forbidden = {
        "wearwatch_schemas": ("wearwatch", "wearwatch_kernels", "numpy"),
        "wearwatch_kernels": ("wearwatch", "os", "pathlib", "sqlite3", "time", "datetime", "logging"),
    }
    for name, imported in graph.items():
        assert not {other.partition(".")[0] for other in imported} & set(forbidden.get(name.partition(".")[0], ())), (
            name
        )
    assert list(graphlib.TopologicalSorter(graph).static_order())


def test_only_the_store_speaks_to_the_studys_database():
    calls = re.compile(r"\b(study|opened)\.(all|one|value|mapping|run|insert|records?|db|mark_stale)\b")
    speaking = {name for name, path in SOURCES.items() if calls.search(path.read_text("utf-8"))}
    assert speaking and {name.split(".")[1] for name in speaking} == {"store"}


def modules_loaded_by(*arguments):
    done = subprocess.run(
        [sys.executable, "-X", "importtime", *COMMAND[1:], *map(str, arguments)], capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return set(re.findall(r"(?m)^import time:.*\| +(\w+)", done.stderr))


def test_quick_commands_load_no_numba_and_the_raw_path_no_pandas(study):
    loaded = modules_loaded_by("process", gt3x(study.inbox / "a.gt3x"), "--study", study.folder)
    assert "numba" in loaded and "pandas" not in loaded
    for command in (["--help"], ["status", "--study", study.folder]):
        assert not modules_loaded_by(*command) & {"numba", "numpy", "pandas"}


def test_the_wheel_runs_read_only_outside_the_checkout_and_compiles_once(tmp_path):
    installed("hatchling")
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path],
        cwd=ROOT,
        check=True,
        capture_output=True,
    )
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(site := tmp_path / "site")
    assert {path.name for path in site.iterdir() if "dist-info" not in path.name} == {
        "wearwatch",
        "wearwatch_kernels",
        "wearwatch_schemas",
    }
    # Permissions do not bind root, but nobody can write into a __pycache__ that is a file.
    for folder in [path for path in site.rglob("*") if path.is_dir()]:
        (folder / "__pycache__").touch()
    env = {
        "PYTHONPATH": str(site),
        "HOME": str(tmp_path),
        "XDG_CACHE_HOME": str(tmp_path / "cache"),
        "NUMBA_CACHE_DIR": "",
    }

    def run(*arguments):
        return subprocess.run(
            [*COMMAND, *map(str, arguments)],
            cwd=tmp_path,
            env=os.environ | env,
            check=True,
            capture_output=True,
            text=True,
        )

    run("init", "--timezone", "UTC", "--study", "study")
    notices = []
    for turn in ("a", "b"):
        files = [gt3x(tmp_path / f"{turn}{n}.gt3x", Subject_Name=f"{turn}{n}") for n in range(2)]
        notices.append(run("process", *files, "--workers", "2", "--study", "study").stderr.count(COMPILING))
    assert notices == [1, 0]
    with serving(tmp_path / "study", env=env) as service:
        assert all(service.http.get(path).is_success for path in ("/", "/static/live.js", "/report.html"))
        assert all(service.http.get(f"/help/{name}").is_success for name in ("first_study.md", "pictures/today.png"))


def test_the_cache_is_filled_once_and_whole_when_several_ask_at_once(tmp_path):
    folder, fillers = tmp_path / "cache" / "story", []

    def fail(into):
        (into / "half").touch()
        raise KeyboardInterrupt

    def fill(into):
        fillers.append(into)
        time.sleep(0.2)
        (into / "whole").touch()

    with pytest.raises(KeyboardInterrupt):
        filled_once(folder, fail)
    with ThreadPoolExecutor(4) as pool:
        seen = list(pool.map(lambda _: os.listdir(filled_once(folder, fill)), range(4)))
    assert seen == [["whole"]] * 4 and len(fillers) == 1


def test_every_flag_has_a_rule():
    assert RULES.keys() == GROUP_OF.keys() and all(rule.description and rule.action for rule in RULES.values())


def test_every_command_setting_flag_column_route_and_limit_is_documented():
    generator = runpy.run_path(str(ROOT / "docs" / "generate.py"))
    text = "".join(page.read_text("utf-8") for page in PAGES)
    assert set(re.findall(r"<!-- generated: (\w+) -->", text)) == generator["SECTIONS"].keys()
    for page in PAGES:
        assert generator["filled"](page.read_text("utf-8")) == page.read_text("utf-8"), (
            f"run `make docs` for {page.name}"
        )


def test_links_lead_somewhere_and_the_readme_lists_every_page():
    links = {page: re.findall(r"\]\(([^)#]+)[^)]*\)", page.read_text("utf-8")) for page in PAGES}
    assert [link for page, own in links.items() for link in own if not (page.parent / link).exists()] == []
    assert {f"docs/{page.name}" for page in PAGES[1:]} <= set(links[PAGES[0]])


def test_help_has_every_page_and_every_link_leads_to_a_heading():
    assert sorted(manual.PAGES) == [page.name for page in PAGES[1:]]
    anchors = {name: set(re.findall(r'<h\d id="([^"]*)"', manual.page_of(name).html)) for name in manual.PAGES}
    links = [tuple(part.partition("#")[::2]) for part in HELP.values()]
    for page in PAGES:
        found = re.findall(r"\]\((?:docs/)?(\w+\.md)?#([^)]*)\)", page.read_text("utf-8"))
        links += [(name or page.name, anchor) for name, anchor in found]
    assert [link for link in links if link[1] not in {"", *anchors[link[0]]}] == []


def code_in(page, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", page.read_text("utf-8"))


def test_the_readmes_commands_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "roster.xlsx").write_text("participant\nP1\n")
    count_file(tmp_path / "downloads" / "P1.csv", hours=(0, 24))
    commands = [shlex.split(line, comments=True) for block in code_in(PAGES[0], "sh") for line in block.splitlines()]
    assert commands[0] == ["make", "demo"] and {command[0] for command in commands} == {"make", "wearwatch"}
    for program, *arguments in commands:
        if program == "make":
            assert (
                not shutil.which("make")
                or subprocess.run(["make", "-n", *arguments], cwd=ROOT, capture_output=True).returncode == 0
            )
        elif arguments[0] in ("serve", "demo"):
            with serving(
                tmp_path / arguments[arguments.index("--study") + 1], command=(*COMMAND, *arguments)
            ) as service:
                assert "Today" in service.http.get("/").text
        else:
            subprocess.run([*COMMAND, *arguments], check=True, capture_output=True)
    assert "P1" in (tmp_path / "days.csv").read_text()


def test_the_python_examples_run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    write_recording(tmp_path / "P1001.gt3x", Story("P1001", "MOS2E00000001", START, 50, ((0, 50),), utc_offset_s=7200))
    (tmp_path / "diary.csv").write_text("participant,event,start,end\nP1001,sleep,2024-06-03 23:00,2024-06-04 07:00\n")
    subprocess.run([*COMMAND, "init", "--timezone", "UTC", "--study", "mystudy"], check=True, capture_output=True)
    subprocess.run([*COMMAND, "process", "P1001.gt3x", "--study", "mystudy"], check=True, capture_output=True)
    for block in code_in(ROOT / "docs" / "python.md", "python"):
        exec(block, {})
        assert capsys.readouterr().out.strip(), block


@pytest.mark.parametrize(
    "name", ["fork", "fcntl", "resource", "pwd", "signal.SIGKILL", "os.killpg", "add_signal_handler"]
)
def test_the_product_makes_no_posix_only_call(name):
    # Unless the line before has asked for Linux.
    unguarded = re.compile(rf'(?m)^(?!.*sys\.platform == "linux").*\n.*\b{re.escape(name)}\b')
    assert [module for module, path in SOURCES.items() if unguarded.search("\n" + path.read_text("utf-8"))] == []
