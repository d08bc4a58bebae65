from pathlib import Path

import supercollider_toolkit as sc
from supercollider_toolkit.improvise import Improviser
from supercollider_toolkit.runtime.handles import impl

from ..support import measure

VERSION_1 = Path(__file__).parent.parent / "formats/memory_1"


def test_version_1_of_notes():
    improviser = Improviser(VERSION_1 / "notes.memory")
    assert improviser.oracle.symbols == [60, (64, 67), 60]
    assert [event.seconds for event in impl(improviser).memory.events()] == [1, 2, 1]


def test_version_1_of_sound():
    improviser = Improviser(VERSION_1 / "sound.memory", start=1)
    assert improviser.oracle.symbols == [57, "timbre 1", 64]
    heard = measure.part(sc.render(improviser.play, 0.2), 0.02)
    assert measure.cents(measure.frequency(heard), 330) < 10
