"""The slicer, the auto-pan and the wobble, against clicks that are played on the beats."""

import numpy as np
import pytest
from scipy.signal import hilbert

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.effects import autopan, slicer, wobble
from supercollider_toolkit.session import active

from ..support import measure
from ..support.servers import kill_server, recording
from .rig import through

# An effect starts on a block, of 1.3 ms, and a note on its frame.
CLOSE = 0.001


@sc.defsynth
def steady(out=0):
    ug.Out.ar(out, ug.DC.ar(0.5))


@sc.defsynth
def click():
    return [0, ug.Impulse.ar(0) * 0.4 + ug.Line.kr(0, 0, 0.01, done_action=2)]


def openings(samples):
    is_open = samples > 0.25
    return np.flatnonzero(is_open[1:] & ~is_open[:-1]) / 48000


def misses(audio, since=0):
    """How late each opening on the left is for the nearest click on the right."""
    opened, clicks = (openings(audio.samples[:, side]) for side in (0, 1))
    opened = opened[(opened > max(since, clicks[0] - 0.01)) & (opened < clicks[-1] + 0.01)]
    return opened - clicks[np.abs(opened[:, None] - clicks).argmin(axis=1)]


def clicks(count, apart=0.25):
    for index in range(count):
        with sc.at(sc.now() + index * apart):
            click()


def test_a_slicer_opens_on_the_beat_whenever_it_began_and_whatever_the_tempo_does(engine):
    def piece():
        sc.bpm(131)
        clicks(64)
        sc.sleep(0.4321)
        with sc.fx(slicer):
            steady(dur=16)
        for bpm, over in ((97, 0), (180, 4), (70, 0), (150, 2)):
            sc.sleep(2.1)
            sc.bpm(bpm, over=over)
            sc.sleep(over / 2)

    late = misses(sc.render(piece, engine=engine))
    assert len(late) == 62
    assert np.abs(late).max() < CLOSE


def test_a_slicer_that_is_made_for_one_note_is_in_step_from_its_first_frame():
    starts = [0, 1.1, 2.3, 3.55, 4.8]

    def piece():
        clicks(12, 0.5)
        for beat in starts:
            with sc.at(beat), sc.fx(slicer, beats=0.5):
                steady(dur=0.6)

    heard = sc.render(piece)
    levels = [measure.part(heard, beat + 0.002, beat + 0.01) for beat in starts]
    assert np.abs(np.transpose(levels) - [0.5, 0.5, 0, 0.5, 0]).max() < 1e-3
    assert openings(heard.samples[:, 0]) == pytest.approx(
        [0.5, 1.1, 1.5, 2.5, 3.55, 4, 5], abs=0.0015
    )


def test_it_is_in_step_where_the_beat_that_it_is_told_wraps():
    def piece():
        active.current().timeline.tempo.skip(0.01, 40_318, 120)
        sc.sleep(40_318)
        clicks(12, 1 / 3)
        sc.sleep(0.3)
        with sc.fx(slicer, beats=1 / 3):
            steady(dur=4)
        sc.sleep(2.5)
        sc.bpm(100)

    assert len(late := misses(sc.render(piece))) == 11
    assert np.abs(late).max() < 2 * CLOSE


def test_a_new_length_is_in_step_at_once_and_a_ramp_glides_and_then_is():
    def piece():
        sc.bpm(600)
        sc.sleep(40)
        sc.bpm(120)
        clicks(128, 0.125)
        with sc.fx(slicer, beats=1) as unit:
            steady(dur=16)
        sc.sleep(1.7)
        unit.ctl(beats=0.5)
        sc.sleep(2.3)
        unit.ctl(beats=0.125, over=8)

    heard = sc.render(piece, sample_rate=48000)
    opened = 2 * (openings(heard.samples[:, 0]) - 4)
    assert opened[(opened > 0.1) & (opened < 3.9)] == pytest.approx(
        [1, 1.7, 2, 2.5, 3, 3.5], abs=0.005
    )
    gaps = np.diff(opened[(opened > 3.9) & (opened < 12)])
    assert (np.diff(gaps) < 0).all()
    assert (gaps[0], gaps[-1]) == pytest.approx((0.48, 0.127), rel=0.03)
    assert np.abs(misses(heard, since=10.5)).max() < CLOSE


