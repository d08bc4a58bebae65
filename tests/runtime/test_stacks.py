"""Looking at what another thread is doing must not freeze Python."""

import gc
import subprocess
import sys
import threading

import pytest

from supercollider_toolkit.runtime.stacks import frame_of

# Freeing a `threading.local`, as an ended session has, takes the interpreter's lock on its threads.
# Here each new object starts a collection, and each collection frees one.
SLOW_AMID_COLLECTIONS = """
import gc, threading, time

def slow():
    gc.callbacks.append(lambda *_: threading.local())
    gc.set_threshold(1)
    for _ in range(500):
        (lambda: time.sleep(0.001))()
    gc.set_threshold(700)
    gc.callbacks.pop()
"""
IN_A_LOOP = """
import supercollider_toolkit as sc

def piece():
    @sc.loop
    def waits():
        slow()
        print("done")
        yield 100

sc.render(piece, seconds=0.1)
"""
IN_A_WATCHED_PIECE = """
from pathlib import Path
from supercollider_toolkit.notebook.reloading.reloader import Reloader

done = threading.Event()
Path("piece.py").write_text("slow(); done.set()")
Reloader(Path("piece.py"), globals()).start()
done.wait()
print("done")
"""


@pytest.mark.parametrize("script", [IN_A_LOOP, IN_A_WATCHED_PIECE], ids=["loop", "piece"])
def test_slow_code_is_watched_while_garbage_is_collected(script, tmp_path):
    command = [sys.executable, "-c", SLOW_AMID_COLLECTIONS + script]
    ran = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=60)
    assert "done" in ran.stdout, ran.stderr


@pytest.mark.parametrize("collects", [True, False])
def test_the_collector_is_left_as_it_was(collects):
    (gc.enable if collects else gc.disable)()
    try:
        assert frame_of(threading.get_ident()).f_back is sys._getframe()
        assert frame_of(0) is None
        assert gc.isenabled() is collects
    finally:
        gc.enable()
