"""The plugins that the bundled engine has and cannot run."""

from collections.abc import Iterable

from ..errors import SynthDefError
from ..graph.scsyndef import Graph

_NEED_RAW_WAVES = {"StkBeeThree", "StkMandolin", "StkModalBar", "StkMoog", "StkVoicForm"}


def check_for_bundled(graphs: Iterable[Graph]) -> None:
    """Refuse a graph that would hang the engine."""
    for graph in graphs:
        if found := sorted(_NEED_RAW_WAVES.intersection(graph.ugen_names)):
            raise SynthDefError(
                f"{graph.name} would hang the bundled engine, which lacks the raw waves that "
                f"{' and '.join(found)} must read. Use a system scsynth with sc3-plugins and STK"
            )
