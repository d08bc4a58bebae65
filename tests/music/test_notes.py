import numpy as np
import pytest

import supercollider_toolkit as sc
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


def test_conversions_take_numbers_names_lists_arrays_and_signals():
    assert sc.midi_to_hz("a3") == sc.midi_to_hz(57) == 220
    assert sc.midi_to_hz([69, ["a5"]]) == [440, [880]]
    assert sc.hz_to_midi(np.array([[440.0], [110]])).tolist() == [[69], [45]]
    assert sc.db_to_amp((0, -20, -np.inf)) == pytest.approx([1, 0.1, 0])
    assert sc.amp_to_db([10, 0]) == [20, -np.inf]
    with pytest.raises(UsageError, match="amp cannot be negative"):
        sc.amp_to_db(-1)

    @sc.defsynth
    def converted(x=10):
        return [sc.midi_to_hz(x + 59), sc.hz_to_midi(x * 22), sc.db_to_amp(-2 * x), sc.amp_to_db(x)]

    heard = sc.render(converted, 0.01, channels=4).samples[-1]
    assert heard == pytest.approx([440, 57, 0.1, 20])
