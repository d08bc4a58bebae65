"""What the client costs, beside supriya in the same run. It needs scsynth and jackd.

    python -m tests.benchmarks.core

The two sides take turns, and the best of several rounds counts. It exits 1 if a target is missed.
"""

import gc
import subprocess
import sys
import time
from pathlib import Path

import supriya

import supercollider_toolkit as sc
from supercollider_toolkit.session import active
from supercollider_toolkit.session.offline.session import OfflineSession

from ..support.servers import booted, quick_jack
from ..support.sounds import click, tone

ROUNDS = 7
CALLS = 5000


def best_of(*jobs, rounds=ROUNDS):
    return [
        min(times) for times in zip(*([job() for job in jobs] for _ in range(rounds)), strict=True)
    ]


def timed(work, clock=time.perf_counter):
    gc.collect()
    start = clock()
    work()
    return clock() - start


def setting_a_control():
    """Processor time in all threads. Ours runs until the server has taken every message."""
    with quick_jack(), booted("system") as session:
        ours = tone(amp=0)
        session.status()
        server = supriya.Server().connect(ip_address="127.0.0.1", port=session.port)
        theirs = supriya.Synth(context=server, id_=ours.id, synthdef=supriya.default)

        def with_ours():
            for index in range(CALLS):
                ours.ctl(freq=200.0 + index)
            session.status()

        def with_theirs():
            for index in range(CALLS):
                theirs.set(freq=10_000.0 + index)

        def rested(work):
            time.sleep(0.3)
            return timed(work, time.process_time) / CALLS

        times = best_of(lambda: rested(with_ours), lambda: rested(with_theirs))
        time.sleep(0.3)
        assert theirs.get("freq")["freq"] >= 10_000, "supriya's side did nothing"
        server.disconnect()
        return times


def adding_a_note(encoded):
    """Both keep a note as objects, and turn it into OSC only when the score is rendered."""

    def with_ours():
        session = OfflineSession(48000)

        def work():
            with active.rendering_in(session):
                for index in range(CALLS):
                    tone(freq=200.0 + index, amp=0.1)
                    sc.sleep(0.01)
            if encoded:
                session.play_until(CALLS, lambda time: None)

        seconds = timed(work)
        session.close()
        return seconds / CALLS

    def with_theirs():
        score = supriya.Score()

        def work():
            for index in range(CALLS):
                with score.at(index * 0.01):
                    score.add_synth(supriya.default, frequency=200.0 + index, amplitude=0.1)
            if encoded:
                list(score.iterate_datagrams())

        return timed(work) / CALLS

    return best_of(with_ours, with_theirs)


def starting_up():
    def process(*command):
        return lambda: timed(lambda: subprocess.run(command, check=True, capture_output=True))

    sctk = Path(sys.executable).with_name("sctk")
    return best_of(process(sctk, "--help"), process(sys.executable, "-c", "import supriya"))


def rendering_more_notes():
    def render(notes):
        def piece():
            for _ in range(notes):
                click()
                sc.sleep(0.005)

        return lambda: timed(lambda: sc.render(piece, notes * 0.005))

    return best_of(render(100_000), render(10_000), rounds=3)


def main():
    rows = [
        ("ctl", "supriya's set", setting_a_control, 1 / 4),
        ("a note into a score", "supriya's", lambda: adding_a_note(False), 1 / 2),
        ("the same, and encoded", "supriya's", lambda: adding_a_note(True), 1 / 2),
        ("sctk --help", "import supriya", starting_up, 1 / 3),
        ("rendering 100,000 notes", "10,000 notes", rendering_more_notes, 12),
    ]
    missed = False
    for name, peer, benchmark, most in rows:
        ours, theirs = benchmark()
        missed |= ours / theirs > most
        print(
            f"{name}: {ours * 1000:.4g} ms; {peer}: {theirs * 1000:.4g} ms; "
            f"ratio {ours / theirs:.3f} (at most {most:.3g})"
        )
    return missed


if __name__ == "__main__":
    sys.exit(main())
