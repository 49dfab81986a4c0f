"""A build large enough to be shared among processes."""

import multiprocessing
import shutil
import signal
import subprocess
import sys
import tempfile
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

import psutil
import pytest

from helpers.projects import files_of
from ptsite.site.workers import _start

pytestmark = pytest.mark.slow

BUILD = """
import multiprocessing, os, sys
from ptsite.cli.main import run
multiprocessing.set_start_method(sys.argv[2] or None)
os.cpu_count = lambda: int(sys.argv[1])
sys.exit(run(["build", "--no-pdf"]))
"""


@pytest.fixture
def large(project):
    for number in range(2, 10):
        project.add_round(f"EA-{number:02}")
    return project


def start(project, cores, method="spawn"):
    """Workers are spawned, as on Windows. With an empty `method`, the system chooses."""
    shutil.rmtree(project.root / ".ptsite", ignore_errors=True)
    command = [sys.executable, "-c", BUILD, str(cores), method]
    return psutil.Popen(command, cwd=project.root, stderr=subprocess.PIPE, encoding="utf-8")


def test_shared_work_gives_the_same_site_and_the_same_problems(large):
    large.edit("rounds/ea-05/round.yml", "{es: Ronda inventada, en:", "{en:")
    outcomes = []
    for cores, method in ((1, "spawn"), (2, "spawn"), (2, "")):
        said = start(large, cores, method).communicate()[1]
        outcomes.append((said, files_of(large.site)))
    assert "[missing-translation]" in outcomes[0][0]
    assert outcomes[0] == outcomes[1] == outcomes[2]


def test_faults_come_back_from_the_workers(large):
    large.edit("rounds/ea-02/results.csv", "0.41", "O.41")
    large.edit("rounds/ea-09/round.yml", "score: En", "score: Em")
    build = start(large, 2)
    said = build.communicate()[1]
    assert build.returncode == 1 and not large.site.exists()
    assert "results.csv, row 3" in said and "round.yml, line 15" in said


def test_a_faulty_archive_template_does_not_hide_the_faults_of_rounds(large):
    large.edit("rounds/ea-02/results.csv", "0.41", "O.41")
    (large.root / "templates/site").mkdir(parents=True, exist_ok=True)
    (large.root / "templates/site/archive.html").write_text("{% if %}", encoding="utf-8")
    said = start(large, 2, "").communicate()[1]
    assert "results.csv, row 3" in said and said.count("[template-faulty]") == 1


def workers_of(build):
    """Waits until both have started, when they still have all their work ahead."""
    workers = []
    while len(workers) < 2:
        assert build.poll() is None
        workers = [each for each in build.children() if "spawn_main" in " ".join(each.cmdline())]
    return workers


def test_a_killed_build_takes_its_workers_with_it(large):
    build = start(large, 2)
    workers_of(build)
    build.kill()
    # The workers share this pipe, so it closes only when the last of them has ended.
    build.communicate(timeout=120)
    assert build.stderr.closed and not large.site.exists()


def test_ctrl_c_ends_a_worker_whose_temporary_files_are_the_builds(tmp_path):
    spawn = multiprocessing.get_context("spawn")
    with ProcessPoolExecutor(1, spawn, _start, (None, str(tmp_path))) as pool:
        assert pool.submit(tempfile.gettempdir).result() == str(tmp_path)
        interrupted = pool.submit(signal.raise_signal, signal.SIGINT)
        assert isinstance(interrupted.exception(), BrokenExecutor)


def test_a_worker_that_dies_is_explained(large):
    build = start(large, 2)
    workers = workers_of(build)
    assert "1 of 9" in build.stderr.readline()
    for worker in workers:
        worker.kill()
    said = build.communicate(timeout=120)[1]
    assert build.returncode == 1 and "[worker-ended]" in said and not large.site.exists()
