import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.instruments import hat, open_hat, stretcher

from ...support import measure
from ...support.servers import recording
from ...support.sounds import tone

LOW, HIGH = (sc.Audio(measure.sine(hz, 2, level=0.25), 48000) for hz in (200, 1000))


def levels(audio, start, stop):
    """Of the low tone and the high one, to the nearest twentieth."""
    samples = measure.part(audio, start, stop)
    spectrum = np.abs(np.fft.rfft(samples * np.hanning(len(samples)), 48000)) * 4 / len(samples)
    return [round(20 * spectrum[hz]) / 20 for hz in (200, 1000)]


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(
    "first",
    [
        lambda: sc.sample(LOW)(cut=1),
        lambda: sc.sample(LOW)(cut=1, end=0.9),
        lambda: stretcher(LOW, cut=1),
        lambda: tone(freq=200, cut=1),
    ],
)
def test_a_sound_chokes_the_one_that_is_heard_before_it(first, order):
    def piece():
        for beat, play in [(0, first), (0.5, lambda: sc.sample(HIGH)(cut=1, amp=0))][::order]:
            with sc.at(beat):
                play()

    played = sc.render(piece, 1).samples[:, 0]
    assert measure.rms(played[22800:23900]) == pytest.approx(0.177, abs=0.01)
    assert not played[24800:].any()
    assert measure.roughness(played[20000:]) < 0.002


@pytest.mark.parametrize(("one", "other"), [(1, 2), (0, 0), (1, None), (-1, -1)])
def test_other_numbers_are_left_alone(one, other):
    def piece():
        sc.sample(LOW)(cut=one)
        sc.sleep(0.2)
        sc.sample(HIGH)(cut=other)

    assert levels(sc.render(piece, 1), 0.4, 0.9) == [0.25, 0.25]


def test_a_closed_hat_chokes_an_open_one():
    def tail(cut):
        def piece():
            open_hat(cut=cut)
            sc.sleep(0.05)
            hat(cut=cut, amp=0)

        return measure.rms(measure.part(sc.render(piece, 0.3), 0.07))

    assert tail(0) > 0.003
    assert tail(1) == 0


def test_an_instruments_own_cut_is_its_own():
    @sc.defsynth
    def own(cut=0.0):
        return sc.ugens.K2A.ar(cut)

    audio = sc.render(lambda: (own(cut=0.25), own(cut=0.25)), 0.2)
    assert audio.samples[-1, 0] == pytest.approx(0.5)


def test_live_a_sound_that_is_called_after_a_later_one_has_been_sent(roomy, tmp_path):
    low, high = sc.sample(LOW), sc.sample(HIGH)
    low(amp=0, dur=0)
    with recording(roomy, tmp_path) as take:
        start = sc.now()
        low(cut=1)
        with sc.at(start + 0.3):
            low(cut=1, amp=0.4)
        sc.sleep(0.4)
        with sc.at(start + 0.15):
            high(cut=1)
        sc.sleep(0.5)
    at = np.flatnonzero(take.audio.samples[:, 0])[0] / 48000
    found = [levels(take.audio, at + each + 0.03, at + each + 0.14) for each in (0, 0.15, 0.3)]
    assert found == [[0.25, 0], [0, 0.25], [0.1, 0]]
