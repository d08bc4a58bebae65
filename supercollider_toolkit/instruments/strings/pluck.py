"""A plucked string, and a strum."""

import math
from collections.abc import Callable, Iterable
from typing import Any

from ...errors import UsageError, finite
from ...graph import Control, Signal, ug
from ...graph.dsp.waveguide import NEPERS_IN_60_DB, echoes, loop_for
from ...music import note_to_midi
from ...session import Synth, at, now
from ...session.sounds.instrument import builtin
from ..parts import FREQ_RANGE, GATE, damped, hertz, loudness, seconds, smoothed
from .excitation import picked

_USUAL_VELOCITY = 0.8
# The loop can grow to this, which leaves any note above 50 Hz two octaves to slide down.
_LONGEST_SECONDS = 0.08
# Interpolation dulls a short loop, so a high note's holds several periods, up to this length.
_FOLDED_SECONDS = 0.004
_SHORTEST_PERIOD_FRAMES = 3
_LOWEST_CORNER_HZ = 4
# It is freed 80 dB down.
_GONE = NEPERS_IN_60_DB * 80 / 60


@builtin()
def pluck(
    freq: Signal = hertz(220, *FREQ_RANGE),
    decay: Signal = seconds(3, 0.05, 30),
    brightness: Signal = Control(0.5, 0, 1, rate="scalar"),
    pick: Signal = Control(0.18, 0.02, 0.5, rate="scalar"),
    noise: Signal = Control(0.2, 0, 1, rate="scalar"),
    velocity: Signal = Control(_USUAL_VELOCITY, 0, 1, rate="scalar"),
    bend: Signal = Control(0, -24, 24, unit="semitones"),
    glide: Signal = seconds(0.03, 0.01, 5),
    release: Signal = seconds(0.2, 0.01, 20),
    amp: Signal = loudness(0.3),
    gate: Signal = GATE,
) -> Signal:
    """A Karplus-Strong string, as of a guitar or a harp. It rings out, unless a release damps it.

    `decay` is the time in which its fundamental falls by 60 dB. `pick` is where it is plucked,
    from the bridge to the middle. A higher `velocity` is louder and brighter. `brightness`,
    `pick`, `noise` and `velocity` are read as it is plucked.

    >>> pluck(note="e3", decay=6).ctl(bend=2, over=1)
    """
    # Most of this is worked out once, from the first values, so that many strings cost little.
    wanted = freq * bend.semitones_to_ratio()
    hz, first_decay, brightness, pick, noise, velocity = ug.Clip.ir(
        [wanted, decay, brightness, pick, noise, velocity], 0, FREQ_RANGE[1]
    )
    hz = hz.clip(FREQ_RANGE[0], ug.SampleRate.ir() / _SHORTEST_PERIOD_FRAMES)
    periods = ((hz / 1000).squared().min(hz * _FOLDED_SECONDS) // 1).max(1)
    first_length = periods / hz
    loop = loop_for(hz, first_length, NEPERS_IN_60_DB / first_decay, brightness)

    longest = first_length.max(_LONGEST_SECONDS)
    shortest = periods * _SHORTEST_PERIOD_FRAMES * ug.SampleDur.ir()
    # A slide with corners would stretch the periods in one loop unequally, and leave it rough.
    length = ug.Lag3.kr((periods / wanted).clip(shortest, longest), glide)
    # A shorter loop is both higher and more often round, so its lowpass takes more.
    loop = loop._replace(filter_fall=loop.filter_fall * first_length.cubed() / length.cubed())
    fall = NEPERS_IN_60_DB / decay
    ug.FreeSelf.kr(ug.Sweep.kr(0, fall) > _GONE)

    drive = picked(hz, periods, pick, noise)
    string = ug.MulAdd.new(echoes(drive, drive, loop, length, fall, longest), loop.gain, drive)
    softness = (hz + 400) * (3.5 * brightness + 2.5 * velocity - 2.3).exponential()
    sound = _body(string, hz, softness.max(hz), 1.2 * velocity / _USUAL_VELOCITY)
    return sound * (damped(gate, release) * smoothed(amp))


def _body(sound: Signal, hz: Signal, softness: Signal, level: Signal) -> Signal:
    """One pole that takes out DC and one that softens, in a single filter."""
    low, high = (
        (-math.tau * corner * ug.SampleDur.ir()).exponential()
        for corner in ((0.1 * hz).max(_LOWEST_CORNER_HZ), softness)
    )
    gain = level * (1 - high) * (1 + low) / 4
    return ug.SOS.ar(sound, gain, 0, -gain, low + high, -low * high)


def strum(
    notes: Iterable[float | str],
    spread: float = 0.08,
    *,
    up: bool = False,
    instrument: Callable[..., Synth] = pluck,
    **controls: Any,
) -> list[Synth]:
    """Play notes in turn, the last `spread` beats after the first. `up` starts from the last.

    The controls go to every note, and `dur` damps them all together. It returns their synths, in
    the order of `notes`.

    >>> strum(sc.chord("e3", "minor7"), amp=0.15, dur=2)
    """
    if isinstance(notes, str | bytes) or not isinstance(notes, Iterable):
        raise UsageError(f"strum needs a list of notes, as sc.chord gives, not {notes!r}")
    if not callable(instrument):
        raise UsageError(f"strum needs an instrument to play, not {instrument!r}")
    if "note" in controls:
        raise UsageError("strum takes its notes as a list, so leave note out")
    order = -1 if up else 1
    numbers = [note_to_midi(note) for note in notes][::order]
    gap = finite("spread", spread, 0) / max(len(numbers) - 1, 1)
    dur = None if controls.get("dur") is None else finite("dur", controls["dur"], 0)
    start, synths = now(), []
    for index, number in enumerate(numbers):
        if dur is not None:
            controls["dur"] = max(dur - index * gap, 0)
        with at(start + index * gap):
            synths.append(instrument(note=number, **controls))
    return synths[::order]
