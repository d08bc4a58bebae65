import subprocess
import sys

FAULTY_WORKER = """\
import multiprocessing, time
from supercollider_toolkit.cli import workers

class Parent:
    calls = 0

    def join(self):
        Parent.calls += 1
        if Parent.calls == 1:
            raise RuntimeError("injected")

multiprocessing.parent_process = Parent
try:
    workers.prepare_worker()
    time.sleep(30)
except BaseException as error:
    print("ended by", type(error).__name__)
"""


def test_a_fault_in_watching_the_parent_is_logged_and_the_worker_still_ends_with_it():
    done = subprocess.run([sys.executable, "-c", FAULTY_WORKER], capture_output=True, text=True)
    assert "'sctk parent watcher' failed, and goes on" in done.stderr
    assert "RuntimeError: injected" in done.stderr
    assert done.stdout == "ended by _Terminated\n"
