import pytest

from supercollider_toolkit.errors import UsageError
from supercollider_toolkit.music import note_to_hz, note_to_midi

NAMES = {"c4": 60, "C4": 60, "Eb3": 51, "bb3": 58, "b3": 59, "f#2": 42, "fs2": 42, "c-1": 0}


@pytest.mark.parametrize(("note", "number"), [*NAMES.items(), ("E♭3", 51), ("a", 69), (60.5, 60.5)])
def test_note_numbers(note, number):
    assert note_to_midi(note) == number


def test_frequencies():
    assert note_to_hz("a1") == 55
    assert note_to_hz(60) == pytest.approx(261.6256)


@pytest.mark.parametrize("note", ["h4", "c44", "", float("nan"), None, 1e9])
def test_what_is_not_a_note_is_refused(note):
    with pytest.raises(UsageError, match="note"):
        note_to_hz(note)
