from fractions import Fraction

import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.errors import UsageError

from ..support import measure
from ..support.sounds import tone


def test_equal_divisions():
    assert [sc.tuning(12).note(key) for key in range(128)] == pytest.approx(list(range(128)))
    assert sc.tuning(19, "a4").hz(69 + 11) == pytest.approx(440 * 2 ** (11 / 19))
    assert sc.tuning(24).step(-3) == pytest.approx(58.5)
    assert sc.tuning(13, "a3", period=3).hz(57 + 13) == pytest.approx(660)
    assert sc.tuning(12, "a4", 432).hz("a2") == pytest.approx(108)


def test_named_tunings_have_their_pure_intervals():
    just = sc.tuning("just", "a4")
    assert [just.hz(key) for key in sc.chord("a3")] == pytest.approx([220, 275, 330])
    pythagorean, meantone = sc.tuning("pythagorean"), sc.tuning("Meantone")
    assert pythagorean.hz("e4") / pythagorean.hz("c4") == pytest.approx(81 / 64)
    assert pythagorean.hz("db4") / pythagorean.hz("c4") == pytest.approx(256 / 243)
    for low, high in (("c4", "e4"), ("eb4", "g4"), ("e4", "g#4")):
        assert meantone.hz(high) / meantone.hz(low) == pytest.approx(5 / 4)


@pytest.mark.parametrize("ratios", [[5 / 4, Fraction(3, 2), 2], [1, 1.25, 1.5, 2]])
def test_ratios(ratios):
    triad = sc.tuning(ratios, freq=200)
    assert [triad.hz(key) for key in range(59, 65)] == pytest.approx([150, 200, 250, 300, 400, 500])
    assert repr(triad) == "<Tuning 'ratios': 3 steps to 1200 cents>"


def test_a_tuned_note_sounds_at_its_pitch():
    audio = sc.render(lambda: tone(note=sc.tuning("just", "a4").note("c#5"), dur=1))
    assert measure.cents(measure.frequency(measure.part(audio, 0.1, 0.9)), 550) < 0.5


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: sc.tuning("pythagorian"), "Did you mean 'pythagorean'"),
        (lambda: sc.tuning(0), "divisions must be from 1"),
        (lambda: sc.tuning([]), "end with its period"),
        (lambda: sc.tuning([0, 2]), "ratio must be"),
        (lambda: sc.tuning("just", period=3), "only for equal divisions"),
        (lambda: sc.tuning(5, "a4", keyboard="white.kbm"), "leave those out"),
        (lambda: sc.tuning("white.kbm"), "keyboard="),
        (lambda: sc.tuning(12).note(60.5), "key must be a whole number"),
        (lambda: sc.tuning(1).note(127), "out of hearing"),
    ],
)
def test_mistakes_are_named(call, message):
    with pytest.raises(UsageError, match=message):
        call()
