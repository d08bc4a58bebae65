import numpy as np
import pytest
from scipy.linalg import solve_toeplitz
from scipy.signal import resample_poly

import supercollider_toolkit as sc
from supercollider_toolkit.errors import ControlError
from supercollider_toolkit.instruments import voice

from ...support import measure
from ...support.corners import corners
from ...support.pitches import hertz, track
from ..rig import side_by_side

# The first two formants of a, e, i, o and u.
FORMANTS = {
    "bass": [(600, 1040), (400, 1620), (250, 1750), (400, 750), (350, 600)],
    "tenor": [(650, 1080), (400, 1700), (290, 1870), (400, 800), (350, 600)],
    "alto": [(800, 1150), (400, 1600), (350, 1700), (450, 800), (325, 700)],
    "soprano": [(800, 1150), (350, 2000), (270, 2140), (450, 800), (325, 700)],
}


def first_formants(sound):
    """By linear prediction, which knows nothing of where to look."""
    sound = np.diff(resample_poly(sound[9600:].astype(np.float64), 1, 6))
    sound *= np.hanning(len(sound))
    match = np.correlate(sound, sound, "full")[len(sound) - 1 :][:15]
    poles = np.roots([1, *-solve_toeplitz(match[:-1], match[1:])])
    hz, widths = np.angle(poles) * 8000 / (2 * np.pi), -np.log(np.abs(poles)) * 8000 / np.pi
    return np.sort(hz[(hz > 150) & (widths < 300)])[:2]


@pytest.mark.parametrize("voice_type", FORMANTS)
def test_each_vowel_has_its_formants(voice_type, engine):
    settings = [{"freq": 90, "vowel": vowel, "voice_type": voice_type} for vowel in "aeiou"]
    heard = side_by_side(voice, settings, 0.6, engine=engine)
    for sound, wanted in zip(heard, FORMANTS[voice_type], strict=True):
        assert first_formants(sound) == pytest.approx(wanted, rel=0.1)


def test_numbers_lie_between_the_vowels_and_between_the_voices():
    settings = [{"vowel": 0.5}, {"vowel": 2.5}, {"voice_type": 1.5}]
    heard = side_by_side(voice, [each | {"freq": 90} for each in settings], 0.6, rate=48000)
    for sound, wanted in zip(heard, [(525, 1390), (345, 1335), (725, 1115)], strict=True):
        assert first_formants(sound) == pytest.approx(wanted, rel=0.05)


@pytest.mark.parametrize("rate", [44100, 96000])
def test_it_is_in_tune_and_even_over_its_range(rate, engine):
    settings = [{"note": 43.3 + 2 * step, "vowel": step % 5} for step in range(21)]
    heard = side_by_side(voice, settings, 0.4, rate=rate, engine=engine)[:, rate // 5 :]
    for sound, each in zip(heard, settings, strict=True):
        assert np.median(track(sound, rate, hop=0.03)[1]) == pytest.approx(each["note"], abs=0.01)
        assert measure.db(measure.rms(sound)) == pytest.approx(-19, abs=2.5)
        assert measure.partial(sound, 0, rate) < 1e-3


def test_effort_makes_it_louder_and_brighter():
    silent, *heard = side_by_side(voice, [{"effort": each} for each in (0, 0.2, 0.5, 1)], 0.5)
    assert not silent.any()
    levels = [measure.db(measure.rms(sound)) for sound in heard]
    treble = [measure.db(measure.rms(measure.band(sound, 2000, None))) for sound in heard]
    assert (np.diff(levels) > 6).all()
    assert (np.diff(np.subtract(treble, levels)) > 2).all()


def test_breath_turns_it_into_a_whisper():
    heard = side_by_side(voice, [{"freq": 200, "breath": each} for each in (0, 0.5, 1)], 1)
    likeness = [np.corrcoef(sound[9600:-4800], sound[14400:])[0, 1] for sound in heard]
    assert likeness[0] > 0.999
    assert 0.7 < likeness[1] < 0.98
    assert abs(likeness[2]) < 0.2
    assert abs(measure.db(measure.rms(heard[2]) / measure.rms(heard[0]))) < 6


def test_its_vibrato_is_as_wide_and_as_fast_as_asked():
    (sound,) = side_by_side(voice, [{"note": 69, "vibrato": 50, "vibrato_rate": 5}], 1.3)
    notes = track(sound, 48000, lowest=200, window=0.01)[1][40:240]
    assert notes.mean() == pytest.approx(69, abs=0.01)
    assert measure.partial(notes - 69, 5, 200) == pytest.approx(0.5, rel=0.05)


def test_sudden_changes_make_no_click(engine):
    changes = [{"vowel": "i"}, {"vowel": "u"}, {"voice_type": "soprano"}, {"effort": 0.1}]
    changes += [{"effort": 0.6}, {"note": 69}, {"note": 45}, {"amp": 0.05}, {"vowel": "a"}]

    def piece():
        singer = voice(breath=0)
        for change in changes:
            sc.sleep(0.1537)
            singer.ctl(**change)
        sc.sleep(0.1)
        singer.release()

    sound = sc.render(piece, engine=engine).samples[:, 0]
    assert -12 < measure.peak_db(sound) < -3
    assert measure.peak_db(measure.band(sound, 14000, None)) < -55


def test_it_corrects_its_pitch_only_when_asked(engine):
    settings = [
        ({}, 61.3),
        ({"correction": 1}, 61),
        ({"correction": 0.5}, 61.15),
        ({"preset": "A", "function": "extended"}, 61),
        ({"preset": "B", "scale": "major"}, 62),
        ({"preset": "C", "scale": "major", "root": "a"}, 61),
        ({"preset": "C", "scale": sc.tuning(24)}, 61.5),
    ]
    heard = side_by_side(voice, [each | {"note": 61.3} for each, _ in settings], 0.7, engine=engine)
    for sound, (each, note) in zip(heard, settings, strict=True):
        assert (
            measure.cents(measure.frequency(measure.band(sound, None, 400)[24000:]), hertz(note))
            < 1
        ), each


@pytest.mark.parametrize("rate", [8000, 48000])
def test_leaps_across_its_range_do_not_overshoot(rate):
    def leap(*singers):
        for note in (84, 36, 72, 48, 96, 60):
            sc.sleep(0.15)
            for singer in singers:
                singer.ctl(note=note)

    settings = [{"vowel": vowel, "glide": glide} for vowel in "aiu" for glide in (0.005, 0.04)]
    heard = side_by_side(voice, settings, 1.1, rate=rate, then=leap)
    assert np.abs(heard).max() < 1


def test_every_corner_is_bounded(engine):
    fixed = {"attack": 0.001, "release": 0.01, "amp": 1, "effort": 1, "root": 60, "exponent": 12}
    settings = corners(voice, **fixed)
    heard = side_by_side(voice, settings, 0.3, rate=44100, engine=engine)
    for sound, corner in zip(heard, settings, strict=True):
        assert np.abs(sound).max() < 8, corner


@pytest.mark.parametrize(
    ("controls", "message"),
    [
        ({"vowel": "y"}, "no vowel 'y'. Choose from: a, e, i, o, u"),
        ({"vowel": 5}, "vowel=5 is outside 0 to 4"),
        ({"voice_type": "sopran"}, "Did you mean 'soprano'"),
        ({"scale": sc.tuning([1 + step / 70 for step in range(71)])}, "70 unequal steps"),
    ],
)
def test_it_says_what_is_wrong(controls, message):
    with pytest.raises(ControlError, match=message):
        sc.render(lambda: voice(**controls, dur=1))
