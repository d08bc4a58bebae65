"""A phase that keeps in step with the session's beat."""

from .. import Signal, ug
from ..controls import BEATS_BEFORE_WRAPPING
from .block_state import BlockState, either

# A length that changes by more than this share in one block was set, and is not on a ramp.
_JUMP = 0.05
_STEADY_SECONDS = 0.05
_LOCKING_SECONDS = 0.05


def beat_phase(beat: Signal, bpm: Signal, beats: Signal) -> tuple[Signal, Signal]:
    """A phase from 0 to 1, which is 0 at each multiple of `beats`, and its step in a block.

    Those multiples race by while `beats` is on a ramp. So the phase runs on by itself at the
    right speed, and is drawn to them when `beats` stands still.
    """
    block = ug.ControlDur.ir()
    state = BlockState(phase=(beat / beats) % 1, step=0, beat=beat, beats=beats, steady=1)
    last, beats_a_block = state.last, bpm * (block / 60)
    # A control-rate Phasor goes on by a step in the block in which it is reset.
    is_new = beat.is_not_equal_to(last.beat)
    since = ug.Phasor.kr(is_new, beats_a_block, 0, BEATS_BEFORE_WRAPPING, -beats_a_block)
    wanted = ((beat + since) % beats) / beats

    change, step = abs(beats / last.beats - 1), beats_a_block / beats
    steady = either(change > _JUMP, 1, (last.steady + block).min(1) * (change <= 0))
    pull = either(change > _JUMP, 1, (steady > _STEADY_SECONDS) * (block / _LOCKING_SECONDS))
    free = last.phase + last.step
    phase = (free + (wanted - free).wrap2(0.5) * pull) % 1
    state.keep(phase=phase, step=step, beat=beat, beats=beats, steady=steady)
    return phase, step
