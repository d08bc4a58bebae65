"""Start and stop."""

import pytest

import supercollider_toolkit as sc

from ..support.band import in_phase, metronome, wait_for_beats
from ..support.servers import wait_until


def test_a_peer_stops_the_loops_and_starts_them_on_a_bar_line(session, other):
    band = sc.link(transport=True)
    beats = metronome()
    other.set_playing(True)
    wait_until(lambda: band.is_playing and beats)
    other.set_playing(False)
    wait_until(lambda: not session.scheduler.runs)
    assert repr(band) == "<Link, 1 peer, stopped>"
    beats.clear()
    other.set_playing(True)
    wait_for_beats(beats, 2)
    assert beats[0] % 4 == 0
    wait_until(lambda: in_phase(session, other))


@pytest.mark.parametrize("is_playing", [True, False])
def test_joining_stops_nothing_but_the_next_stop_does(session, other, is_playing):
    other.set_playing(True)
    other.set_playing(is_playing)
    band = sc.link(transport=True)
    beats = metronome()
    other.bpm = 300
    wait_until(lambda: sc.bpm() == 300)
    wait_for_beats(beats, 2)
    if not is_playing:
        other.set_playing(True)
        wait_until(lambda: band.is_playing)
    other.set_playing(False)
    wait_until(lambda: not session.scheduler.runs)


def test_we_start_and_stop_the_peers_but_not_by_quitting(session, other):
    band = sc.link(transport=True)
    beats = metronome()
    band.start()
    wait_until(lambda: other.state().isPlaying() and beats)
    band.stop()
    wait_until(lambda: not (other.state().isPlaying() or session.scheduler.runs))
    beats.clear()
    band.start()
    wait_until(lambda: other.state().isPlaying() and beats)
    assert beats[0] % 4 == 0
    assert other.state().phaseAtTime(other.state().timeForIsPlaying(), 4) > 3.5

    band.stop()
    sc.stop()
    band.start()
    assert not any(each.is_playing for each in sc.loops().values())
    wait_until(lambda: other.state().isPlaying())

    sc.stop()
    sc.sleep(0.5)
    beats = metronome()  # which our own stop, as it comes back from Link, must not end
    wait_until(lambda: not other.state().isPlaying())
    wait_for_beats(beats, 3)
    band.start()
    wait_until(lambda: other.state().isPlaying())
    sc.quit()
    wait_until(lambda: other.link.numPeers() == 0)
    assert other.state().isPlaying()


def test_unless_asked_neither_stops_the_other(session, other):
    band = sc.link()
    beats = metronome()
    for is_playing in (True, False, True):
        other.set_playing(is_playing)
        wait_for_beats(beats, 2)
    sc.stop()
    sc.bpm(200)
    wait_until(lambda: other.bpm == 200)
    assert other.state().isPlaying()
    with pytest.raises(sc.errors.UsageError, match=r"sc.link\(transport=True\)"):
        band.start()
