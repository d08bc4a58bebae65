"""The oracle's growth, the cutter's accuracy, and how soon a live phrase is answered.

python -m tests.benchmarks.improvising [oracle] [cutting] [answer]
"""

import random
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

import supercollider_toolkit as sc
from supercollider_toolkit.improvise import Improviser, Oracle
from supercollider_toolkit.instruments import pluck

from ..improvise.melodies import MANNERS, cut, melody, score
from ..support.gestures import click
from ..support.servers import booted, loop_back, quick_jack, recording


def oracle():
    luck, fibonacci = random.Random(0), "a"
    while len(fibonacci) < 10**6:
        fibonacci = fibonacci.translate({97: "ab", 98: "a"})
    words = {f"{n} symbols by chance": luck.choices(range(n), k=10**6) for n in (2, 12, 88)}
    for name, word in (words | {"Fibonacci's word": fibonacci}).items():
        best = {10**5: np.inf, 10**6: np.inf}
        for size in [*best] * 2:
            began = time.process_time()
            Oracle(word[:size])
            best[size] = min(best[size], time.process_time() - began)
        print(f"{name}: a million in {best[10**6]:.2f} s, {best[10**6] / best[10**5]:.1f} times")


def cutting():
    for manner in MANNERS:
        right = found = cost = seconds = 0
        for seed, rate in ((11, 48000), (12, 44100)):
            audio, notes = melody(manner, seed, 50, rate)
            began = time.process_time()
            cuts = cut(audio)
            cost, seconds = cost + time.process_time() - began, seconds + audio.seconds
            right, found = right + score(cuts, notes, rate), found + len(cuts)
        print(f"{manner}: {right} of 100 right, {found} cuts, {cost / seconds:.1%} of a core")


def answer():
    """JACK's dummy clock loses time on a busy machine, so the clicks are also timed alone."""
    for has_partner in (False, True):
        print("With the improviser:" if has_partner else "Without:")
        perform(has_partner)


def perform(has_partner):
    """The phrase goes out on the left and round to the input. Clicks keep time on the right."""
    with quick_jack(), tempfile.TemporaryDirectory() as folder, booted("system") as session:
        loop_back(session)
        pluck.prepare()
        if has_partner:
            Improviser(sc.audio_input(channels=1), pan=1).play()

        leads = []

        @sc.loop
        def clicks():
            leads.append(sc.now() - session.clock())
            click(amp=0.5, pan=1)
            yield 1 / 4

        phrases = [[low, low + 2, low + 1, low + 3] for low in range(50, 75, 5)]
        with recording(session, Path(folder)) as take:
            for phrase in phrases:
                for note in phrase:
                    pluck(note=note, dur=0.25, release=0.05, pan=-1, amp=0.1)
                    sc.sleep(0.25)
                sc.sleep(2.125)
        late = sc.status().late
    left, right = take.audio.samples.T.copy()
    ticks = np.flatnonzero(np.diff(right) > 0.4) + 1
    right[ticks] = (right[ticks - 1] + right[ticks + 1]) / 2
    played, heard = (
        [(each.frame / 48000, round(each.pitch or 0)) for each in cut(sc.Audio(side, 48000), 1)]
        for side in (left, right)
    )
    for phrase in phrases * has_partner:
        end = max(second for second, note in played if note == phrase[-1]) + 0.25
        first = min(second for second, note in heard if note == phrase[0] and second > end)
        print(f"answered {first - end:.2f} s after the phrase's end")
    print(f"the clicks' loop ran at least {1000 * min(leads[4:]):.0f} ms ahead")
    errors = np.abs(np.diff(ticks) - 12000) / 48
    print(f"{late} late bundles; {len(ticks)} clicks, off by {np.median(errors):.2f} ms", end=" ")
    print(f"in the median and {errors.max():.2f} ms at worst")


if __name__ == "__main__":
    for part in (oracle, cutting, answer):
        if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
            part()
