import pytest

from supercollider_toolkit.music import TempoMap


def test_changes_hold_until_the_next_in_whatever_order_they_were_made():
    tempo = TempoMap()
    tempo.set(8, 30)
    tempo.set(4, 240)
    tempo.set(4, 120)
    for beat, seconds in ((-1, -1), (4, 4), (6, 5), (8, 6), (9, 8)):
        assert tempo.seconds_at(beat) == seconds
        assert tempo.beat_at(seconds) == beat
    assert [tempo.bpm_at(beat) for beat in (3.9, 4, 100)] == [60, 120, 30]


def test_a_ramp_is_the_limit_of_small_steps_and_a_change_cuts_it_short():
    ramped, stepped = TempoMap(), TempoMap()
    ramped.set(8, 200)
    ramped.set(2, 90)
    ramped.set(2, 180, over=9)
    for step in range(6000):
        stepped.set(2 + step / 1000, 90 + (step + 0.5) / 100)
    stepped.set(8, 200)
    for beat in (1, 2, 3.5, 7.9, 8, 20):
        seconds = ramped.seconds_at(beat)
        assert seconds == pytest.approx(stepped.seconds_at(beat), abs=1e-6)
        assert ramped.beat_at(seconds) == pytest.approx(beat)
    assert (ramped.bpm_at(5), ramped.ramp_end(5), ramped.ramp_end(8)) == (120, 8, None)


def test_forgetting_the_past_changes_nothing_after_it():
    tempo = TempoMap()
    for beat in range(100):
        tempo.set(beat, 60 + beat, over=beat % 3)
    before = [tempo.seconds_at(beat) for beat in (50.5, 70, 200)]
    tempo.forget_before(50.5)
    assert [tempo.seconds_at(beat) for beat in (50.5, 70, 200)] == before
    assert len(tempo.changes) < 55
