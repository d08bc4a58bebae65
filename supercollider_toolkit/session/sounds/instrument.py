"""An instrument: something to call, which starts a synth."""

import os
from collections.abc import Callable
from contextlib import nullcontext
from pathlib import Path
from typing import Any, overload

from ...audio.reading import explain
from ...engine import sclang
from ...errors import ControlError, SynthDefError, finite, log
from ...graph.definition import BuiltinDefinition, FunctionDefinition, LoadedDefinition
from ...graph.scsyndef import Graph, parse
from ...runtime.handles import handle_for, impl
from .. import active
from ..core.advice import ON_PLAYING, Advising
from ..nodes.checker import Presets
from .sample_data import SampleImpl
from .samples import Sample
from .synth import Synth, start_synth
from .synthdefs import SynthDefHandle, define, new_handle
from .versions import to_play
from .voices import PLAYER, graph_for, take_sample


class Instrument(SynthDefHandle, Advising):
    """Call it to start a synth. `defsynth` and `load` make instruments."""

    _ADVICE = ON_PLAYING

    def __call__(self, /, *in_order: Any, **controls: Any) -> Synth:
        """Start a synth at the current logical time.

        `note` (60, "c4", "Eb3") stands for `freq`, and `dur` releases it after so many beats.
        `beats` loops a sample at the rate that makes it last so long, whatever the tempo.
        """
        desc = self._impl
        return start_synth(to_play(desc) if desc.is_superseded else desc, in_order, controls)

    def prepare(self, source: Any = None) -> Any:
        """Do now what the first call would have to wait for: compile, load and analyse.

        Given a sample or a source, it returns the sample, which stays ready while it is kept.
        """
        desc, played = self._impl, None
        if source is not None:
            if not desc.definition.sample_input:
                raise ControlError(f"{self.name} plays no sample")
            played = take_sample(desc, {desc.definition.sample_input: source})
        session = active.current()
        with session.preparing():
            session.resources.synthdefs.get(graph_for(desc, played), desc.keeps_name)
            if isinstance(played, SampleImpl) and not active.rendering():
                played.prepare(session, desc.definition.layers)
        return handle_for(Sample, played) if isinstance(played, SampleImpl) else source


player = handle_for(Instrument, PLAYER)


@overload
def defsynth(function: Callable[..., Any], /, *, name: str | None = None) -> Instrument: ...
@overload
def defsynth(*, name: str | None = None) -> Callable[[Callable[..., Any]], Instrument]: ...
def defsynth(
    function: Callable[..., Any] | None = None, /, *, name: str | None = None
) -> Instrument | Callable[[Callable[..., Any]], Instrument]:
    """Make an instrument of a function from controls to a signal.

    >>> @defsynth
    ... def tone(freq=440, amp=Control(0.2, 0, 1)):
    ...     return ug.SinOsc.ar(freq) * amp

    `out` and `pan` are added unless the function declares them. A function that returns nothing
    writes its own output, and gets neither. Defining it again crossfades its held synths to the
    new graph.
    """
    if function is None:
        return lambda function: defsynth(function, name=name)
    return define(Instrument, FunctionDefinition, function, name)


def builtin(presets: Presets | None = None) -> Callable[[Callable[..., Any]], Instrument]:
    """`defsynth` for the toolkit's own instruments, whose graphs wait until they are played."""
    return lambda function: new_handle(
        Instrument, BuiltinDefinition(function, function.__name__), presets
    )


def load(path: str | os.PathLike[str], *, timeout: float = sclang.SECONDS) -> Any:
    """A .scsyndef or .scd file as an instrument, with the file's own control names.

    A folder of .scsyndef files, or a file with several SynthDefs, gives a dict by name. One that
    reads a bus can be given to `fx`.

    An .scd file is a program, and sclang runs it, with no server, for `timeout` seconds at most.
    """
    path = Path(path).expanduser()
    instruments = read_instruments(path, finite("timeout", timeout, 0.001))
    if not active.rendering() and (session := active.existing()):
        for instrument in instruments.values():
            try:
                session.resources.synthdefs.get(impl(instrument).definition.graph(), keep_name=True)
            except SynthDefError as error:
                log.warning("%s", error)
    return instruments if path.is_dir() or len(instruments) > 1 else instruments.popitem()[1]


def read_instruments(path: Path, timeout: float = sclang.SECONDS) -> dict[str, Instrument]:
    files = [path]
    if path.is_dir():
        files = sorted(
            file
            for file in path.iterdir()
            if file.suffix.lower() == ".scsyndef" and not file.name.startswith("._")
        )
        if not files:
            raise SynthDefError(f"{path} holds no .scsyndef files")
    instruments = {}
    for file in files:
        try:
            data = file.read_bytes()
        except OSError as error:
            raise SynthDefError(f"Cannot read {file}: {explain(file, error)}") from None
        for graph in _graphs_in(data, file, timeout):
            instruments[graph.name] = new_handle(Instrument, LoadedDefinition(graph, file.name))
    return instruments


def _graphs_in(data: bytes, file: Path, timeout: float) -> list[Graph]:
    if file.suffix.lower() != ".scd" or data.startswith(b"SCgf"):
        return parse(data, str(file))
    session = active.existing()
    with session.preparing() if session else nullcontext():
        return sclang.compile_file(data, file, timeout, session.sample_rate if session else 48_000)
