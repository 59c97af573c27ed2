"""The JVM's life: Ctrl-C, threads, fork, its own death and its parent's."""

import contextlib
import math
import multiprocessing
import os
import pickle
import pty
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest
from jupyter_client.manager import run_kernel

import ordex
from ordex._engine import ENGINE

PATIENCE = 60

# Hours of work, on any machine.
LONG_JOB = """
import ordex
problem = ordex.Problem(["Z0*Z1", "cos(sqrt(1 + t^2))*X0 + X1"], (0, 1e8))
def run(**options):
    ordex.propagate(problem, no_work_limit=True, **options)
"""


def long_job(progress):
    names = {}
    exec(LONG_JOB, names)
    names["run"](progress=progress)


def answers_rightly(angle=1.0):
    entry = ordex.propagate(ordex.Problem("X0", (0, angle))).unitary[0, 0]
    return abs(entry - math.cos(angle)) < 1e-15


def jvm_of_worker(problem):
    return ordex.propagate(problem), ENGINE.process_id()


@contextlib.contextmanager
def python(script, **options):
    words = [sys.executable, "-uc", script]
    with subprocess.Popen(words, stdout=subprocess.PIPE, text=True, **options) as child:
        watchdog = threading.Timer(PATIENCE, child.kill)
        watchdog.start()
        try:
            yield child
        finally:
            watchdog.cancel()
            child.kill()


def ends(process):
    deadline = time.monotonic() + PATIENCE
    with contextlib.suppress(psutil.NoSuchProcess):
        while process.status() != psutil.STATUS_ZOMBIE:
            if time.monotonic() > deadline:
                process.kill()
                return False
            time.sleep(0.05)
    return True


def test_importing_starts_no_jvm_and_a_job_imports_no_other_library():
    script = """
import sys, psutil, ordex
print(len(psutil.Process().children()))
ordex.propagate(ordex.Problem([("X0", "t"), [[1, 0], [0, -1]]], (0, 1)))
print(len(psutil.Process().children()))
print({"scipy", "sympy", "qiskit", "qutip", "cirq", "matplotlib", "IPython"} & sys.modules.keys())
"""
    with python(script) as child:
        assert child.stdout.read().split() == ["0", "1", "set()"]


def test_the_jvm_opens_no_port_and_keeps_no_file():
    assert answers_rightly()
    jvm = psutil.Process(ENGINE.process_id())
    assert jvm.net_connections("inet") == []
    assert os.listdir(jvm.cwd()) == []


def test_ctrl_c_at_a_terminal_stops_the_job_and_keeps_the_jvm():
    script = f"""{LONG_JOB}
import signal
from ordex._engine import ENGINE
signal.signal(signal.SIGINT, signal.default_int_handler)
before = ENGINE.process_id()
try:
    run(progress=lambda task, fraction: print("working"))
except KeyboardInterrupt:
    entry = ordex.propagate(ordex.Problem("X0", (0, 1))).unitary[0, 0]
    print(round(entry.real, 9), ENGINE.process_id() == before)
"""
    with python(script, start_new_session=True) as child:
        assert child.stdout.readline() == "working\n"
        os.killpg(child.pid, signal.SIGINT)
        assert child.stdout.read().splitlines()[-1] == f"{math.cos(1):.9f} True"


def test_a_jvm_that_ignores_an_interrupt_is_replaced():
    assert answers_rightly()
    stuck = psutil.Process(ENGINE.process_id())

    def freeze_and_interrupt(task, fraction):
        stuck.suspend()
        while stuck.status() != psutil.STATUS_STOPPED:
            time.sleep(0.01)
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        long_job(freeze_and_interrupt)
    assert ends(stuck)
    assert answers_rightly()


def test_a_listener_that_calls_ordex_is_refused_and_does_not_hang():
    with pytest.raises(ordex.EngineError, match="its own progress listener"):
        long_job(lambda task, fraction: answers_rightly())
    assert answers_rightly()


def test_threads_get_their_own_answers_from_one_jvm():
    assert answers_rightly()
    before = ENGINE.process_id()
    with ThreadPoolExecutor(8) as pool:
        assert all(pool.map(answers_rightly, [0.1 * n for n in range(1, 41)]))
    assert ENGINE.process_id() == before


