"""The graphs between the music and the outputs: channel strip, limiter, recorder and scope."""

from functools import cache, partial
from typing import Any

from .. import Signal, ug
from ..controls import Control
from ..effect import BuiltinEffectDefinition
from ..fitting import LOUDEST
from ..system_synths import SystemSynth

CEILING = 0.99
# Longer than half a period of the lowest note, so that the gain does not follow the waveform.
_HOLD_SECONDS = 0.02
_RELEASE_DB_A_SECOND = 100
_UNMUTE_SECONDS, _MUTE_SECONDS = 0.002, 0.01


def _strip(signal: Any, amp: Any = Control(1, 0, 16), audible: Any = Control(1, 0, 1)) -> Any:
    opening = ug.Slew.kr(audible, 1 / _UNMUTE_SECONDS, 1 / _MUTE_SECONDS)
    return signal * (ug.Lag.kr(amp, 0.02) * opening)


STRIP = BuiltinEffectDefinition(_strip, "loop").internal()


def _limit(channels: int, first: Signal, aside: Signal = Control(-1)) -> None:
    """Limit with one block of look-ahead, in which the gain glides to what the next needs."""
    sound = [ug.In.ar(first + index) for index in range(channels)]
    sound = [ug.Sanitize.ar(channel, 0).clip2(LOUDEST) for channel in sound]
    peak = ug.T2K.kr(abs(sound[0]).max(abs(sound[-1])))
    early, late = ug.Peak.kr(peak, ug.Impulse.kr(0.5 / _HOLD_SECONDS, [0, 0.5]))
    fall = (ug.ControlDur.ir() * -_RELEASE_DB_A_SECOND).db_to_amplitude()
    gain = CEILING / ug.PeakFollower.kr(early.max(late), fall).max(CEILING)
    block = ug.ControlDur.ir() + ug.SampleDur.ir() / 2
    limited = [(ug.DelayN.ar(channel, block, block) * gain).clip2(1) for channel in sound]
    others = [ug.In.ar(aside.max(0) + index) for index in range(channels)]
    is_aside = aside >= 0
    ug.ReplaceOut.ar(
        first,
        [
            ug.Select.ar(is_aside, [own, own + rest])
            for own, rest in zip(limited, others, strict=True)
        ],
    )


@cache
def limiter(channels: int) -> SystemSynth:
    """The limiter. `aside` holds what other clients played before us, which it leaves alone."""
    return SystemSynth(f"limit_{channels}", partial(_limit, channels))


def _set_aside(aside: Signal) -> None:
    theirs = ug.In.ar(0, 2)
    ug.ReplaceOut.ar(aside, theirs)
    # Taken from what was read, so that it cannot be done before the reading.
    ug.ReplaceOut.ar(0, [(channel > 0) * ug.DC.kr(0) for channel in theirs])


SET_ASIDE = SystemSynth("set_aside", _set_aside)


@cache
def tape(channels: int) -> SystemSynth:
    """Records the outputs into a ring, and says on a control bus how far it has got."""

    def record(buffer: Signal, written: Signal) -> None:
        block = ug.BlockSize.ir()
        ug.RecordBuf.ar(ug.In.ar(0, channels), buffer)
        ug.ReplaceOut.kr(written, ug.Phasor.kr(0, block, 0, ug.BufFrames.kr(buffer)))

    return SystemSynth(f"tape_{channels}", record)


@cache
def stem_tape(channels: int) -> SystemSynth:
    """Records a bus into a ring, from the frame that `start` holds as it begins."""

    def record(bus: Signal, buffer: Signal, start: Signal, blocks_late: Signal) -> None:
        frames = ug.BufFrames.ir(buffer)
        first = ug.DC.ar(start + blocks_late * ug.BlockSize.ir())
        ug.BufWr.ar(
            ug.In.ar(bus, channels), buffer, (ug.Phasor.ar(0, 1, 0, frames) + first) % frames
        )

    return SystemSynth(f"stem_tape_{channels}", record)


SCOPE_FRAMES = 512


def _scope(buffer: Signal, peaks: Signal) -> None:
    """A sweep begins as the sound rises through 0, so that a steady one stands still."""
    sound = ug.In.ar(0, 2)
    mono = (sound[0] + sound[1]) / 2
    sweep = ug.Trig1.ar(mono + ug.Impulse.ar(4), 0.05)
    # Between sweeps it writes to a spare frame at the end.
    frame = ug.Phasor.ar(sweep, 1, 0, 1 << 20).min(SCOPE_FRAMES)
    ug.BufWr.ar(mono, buffer, frame)
    ug.ReplaceOut.kr(peaks, ug.A2K.kr(ug.PeakFollower.ar(sound, 0.9999)))


SCOPE = SystemSynth("scope", _scope)
