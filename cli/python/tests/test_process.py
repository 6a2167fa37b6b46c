"""The Java process: progress, Ctrl-C, death, threads and forks."""

import concurrent.futures
import multiprocessing
import os
import signal
import subprocess
import sys
import time

import pytest

import chokepoint
from chokepoint import _commands, _scratch
from conftest import ROOT

EXAMPLE = str(ROOT / "testdata/dai-poh.csv")

#: Only a hang takes this long.
PATIENCE = 120

ENDLESS_SCRIPT = """
import chokepoint, networkx
def watch(progress):
    print(chokepoint._commands._engine._process._child.pid, flush=True)
chokepoint.solve(networkx.DiGraph([("s", "t", {{"capacity": 1}})]), budget=1)
result = chokepoint.solve(**{endless}, progress=watch)
print(result.status, chokepoint.solve({example!r}, budget=9).objective)
"""


def java():
    return _commands._engine._process._child


def start_endless_script(endless, folder):
    """Returns once the solve is under way, with the pid of its Java."""
    script = ENDLESS_SCRIPT.format(endless=endless, example=EXAMPLE)
    python = subprocess.Popen(
        [
            sys.executable,
            "-c",
            "import signal; signal.signal(2, signal.default_int_handler)" + script,
        ],
        stdout=subprocess.PIPE,
        text=True,
        start_new_session=True,
        env={**os.environ, "TMPDIR": str(folder)},
    )
    return python, int(python.stdout.readline())


def await_end(pid):
    deadline = time.monotonic() + PATIENCE
    while True:
        state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True).stdout
        if state.strip()[:1] in (b"", b"Z"):
            return
        assert time.monotonic() < deadline
        time.sleep(0.05)


def test_ctrl_c_keeps_the_result_and_the_process_and_exit_leaves_nothing(endless, tmp_path):
    python, pid = start_endless_script(endless, tmp_path)
    os.killpg(python.pid, signal.SIGINT)  # as a terminal does
    assert python.communicate(timeout=PATIENCE)[0].endswith("interrupted 29\n")
    await_end(pid)
    assert not list(tmp_path.iterdir())


def test_killed_python_takes_java_with_it_and_the_next_one_clears_up(
    endless, tmp_path, monkeypatch
):
    python, pid = start_endless_script(endless, tmp_path)
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    (folder,) = tmp_path.iterdir()
    os.utime(folder, (0, 0))
    _scratch._remove_abandoned_folders()
    assert folder.exists()
    python.kill()
    python.communicate()
    await_end(pid)
    _scratch._remove_abandoned_folders()
    assert not folder.exists()


def test_progress_function_may_stop_the_solve_while_other_calls_go_on(endless):
    seen = []

    def watch(progress):
        seen.append(progress)
        assert chokepoint.solve(EXAMPLE, budget=9).objective == 29
        if len(seen) == 2:
            raise KeyboardInterrupt

    with pytest.warns(UserWarning, match="interrupted"):
        result = chokepoint.solve(**endless, progress=watch)
    assert result.status == "interrupted" and seen[1].bound <= result.bound <= result.objective
    assert seen[0].seconds < seen[1].seconds


def test_progress_line_is_drawn_and_erased(endless, capsys):
    chokepoint.solve(**endless, time_limit=1.5, progress=True)
    drawn = capsys.readouterr().err
    assert "bound" in drawn and drawn.endswith(" \r")


def test_error_in_the_progress_function_is_raised(endless):
    with pytest.raises(ZeroDivisionError):
        chokepoint.solve(**endless, progress=lambda progress: 1 / 0)


def test_process_that_dies_under_a_call_or_between_two_is_started_again(endless):
    victims = []

    def kill_once(progress):
        if victims and victims[0] is not java():
            raise KeyboardInterrupt
        victims.append(java())
        java().kill()

    with pytest.warns(UserWarning, match="interrupted"):
        assert chokepoint.solve(**endless, progress=kill_once).status == "interrupted"
    java().kill()
    assert chokepoint.solve(EXAMPLE, budget=9).objective == 29


def test_threads_get_their_own_answers(diamond):
    def solve(capacity):
        graph = diamond.copy()
        graph.add_edge("s", "t", capacity=capacity)
        return chokepoint.solve(graph, budget=0).objective

    with concurrent.futures.ThreadPoolExecutor(8) as pool:
        assert list(pool.map(solve, range(300))) == list(range(14, 314))


def test_forked_child_gets_a_process_of_its_own(diamond):
    before = chokepoint.solve(diamond, budget=1)
    parents = java()

    def child():
        solved = chokepoint.solve(diamond, budget=1).objective == 6 and java().pid != parents.pid
        chokepoint.close()
        os._exit(0 if solved else 1)

    process = multiprocessing.get_context("fork").Process(target=child)
    process.start()
    process.join(PATIENCE)
    assert process.exitcode == 0
    assert "iframe" in before._repr_html_() and java() is parents


def test_missing_or_failing_java_is_explained(monkeypatch, tmp_path):
    chokepoint.close()
    monkeypatch.setenv("CHOKEPOINT_OPTS", "-Xnonsense")
    with pytest.raises(chokepoint.EngineError, match="-Xnonsense"):
        chokepoint.solve(EXAMPLE, budget=9)
    monkeypatch.delenv("CHOKEPOINT_LAUNCHER", raising=False)
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(chokepoint.EngineError, match="install Java 17 or later, as with"):
        chokepoint.solve(EXAMPLE, budget=9)
