"""The patterns' functions that cut up a sample, from the notation to the sound."""

import numpy as np
import pytest
import soundfile

import supercollider_toolkit as sc
from supercollider_toolkit.instruments import stretcher

from ...support import measure
from ...test_docs import example

# A quarter of a second of each.
TONES = {"up": [300, 500, 700, 900], "down": [1900, 1700, 1500, 1300]}
UP, BOTH = sc.pattern("up"), sc.pattern("up down")


@pytest.fixture(scope="module")
def kit(tmp_path_factory):
    folder = tmp_path_factory.mktemp("kit")
    for name, tones in TONES.items():
        sound = np.concatenate([measure.sine(hz, 0.25) for hz in tones])
        soundfile.write(folder / f"{name}.wav", sound, 48000, "FLOAT")
    return sc.samples(folder)


def looped(sounds, notes, beats, seconds, **controls):
    def piece():
        @sc.loop
        def cut_up():
            yield sc.play(sounds, notes, beats, **controls)

    return sc.render(piece, seconds, strict=True)


def tones(audio, count, channel=0):
    """The pitch in each of so many equal steps, to the nearest 10 Hz."""
    steps = [each[480:-480] for each in np.split(audio.samples[:, channel], count)]
    return [round(measure.frequency(each), -1) if measure.rms(each) > 0.3 else 0 for each in steps]


@pytest.mark.parametrize("count", [3, 16])
def test_chop_at_the_samples_own_length_is_the_sample(kit, count):
    whole = sc.render(kit["up"], 1).samples
    assert np.abs(looped(kit, UP.chop(count), 1, 1).samples - whole).max() < 1e-5


@pytest.mark.parametrize(
    ("notes", "beats", "wanted"),
    [
        (UP.chop(4).rev(), 1, [900, 700, 500, 300]),
        (UP.chop(4), 2, [300, 0, 500, 0, 700, 0, 900, 0]),
        (BOTH.striate(4), 2, [300, 1900, 500, 1700, 700, 1500, 900, 1300]),
        (UP.slice(4, "2 0 ~ 3"), 1, [700, 300, 0, 900]),
        (UP.splice(4, "2@2 [0 1] 3"), 1, [350, 350, 350, 350, 600, 1000, 900, 900]),
        (UP.chop(2).ctl(speed=-1), 1, [500, 300, 900, 700]),
    ],
    ids=repr,
)
def test_the_parts_are_heard_in_their_steps(kit, notes, beats, wanted):
    assert tones(looped(kit, notes, beats, beats), len(wanted)) == wanted


@pytest.mark.parametrize("notes", [UP.loop_at(2), UP.loop_at(2).chop(8), UP.chop(8).loop_at(2)])
def test_loop_at_fits_the_sample_to_so_many_cycles(kit, notes):
    audio = looped(kit, notes, 1, 4)
    assert tones(audio, 8) == [150, 250, 350, 450] * 2
    assert measure.roughness(measure.part(audio, 0.1, 0.45)) < 0.001


@pytest.mark.parametrize(
    ("notes", "controls", "wanted"),
    [
        (UP.ctl(start=0.25, finish=0.75).chop(2), {}, [500, 0, 700, 0]),
        (UP.hurry(2).ctl(speed=1), {"legato": 1}, [300, 500, 300, 500]),
        (UP.hurry(2), {"speed": 1}, [600, 1400, 600, 1400]),
        (UP.chop(2).ctl(begin=0.25), {}, [500, 0, 500, 700]),
    ],
)
def test_a_control_may_go_by_another_programs_name(kit, notes, controls, wanted):
    samples = looped(kit, notes, 1, 1, **controls).samples[:, 0]
    steps = [each[1500:5500] for each in np.split(samples, 4)]
    assert [round(measure.frequency(x), -1) if x.max() > 0.1 else 0 for x in steps] == wanted


def test_a_side_of_jux_with_a_group_of_its_own_is_not_choked(kit):
    audio = looped(kit, BOTH.ctl(cut=1).jux(lambda p: p.rev().ctl(cut=2)), 1, 1)
    assert tones(audio, 4) == [300, 500, 1900, 1700]
    assert tones(audio, 4, 1) == [1900, 1700, 300, 500]


def test_jux_plays_the_parts_backwards_on_the_right(kit):
    audio = looped(kit, UP.chop(4).jux(lambda p: p.rev()), 1, 1)
    assert [tones(audio, 4, side) for side in (0, 1)] == [TONES["up"], TONES["up"][::-1]]


def test_a_stretcher_and_a_plain_sample_take_the_parts_too(kit):
    notes = sc.pattern("x").chop(4).rev()
    stretched = looped(stretcher, notes.loop_at(2), 1, 2, sample=kit["up"])
    assert tones(stretched, 4) == [900, 700, 500, 300]
    assert tones(looped(sc.sample(sc.render(kit["up"], 1)), notes, 1, 1), 4) == [900, 700, 500, 300]


def test_the_example_fits_its_break_to_the_tempo_and_then_cuts_it_up(caplog):
    audio, bar = example("chopped_break", caplog), 4 * 60 / 160

    def treble(number, channel=0):
        """The level in each thirty-second of a bar."""
        samples = measure.part(audio, number * bar, (number + 1) * bar, channel)
        return np.array([measure.rms(x) for x in np.split(measure.band(samples, 4000, 16000), 32)])

    def alike(one, other):
        return np.corrcoef(one, other)[0, 1]

    whole = treble(0)
    assert sorted(np.argsort(whole)[-2:]) == [8, 24], "its snares are on the second and last beats"
    assert alike(treble(4), whole) > 0.98
    assert alike(treble(5), whole.reshape(8, 4)[[0, 1, 2, 0, 2, 5, 6, 6]].ravel()) > 0.85
    assert alike(treble(13, channel=1), np.roll(whole, -8)) > 0.98
