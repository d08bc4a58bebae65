"""A deck against a metronome, rendered and then live, with a change of tempo every few bars.

python -m tests.benchmarks.deck_lock [MINUTES]

JACK's dummy driver loses time on a busy machine, which moves the metronome until the session has
caught up. So the median of each half minute is given, and the worst beside it.
"""

import sys
import tempfile
from pathlib import Path

import numpy as np

import supercollider_toolkit as sc

from ..studio.test_decks import against_the_clock, changing_tempos, metronome, track
from ..support.servers import booted, quick_jack, recording

if __name__ == "__main__":
    worst = against_the_clock(sc.render(changing_tempos, 605))[1].max()
    print(f"rendered for ten minutes: worst {1000 * worst:.1f} ms")
    seconds = 60 * float(sys.argv[1] if sys.argv[1:] else 10)
    luck, song = np.random.default_rng(0), track(117.3, 1.3 * seconds + 60, rate=22050)
    with quick_jack("-R"), booted("system") as session, tempfile.TemporaryDirectory() as folder:
        sc.bpm(124)
        metronome()
        sc.deck(song, pan=-1)
        ends = session.clock() + seconds
        while session.clock() < ends:
            with recording(session, Path(folder)) as take:
                for _ in range(4):
                    sc.bpm(luck.uniform(100, 145), over=luck.choice([0, 8]))
                    sc.sleep(15)
            Path(folder, "take.wav").unlink()
            errors = 1000 * against_the_clock(take.audio)[1]
            print(
                f"{session.clock():.0f} s: median {np.median(errors):.1f} ms, "
                f"worst {errors.max():.1f} ms; {sc.status().late} late bundles so far",
                flush=True,
            )
