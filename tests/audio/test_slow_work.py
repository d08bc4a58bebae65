"""A loop that waits for a file or an analysis must not be taken for stuck."""

import inspect

import numpy as np
import pytest
import soundfile

import supercollider_toolkit as sc
from supercollider_toolkit.runtime.stacks import is_at_slow_work


@pytest.mark.parametrize(
    ("method", "job"),
    [
        ("write", lambda path: sc.Audio.load(path).save(path.with_suffix(".flac"))),
        ("read", sc.Audio.load),
        ("read", sc.detect_tempo),
    ],
    ids=["save", "load", "tempo"],
)
def test_files_are_read_and_written_inside_slow_work(method, job, monkeypatch, tmp_path):
    sc.Audio(np.tile(np.r_[0.5, np.zeros(3999)], 12), 8000).save(path := tmp_path / "clicks.wav")
    excused, real = set(), getattr(soundfile.SoundFile, method)

    def noting(*arguments, **options):
        excused.add(is_at_slow_work(inspect.currentframe()))
        return real(*arguments, **options)

    monkeypatch.setattr(soundfile.SoundFile, method, noting)
    job(path)
    assert excused == {True}
