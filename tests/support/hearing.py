"""Listening to the `pulseaudio` fixture's sink."""

from contextlib import contextmanager

import numpy as np

from . import measure
from .needs import program
from .servers import running, wait_until


def is_at(samples, hz, rate=48000):
    return measure.rms(samples) > 0.02 and measure.cents(measure.frequency(samples, rate), hz) < 10


@contextmanager
def listening(folder):
    """Gives a function that waits for half a second of a frequency or, with None, of silence."""
    path = folder / "heard.raw"

    def carries(hz):
        data = path.read_bytes()
        last = np.frombuffer(data, np.float32, len(data) // 4)[-24000:]
        return len(last) == 24000 and (is_at(last, hz) if hz else not last.any())

    command = [program("parec"), "-d", "silent.monitor", "--format=float32le", "--channels=1"]
    with path.open("wb") as file, running([*command, "--rate=48000"], stdout=file):
        yield lambda hz: wait_until(lambda: carries(hz))
