"""Made-up recordings whose every fact is known."""

import numpy as np

RATE = 48000
FORMANTS = ((700, 110), (1200, 120), (2600, 160))


def hits(times, seconds, rate=RATE, decay=0.004):
    """The same burst of noise at each of the times."""
    time = np.arange(round(12 * decay * rate)) / rate
    burst = np.random.default_rng(1).uniform(-0.6, 0.6, len(time)) * np.exp(-time / decay)
    burst[0] = 0.6
    sound = np.zeros(round(seconds * rate), np.float32)
    for start in np.round(np.multiply(times, rate)).astype(int):
        sound[start : start + len(burst)] += burst[: len(sound) - start]
    return sound


def chord(partials, seconds, rate=RATE):
    time = np.arange(round(seconds * rate)) / rate
    return np.float32(sum(0.08 * np.sin(2 * np.pi * hz * time + hz) for hz in partials))


def vowel(hz, seconds, rate=RATE, lowest=1):
    """An "ah" on a pitch, or on one for each frame."""
    hz = np.broadcast_to(hz, round(seconds * rate))
    phase = 2 * np.pi * np.cumsum(hz) / rate
    sound = 0
    for number in range(lowest, int(min(7000, rate / 2.2) / hz.max())):
        at = number * hz
        gain = np.prod([1 / (1 - (at / f) ** 2 + 1j * at * b / f**2) for f, b in FORMANTS], axis=0)
        sound = sound + (gain * np.exp(1j * number * phase)).real / number**0.3
    return np.float32(0.4 * sound / np.abs(sound).max())


def rising(seconds, rate=RATE):
    """A tone at 400 Hz plus 100 for each second, so that its pitch tells the place."""
    time = np.arange(round(seconds * rate)) / rate
    return np.float32(0.4 * np.sin(2 * np.pi * (400 * time + 50 * time**2)))