@pytest.mark.parametrize(
    ("shape", "wanted"),
    [
        ("sine", lambda turn: 0.5 - 0.5 * np.cos(2 * np.pi * turn)),
        ("triangle", lambda turn: 1 - abs(1 - 2 * turn)),
        ("up", lambda turn: turn),
        ("down", lambda turn: 1 - turn),
        ("square", lambda turn: turn < 0.3),
    ],
)
def test_the_slicers_shapes_depth_width_and_offset(shape, wanted):
    controls = {"beats": 0.5, "depth": 0.8, "pulse_width": 0.3, "phase_offset": 0.25}
    heard = through(slicer, np.ones(60000, np.float32), 1.1, shape=shape, **controls)[:, 1]
    seconds = np.arange(0.0125, 1, 0.025)
    turn = (2 * seconds + 0.25) % 1
    assert heard[(seconds * 48000).astype(int)] == pytest.approx(0.2 + 0.8 * wanted(turn), abs=0.01)


@pytest.mark.parametrize("width", [0, 1])
def test_at_the_ends_of_its_width_it_is_shut_or_open_throughout(width):
    heard = through(slicer, np.ones(60000, np.float32), 1, pulse_width=width)
    assert heard[480:] == pytest.approx(width, abs=1e-4)


def test_an_autopan_is_left_on_the_beat_and_keeps_the_power(engine):
    def piece():
        sc.bpm(120)
        sc.sleep(0.7)
        with sc.fx(autopan, beats=2):
            sc.sample(np.ones(96000, np.float32), 48000)()

    heard = sc.render(piece, 2, engine=engine).samples[19200:]
    place = np.arctan2(heard[:, 1], heard[:, 0]) / (np.pi / 2)
    seconds = 0.4 + np.arange(len(heard)) / 48000
    assert place == pytest.approx(0.5 - 0.5 * np.cos(2 * np.pi * seconds), abs=0.005)
    assert np.square(heard).sum(axis=1) == pytest.approx(2, abs=0.01)


def test_a_wobbles_cutoff_goes_by_octaves_and_is_lowest_on_the_beat(engine):
    def piece():
        sc.bpm(120)
        sc.sleep(0.3)
        with sc.fx(wobble, beats=1, cutoff_min=200, cutoff_max=3200, resonance=0):
            sc.sample(measure.sine(4000, 2), 48000)()

    level = np.abs(hilbert(sc.render(piece, 1.5, engine=engine).samples[:, 0]))[14400:62400] / 0.5
    cutoff = 200 * 16 ** (0.5 - 0.5 * np.cos(4 * np.pi * (0.3 + np.arange(48000) / 48000)))
    ratio = np.tan(np.pi * 4000 / 48000) / np.tan(np.pi * cutoff / 48000)
    assert np.abs(20 * np.log10(level * np.sqrt(1 + ratio**4))).max() < 1


def test_the_copy_for_further_outputs_is_in_step_too():
    def piece():
        with sc.fx(slicer):
            steady(dur=2)
            sc.sleep(0.65)
            steady(dur=1, out=2)

    assert openings(sc.render(piece, 1.6, channels=4).samples[:, 2]) == pytest.approx(
        [0.75, 1, 1.25, 1.5], abs=CLOSE
    )


def test_live_it_is_in_step_through_a_change_of_tempo_and_on_a_new_server(roomy, tmp_path):
    sc.bpm(131)

    @sc.loop(quant=0.25)
    def ticks():
        click()
        yield 0.25

    with sc.fx(slicer):
        steady()
    sc.sleep(1)
    with recording(roomy, tmp_path) as take:
        sc.bpm(97, over=1)
        take.wait(1.5)
    assert len(late := misses(take.audio, since=0.3)) > 10
    assert np.abs(late).max() < 2 * CLOSE

    kill_server(roomy)
    sc.sleep(2)
    (tmp_path / "after").mkdir()
    with recording(roomy, tmp_path / "after") as take:
        take.wait(0.5)
    assert len(late := misses(take.audio, since=0.3)) > 5
    assert np.abs(late).max() < 3 * CLOSE
