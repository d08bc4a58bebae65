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
