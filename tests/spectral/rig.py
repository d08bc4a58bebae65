"""Sound through `resynth`, and what it did to it."""

import numpy as np
from scipy import signal

import supercollider_toolkit as sc
from supercollider_toolkit.spectral import Curve, resynth

from ..effects.rig import noise
from ..support import measure

RATE = 48000
WINDOWS = {
    "hann": "hann",
    "hamming": "hamming",
    "blackman": "blackman",
    "blackman_harris": "blackmanharris",
    "sine": "cosine",
    "triangle": "bartlett",
    "welch": None,
    "rectangular": "boxcar",
}


def wet(samples, rate=RATE, **controls):
    return sc.process(sc.Audio(samples, rate), resynth, **controls).samples.squeeze()


def peak_at(hz):
    return Curve([(hz / 2, -60), (hz, 0), (hz * 2, -60)])


def response(before, after, size=4096, rate=RATE):
    """Frequencies, and the gain at each in dB."""
    hz, cross = signal.csd(before, after, rate, nperseg=size)
    return hz, 20 * np.log10(np.abs(cross) / signal.welch(before, rate, nperseg=size)[1])


def response_of(seconds=1, rate=RATE, **controls):
    sound = noise(seconds, rate)[:, 0]
    return response(sound, wet(sound, rate, **controls), rate=rate)


def peaks(hz, levels):
    found, _ = signal.find_peaks(levels, height=levels.max() - 20, prominence=10)
    return hz[found]


def level_db(samples, hz, reference=0.5):
    return measure.db(measure.partial(samples, hz) / reference)


def swell_db(samples):
    """How far a tone's level moves."""
    level = np.abs(signal.hilbert(samples * signal.windows.tukey(len(samples), 0.2)))
    middle = level[len(level) // 5 : -len(level) // 5]
    return measure.db(middle.max() / middle.min())


@sc.defsynth
def steady(freq=1000, amp=0.5, gate=1):
    fade = sc.ugens.EnvGen.ar(sc.ugens.Envelope.asr(0.01, 1, 0.01), gate, done_action=2)
    return sc.ugens.SinOsc.ar(freq) * amp * fade


def played(then, seconds, freq=1000, **controls):
    """A tone through it in a render, less the latency. `then` is given the effect."""

    def piece():
        with sc.fx(resynth, **controls) as unit:
            steady(freq)
        then(unit)

    late = resynth.latency(size=controls.get("size", 1024))
    return sc.render(piece, seconds + late).samples[round(late * RATE) :, 0]


def levels_at(samples, times, hz=1000):
    return [level_db(samples[round((at - 0.02) * RATE) :][:1920], hz) for at in times]
