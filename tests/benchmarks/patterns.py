"""Working out a cycle of 64 events, beside Strudel in the same run, and playing 16 such loops.

    python -m tests.benchmarks.patterns [speed] [live]

`speed` needs Node and SCTK_STRUDEL; the best round of each side counts, and Strudel's JIT is warm.
`live` needs scsynth and jackd, and a machine with nothing else to do. It exits 1 on a miss.
"""

import sys
import tempfile
from functools import cache
from pathlib import Path

import numpy as np

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug

from ..music.patterns.chains import Code, both, call, joined, quoted
from ..support import strudel
from ..support.servers import SHORT_TIMEOUT, booted, private_jack, recording
from .core import best_of, timed
from .live_set import PERIOD

MOST, MOST_GROWTH = 3, 1.5
EVENTS, REPEATS, LOOPS, BARS = 64, 200, 16, 30
LATE_CYCLE = 10**9


def change(name, *arguments):
    python, javascript = call(name, *arguments)
    return Code(f"lambda p: p{python}", f"p => p{javascript}")


def chain(text, *methods):
    return joined(Code(f'pattern("{text}")', f'm("{text}")'), *methods)


ADD, REV, TWO, FOUR = change("add", both("7")), change("rev"), both("2"), both("4")
CHAINS = {
    "time": chain(
        "0*64",
        *(call("rev"), call("early", both("0.25")), call("iter", FOUR)),
        *(call("palindrome"), call("swing_by", both("0.25"), FOUR)),
    ),
    "melody": chain(
        "0 2 [4 7] <6 5> 1 3 [2 4] <5 7>, 9(6,8)",
        *(call("add", quoted("<0 3>")), call("fast", TWO), call("off", both("0.125"), ADD)),
        *(call("every", FOUR, REV), call("iter", FOUR)),
    ),
    "rhythm": chain(
        "0 1 2 3",
        *(call("struct", quoted("x*8")), call("ply", TWO), call("chunk", FOUR, ADD)),
        *(call("superimpose", REV), call("fast", TWO)),
    ),
}


@cache
def maker(code):
    return eval(f"lambda: {code.python}", {"pattern": sc.pattern})


def built(code):
    return maker(code)()


def here(code, first):
    """A loop makes its pattern afresh in each pass, so that counts on our side."""
    cycles = range(first, first + REPEATS)
    return lambda: timed(lambda: [built(code).events(cycle) for cycle in cycles]) / REPEATS


def speed():
    is_met = True
    for name, code in CHAINS.items():
        assert {len(built(code).events(cycle)) for cycle in range(4)} == {EVENTS}
        job = {"expression": code.javascript, "repeats": REPEATS}
        theirs, ours, late = best_of(
            lambda job=job: strudel.ask([job])[0], here(code, 0), here(code, LATE_CYCLE), rounds=3
        )
        print(
            f"{name}: {1000 * ours:.2f} ms, which is {ours / theirs:.2f} of Strudel's time. "
            f"Cycle {LATE_CYCLE:,} takes {late / ours:.2f} times as long"
        )
        is_met &= ours / theirs < MOST and late / ours < MOST_GROWTH
    return is_met


@sc.defsynth
def tick(freq=440, amp=0.002):
    ug.Line.kr(0, 0, 0.002, done_action=2)
    return ug.Impulse.ar(0) * amp


def define_loop(index, code, played):
    @sc.loop(name=f"line {index}", quant="bar", times=BARS)
    def line():
        notes = built(code).scale("a3", "minor")
        played.append(EVENTS)
        yield sc.play(tick, notes, pan=-1)


def live():
    """At 120 BPM, which is 512 notes a second. Notes that fall on one frame add up there."""
    played, codes = [], list(CHAINS.values())
    jack = private_jack("-R", *SHORT_TIMEOUT, period=PERIOD)
    with tempfile.TemporaryDirectory() as folder, jack, booted("system") as session:
        sc.bpm(120)
        with recording(session, Path(folder)) as take:
            for index in range(LOOPS):
                define_loop(index, codes[index % len(codes)], played)
            sc.wait()
            sc.sleep(1)
        late = sc.status().late
        heard = round(float(np.sum(take.audio.samples[:, 0])) / 0.002)
    print(f"live: {heard:,} of {sum(played):,} notes heard from {LOOPS} loops, {late} late")
    return heard == sum(played) == LOOPS * BARS * EVENTS and late == 0


def main():
    jobs = {"speed": speed, "live": live}
    results = [jobs[name]() for name in sys.argv[1:] or jobs]
    sys.exit(0 if all(results) else 1)


if __name__ == "__main__":
    main()
