"""Sixteen loops of 64 events a cycle, live. It needs scsynth, jackd and an idle machine.

    python -m tests.benchmarks.patterns_live [recorded] [plain] [effects]

Each cycle lasts two seconds and goes through five functions. `recorded` plays clicks, and counts
those that JACK carried. `plain` plays drums. With `effects`, each also has its own cutoff,
and each loop a reverb. It exits 1 if a note is late or is left out.
"""

import logging
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.effects import lowpass, reverb
from supercollider_toolkit.instruments import hat, kick
from supercollider_toolkit.patterns import sine
from supercollider_toolkit.session.nodes.synth import PersistentSynth, SynthNode

from ..support.servers import booted, private_jack, recording
from .patterns import CHAINS, built

LOOPS, EVENTS, CYCLES = 16, 64, 15


def line(has_effects):
    notes = sc.pattern("[a b b <a b>]*4").ply(2).iter(4).every(3, lambda p: p.rev())
    notes = notes.sometimes(lambda p: p.ctl(gain=0.5)).jux(lambda p: p.rev())
    if has_effects:
        return notes.fx(lowpass, cutoff=sine.range(300, 3000).slow(2.7)).fx(reverb, mix=0.2)
    return notes


def run(has_effects):
    # For each note, how long before its time it was sent.
    margins, start = [], SynthNode.start

    def timed_start(synth, *given):
        if not isinstance(synth, PersistentSynth):
            margins.append(session.tempo.seconds_at(session.timeline.beat) - session.clock())
        start(synth, *given)

    def body():
        yield sc.play({"a": kick, "b": hat}, line(has_effects), amp=0.02, decay=0.05)

    SynthNode.start, cpu, buses = timed_start, 0, 0
    with booted("system") as session:
        sc.bpm(120)
        for index in range(LOOPS):
            sc.loop(body, name=str(index), times=CYCLES)
        while sc.loops():
            time.sleep(0.5)
            cpu = max(cpu, sc.status().cpu)
            buses = max(buses, len(session.resources.audio_buses.taken()))
        late = sc.status().late
    SynthNode.start = start
    wanted = LOOPS * EVENTS * CYCLES
    print(
        f"{'effects' if has_effects else 'plain'}: {len(margins):,} of {wanted:,} notes, {late} "
        f"late bundles. The tightest was sent {1000 * min(margins):.0f} ms ahead. "
        f"At most {buses} audio buses, and {cpu:.0f} % of the server's time"
    )
    return len(margins) == wanted and not late


@sc.defsynth
def tick(freq=440, amp=0.002):
    ug.Line.kr(0, 0, 0.002, done_action=2)
    return ug.Impulse.ar(0) * amp


def define_loop(index, code, played):
    @sc.loop(name=f"line {index}", quant="bar", times=CYCLES)
    def line():
        notes = built(code).scale("a3", "minor")
        played.append(EVENTS)
        yield sc.play(tick, notes, pan=-1)


def recorded():
    """At 120 BPM, which is 512 notes a second. Notes that fall on one frame add up there."""
    played, codes = [], list(CHAINS.values())
    with tempfile.TemporaryDirectory() as folder, booted("system") as session:
        sc.bpm(120)
        with recording(session, Path(folder)) as take:
            for index in range(LOOPS):
                define_loop(index, codes[index % len(codes)], played)
            sc.wait()
            sc.sleep(1)
        late = sc.status().late
        heard = round(float(np.sum(take.audio.samples[:, 0])) / 0.002)
    print(f"recorded: {heard:,} of {sum(played):,} notes heard from {LOOPS} loops, {late} late")
    return heard == sum(played) == LOOPS * CYCLES * EVENTS and late == 0


if __name__ == "__main__":
    logging.basicConfig()
    jobs = {"recorded": recorded, "plain": lambda: run(False), "effects": lambda: run(True)}
    with private_jack():
        results = [jobs[name]() for name in sys.argv[1:] or jobs]
    sys.exit(not all(results))
