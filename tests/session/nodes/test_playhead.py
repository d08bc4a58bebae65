import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.errors import ControlError
from supercollider_toolkit.instruments import player, stretcher

from ...support import measure, scenes

BAR = sc.Audio(scenes.hits([0, 0.45, 0.9, 1.35], 1.8), 48000)


def beats_heard(piece, seconds):
    return measure.hit_times(sc.render(piece, seconds).samples[:, 0])


@pytest.mark.parametrize("instrument", [stretcher, player])
def test_a_fitted_loop_keeps_to_the_beat_when_the_tempo_changes(instrument):
    def piece():
        sc.bpm(120)
        instrument(BAR, beats=4)
        sc.sleep(5.5)
        sc.bpm(150)

    wanted = [beat / 2 for beat in range(6)] + [2.95 + 0.4 * beat for beat in range(8)]
    assert beats_heard(piece, 6) == pytest.approx(wanted, abs=1e-3)


def test_beats_can_change_and_a_rate_lets_go_of_the_tempo():
    def piece():
        loop = stretcher(BAR, beats=2)
        sc.sleep(1.25)
        loop.ctl(beats=4)
        sc.sleep(2)
        loop.ctl(rate=1)
        sc.sleep(0.1)
        sc.bpm(200)

    wanted = [0, 0.5, 1, 1.75, 2.75, 3.475, 3.925]
    assert beats_heard(piece, 4) == pytest.approx(wanted, abs=2e-3)


def test_beats_that_are_set_later_loop_the_sample_too():
    assert beats_heard(lambda: stretcher(BAR).ctl(beats=2), 3.9) == pytest.approx(
        [beat / 2 for beat in range(8)], abs=2e-3
    )


def test_a_fit_that_cannot_be_is_refused_or_reported(caplog):
    for controls, message in (
        ({"beats": 0.25}, r"needs a rate of 7\.2"),
        ({"beats": 1, "rate": 4}, r"needs a rate of 7\.2"),
    ):
        with pytest.raises(ControlError, match=message):
            sc.render(lambda controls=controls: stretcher(BAR, **controls), 1)
    sc.render(lambda: (stretcher(BAR, beats=1), sc.sleep(0.5), sc.bpm(300)), 1)
    assert "cannot keep to its 1 beats" in caplog.text


def test_a_playhead_can_set_out_inside_the_servers_first_block():
    def piece():
        sc.sleep(0.0002)
        stretcher(stereo, rate=0.9)

    stereo = sc.Audio(BAR.samples * [1, 1], 48000)
    for _ in range(12):  # what unset memory holds differs from run to run
        assert beats_heard(piece, 0.7) == pytest.approx([0.0002, 0.5002], abs=1e-3)
