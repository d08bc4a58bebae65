import os
from types import SimpleNamespace

import pytest

from supercollider_toolkit.notebook.reloading import file_watcher


@pytest.fixture
def file(tmp_path):
    (tmp_path / "piece.py").write_bytes(b"one")
    return tmp_path / "piece.py"


@pytest.fixture
def after(file, monkeypatch):
    """What is taken at two looks, so many seconds apart."""
    clock = SimpleNamespace(now=0.0, monotonic=lambda: clock.now)
    monkeypatch.setattr(file_watcher, "time", clock)
    watched = file_watcher.FileWatcher(file)
    assert watched.poll() == b"one"

    def look(seconds):
        assert watched.poll() is None
        clock.now += seconds
        return watched.poll()

    return look


def test_a_save_is_taken_once_when_it_is_complete(file, after):
    file.write_bytes(b"")
    assert after(1) is None
    file.write_bytes(b"tw")
    assert after(0.02) is None
    file.write_bytes(b"two")
    assert after(0.2) == b"two"
    assert after(10) is None


def test_a_file_that_is_away_is_waited_for(file, after):
    file.unlink()
    assert after(10) is None
    file.write_bytes(b"two")
    assert after(0.2) == b"two"


def test_a_file_that_stays_empty_is_believed(file, after):
    file.write_bytes(b"")
    assert after(3) == b""


def test_either_a_new_time_or_new_contents_is_a_save(file, after):
    os.utime(file, (5, 5))
    assert after(0.2) == b"one"
    file.write_bytes(b"two")
    os.utime(file, (5, 5))
    assert after(0.2) == b"two"
