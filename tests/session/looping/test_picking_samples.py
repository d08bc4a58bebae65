"""Which of a folder's files `sc.play` takes for a note, or from a bank."""

import pytest
import soundfile

import supercollider_toolkit as sc
from supercollider_toolkit.errors import UsageError

from ...support import measure
from ..sounds.test_kits import folder_of, played


@pytest.fixture
def flute(tmp_path):
    """The higher file is the louder, which tells them apart at any pitch."""
    (tmp_path / "flute").mkdir()
    for name, hz, level in (("flute_A3", 220, 0.2), ("flute_Cs5", 554.365, 0.4)):
        soundfile.write(tmp_path / f"flute/{name}.wav", measure.sine(hz, 1, level=level), 48000)
    return sc.samples(tmp_path)


@pytest.mark.parametrize(
    ("line", "hz", "level"),
    [
        (sc.pattern("b3").ctl(sound="flute"), 246.94, 0.2),
        (sc.pattern("flute").ctl(note=69), 440, 0.4),
        (sc.pattern("flute"), 220, 0.2),
        (sc.pattern("flute:0").ctl(note="c5"), 440, 0.2),
        (sc.pattern("flute").ctl(note="a4", root="a3"), 440, 0.2),
    ],
    ids=str,
)
def test_files_that_are_named_for_notes_are_one_instrument(flute, line, hz, level):
    heard = measure.part(sc.render(lambda: sc.play(flute, line), 0.4), 0.1, 0.35)
    assert abs(measure.cents(measure.frequency(heard), hz)) < 1
    assert abs(heard).max() == pytest.approx(level, rel=0.02)


def test_a_bank_goes_before_the_name(tmp_path):
    kit = sc.samples(folder_of(tmp_path, "TR808_bd/a.wav", "TR909_bd/a.wav", "TR909_bd/b.wav"))
    assert played(kit, sc.pattern("bd bd bd:1").ctl(bank="TR808 TR909 TR909"), 3) == [1, 2, 3]
    with pytest.raises(UsageError, match="no 'TR707_bd'"):
        played(kit, sc.pattern("bd").ctl(bank="TR707"), 1)
