"""200 strings on a live server, beside scsynth's bare Pluck. It needs scsynth and jackd.

    python -m tests.benchmarks.strings

The cost is the server's processor time for each second of sound. They take turns, and the best
round of each counts. It exits 1 at half a core.
"""

import sys
import tempfile
import time
from pathlib import Path

import psutil

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.instruments import pluck

from ..support import measure
from ..support.servers import booted, quick_jack, recording, synths_playing, wait_until

STRINGS = 200
SECONDS = 3
ROUNDS = 4


@sc.defsynth
def bare(freq=220, decay=3, amp=0.3):
    return ug.Pluck.ar(ug.WhiteNoise.ar(), 1, 0.08, 1 / freq, decay, 0.3) * amp


def share_of_a_core(instrument, **controls):
    with booted("system") as session, tempfile.TemporaryDirectory() as folder:
        for index in range(STRINGS):
            instrument(note=28 + index % 81, decay=30, amp=0.02, **controls)
        wait_until(lambda: synths_playing() >= STRINGS)
        server = psutil.Process(session.pid)
        with recording(session, Path(folder)) as take:
            before = sum(server.cpu_times()[:2])
            time.sleep(SECONDS)
            used = sum(server.cpu_times()[:2]) - before
        assert synths_playing() >= STRINGS
    assert measure.rms(take.audio.samples[-48000:]) > 1e-3
    # A busy machine slows JACK's dummy clock, so the sound may be shorter than the wait.
    return used / min(take.audio.seconds, SECONDS)


def main():
    def bending(**controls):
        return pluck(bend=sc.lfo(-0.3, 0.3, 0.2), **controls)

    with quick_jack():
        rounds = [list(map(share_of_a_core, (bare, pluck, bending))) for _ in range(ROUNDS)]
    peer, still, bent = map(min, zip(*rounds, strict=True))
    for name, share in (("bare Pluck", peer), ("pluck", still), ("pluck, all bending", bent)):
        print(f"{STRINGS} of {name}: {share:.1%} of a core, {share / peer:.1f} times the bare one")
    sys.exit(0 if max(still, bent) < 0.5 else 1)


if __name__ == "__main__":
    main()