def test_a_jvm_outlives_the_thread_that_started_it():
    ENGINE.stop()
    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(answers_rightly).result()
    before = ENGINE.process_id()
    assert answers_rightly()
    assert ENGINE.process_id() == before


@pytest.mark.filterwarnings("ignore:.*fork")
def test_a_child_forked_in_the_middle_of_a_job_has_its_own_jvm():
    problem = ordex.Problem("X0", (0, 1))
    parents = ENGINE.process_id()
    answers = []

    def fork(task, fraction):
        with multiprocessing.get_context("fork").Pool(1) as pool:
            result, jvm = pool.apply_async(jvm_of_worker, [problem]).get(PATIENCE)
            answers.extend([result, psutil.Process(jvm)])
        raise InterruptedError

    with pytest.raises(InterruptedError):
        long_job(fork)
    result, childs = answers
    assert result == ordex.propagate(pickle.loads(pickle.dumps(problem)))
    assert childs.pid != parents
    assert ends(childs)
    assert ENGINE.process_id() == parents


def test_a_jvm_that_died_while_idle_is_replaced_unnoticed():
    assert answers_rightly()
    os.kill(ENGINE.process_id(), signal.SIGKILL)
    assert answers_rightly()


def test_a_death_in_mid_job_is_an_error_and_the_next_call_works():
    with pytest.raises(ordex.EngineError, match=r"Java process ended \(exit code -9"):
        long_job(lambda task, fraction: os.kill(ENGINE.process_id(), signal.SIGKILL))
    assert answers_rightly()


def test_a_jvm_that_cannot_start_says_why(monkeypatch):
    ENGINE.stop()
    monkeypatch.setenv("JAVA_OPTS", "-XX:+NoSuchOption")
    with pytest.raises(ordex.EngineError, match="NoSuchOption"):
        answers_rightly()


@pytest.mark.parametrize("input_stays_open", [False, True])
def test_a_busy_jvm_ends_with_its_killed_parent_and_leaves_no_folder(input_stays_open):
    with python(LONG_JOB + "run(progress=print)") as child, contextlib.ExitStack() as held:
        child.stdout.readline()
        (jvm,) = psutil.Process(child.pid).children()
        folder = jvm.cwd()
        if input_stays_open:
            if sys.platform != "linux":
                pytest.skip("another process's pipe is opened through /proc")
            held.enter_context(open(f"/proc/{jvm.pid}/fd/0", "wb"))
            held.enter_context(open(f"/proc/{jvm.pid}/fd/1", "rb"))
        child.kill()
        child.wait()
        assert ends(jvm)
    assert not os.path.exists(folder)


def test_a_terminal_shows_progress():
    screen, terminal = pty.openpty()
    with python(LONG_JOB + "run()", stderr=terminal):
        os.close(terminal)
        assert b"% [" in os.read(screen, 200)
    os.close(screen)


def test_a_notebook_shows_progress_survives_an_interrupt_and_shows_html(tmp_path, monkeypatch):
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path))
    with run_kernel(kernel_name="python3") as client:
        shown = []

        def watch(message):
            markup = message["content"].get("data", {}).get("text/html")
            if markup and not shown:
                client.parent.interrupt_kernel()
            if markup is not None and (markup or shown):
                shown.append(markup)

        cell = f"{LONG_JOB}\ntry: run()\nexcept KeyboardInterrupt: pass\n"
        cell += "ordex.check(ordex.Problem('X0', (0, 1)), [[1, 0], [0, 1]])"
        client.execute_interactive(cell, output_hook=watch, timeout=PATIENCE)
    assert shown[0].startswith("<progress")
    assert shown[-2] == ""
    assert ">violated</b>" in shown[-1]


def test_the_command_passes_on_arguments_output_and_the_exit_code(tmp_path):
    ordex.Problem("X0", (0, 1)).save(tmp_path / "é.yaml")
    (tmp_path / "u.txt").write_text("1 0\n0 1\n")
    words = [sys.executable, "-m", "ordex", "check", "é.yaml", "u.txt"]
    done = subprocess.run(words, cwd=tmp_path, capture_output=True, text=True, timeout=PATIENCE)
    assert done.returncode == 1
    assert "violated" in done.stdout
