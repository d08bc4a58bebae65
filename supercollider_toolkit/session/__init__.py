"""Time, instruments, synths, buses and samples: the same whether live or offline."""

from .lifecycle import boot, connect, quit
from .live.recording import Recording, record
from .looping.loop import Loop, loop, loops
from .looping.sequencing.cycle import play
from .looping.syncing import cue, sync
from .looping.ticks import look, tick, tick_reset
from .sounds.buffers.handle import Buffer, buffer, wavetable
from .sounds.buses import Bus, bus, control_bus
from .sounds.effect import Effect, Fx, defeffect, fx
from .sounds.groups import Group, group
from .sounds.inputs import AudioInput, audio_input
from .sounds.instrument import Instrument, defsynth, load
from .sounds.kits.kit import SampleKit, samples
from .sounds.modulators import Modulator, lfo, signal
from .sounds.samples import Sample, sample
from .sounds.synth import Synth
from .transport import (
    at,
    bar,
    bpm,
    meter,
    next_bar,
    next_beat,
    now,
    on,
    sleep,
    status,
    stop,
    swing,
    tree,
    wait,
)
