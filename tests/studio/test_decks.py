import threading

import mido
import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.errors import ControlError, UsageError

from ..support import grooves, measure
from ..support.grooves import click_times, distances
from ..support.servers import kill_server, recording, synths_playing, wait_until
from ..support.sounds import click


def track(bpm, seconds=20, first=0.25, **options):
    return grooves.clicks(grooves.steady(bpm, seconds, first), seconds, **options)


def tone(hz, seconds=12):
    return sc.Audio(measure.sine(hz, seconds), 48000)


def metronome():
    @sc.loop
    def ticks():
        click(pan=1)
        yield 1


def against_the_clock(audio):
    """The deck's clicks, and how far each is from the metronome's."""
    deck, clock = (click_times(channel, audio.sample_rate) for channel in audio.samples.T)
    deck = deck[(deck > clock[0] - 0.1) & (deck < clock[-1] + 0.1)]
    return deck, distances(deck, clock)


def changing_tempos():
    luck = np.random.default_rng(0)
    sc.bpm(124)
    metronome()
    sc.deck(track(117.3, 700, rate=11025), pan=-1)
    for _ in range(70):
        sc.sleep(luck.uniform(10, 30))
        sc.bpm(luck.uniform(100, 145), over=luck.choice([0, 8]))


def test_a_deck_is_on_the_clock_after_ten_minutes_of_tempo_changes():
    heard, errors = against_the_clock(sc.render(changing_tempos, 605, sample_rate=16000))
    assert heard[-1] > 600
    assert np.diff(heard).max() < 0.61
    assert errors.max() < 0.005


def test_it_starts_on_the_next_bar_and_ends_with_its_track(engine):
    def piece():
        sc.bpm(100)
        sc.sleep(1.3)
        assert sc.deck(track(112, 8)).starts_at == 4

    heard = click_times(sc.render(piece, engine=engine).samples[:, 0], 48000)
    assert heard == pytest.approx(0.6 * np.arange(4, 19), abs=0.001)


def test_a_drifting_player_is_straightened():
    def piece():
        sc.bpm(120)
        metronome()
        sc.sleep(1)
        sc.deck(grooves.clicks(grooves.drifting(lambda t: 110 + 5 * np.sin(t / 3), 30), 30), pan=-1)
        sc.sleep(16.5)
        sc.bpm(135, over=12)

    heard, errors = against_the_clock(sc.render(piece, 25))
    assert len(heard) > 45
    assert errors.max() < 0.005


@pytest.mark.parametrize(("bpm", "gap"), [(None, 0.75), (85, 0.375)])
def test_a_far_tempo_plays_in_half_time_unless_it_is_given(bpm, gap):
    audio = sc.render(lambda: (sc.bpm(160), sc.deck(track(85), bpm=bpm)), 5)
    heard = click_times(audio.samples[:, 0], 48000)
    assert heard == pytest.approx(gap * np.arange(len(heard)), abs=0.005)


def test_start_cues_a_later_bar():
    audio = sc.render(lambda: (sc.bpm(120), sc.deck(track(120, 12, first=0), start=7)))
    assert audio.seconds == pytest.approx(4, abs=0.05)


def levels(audio, start):
    samples = measure.part(audio, start - 0.05, start + 0.05)
    return [2 * measure.partial(samples, hz) for hz in (440, 1000, 2000)]


def test_the_crossfader_keeps_the_power_and_takes_a_new_deck():
    def piece():
        sc.bpm(120)
        left, right = sc.deck(tone(440), bpm=110), sc.deck(tone(1000), bpm=130, amp=0.5)
        fader = sc.crossfader(left, right)
        sc.sleep(2)
        fader.ctl(fade=1, over=4)
        sc.sleep(5)
        fader.left = sc.deck(tone(2000), bpm=120)
        right.ctl(amp=1)
        sc.sleep(3)
        fader.ctl(fade=0)

    audio = sc.render(piece, 6)
    wanted = {
        0.5: [1, 0, 0],
        2: [0.707, 0.354, 0],
        3.3: [0, 0.5, 0],
        4.5: [0, 1, 0],
        5.5: [0, 0, 1],
    }
    for second, each in wanted.items():
        assert levels(audio, second) == pytest.approx(each, abs=0.02)
    assert measure.partial(measure.part(audio, 0, 0.05), 1000) < 0.002


def test_wrong_input_is_refused_and_nothing_plays():
    def piece():
        for error, message, call in (
            (UsageError, "No usable beat.*bpm=", lambda: sc.deck(tone(440))),
            (UsageError, "has no bar from start=30", lambda: sc.deck(track(120), start=30)),
            (ControlError, "follows the clock", lambda: sc.deck(track(120), rate=2)),
            (ControlError, "Did you mean 'pitch'", lambda: sc.deck(track(120), pich=2)),
            (ControlError, "amp=-1 is outside", lambda: sc.deck(track(120), amp=-1)),
            (UsageError, "takes what sc.deck returns", lambda: sc.crossfader("song.flac")),
            (ControlError, "fade=2 is outside", lambda: sc.crossfader().ctl(fade=2)),
            (ControlError, "Did you mean 'fade'", lambda: sc.crossfader().ctl(fader=1)),
        ):
            with pytest.raises(error, match=message):
                call()

    assert not sc.render(piece, 1).samples.any()


def recorded(session, folder, beats):
    (folder / "take.wav").unlink(missing_ok=True)
    with recording(session, folder) as take:
        sc.sleep(beats)
    return take.audio


def wait_until_together(session, folder):
    """Two decks are compared, because a busy JACK loses time and so moves a metronome."""

    def are_together():
        left, right = (
            click_times(channel, 48000) for channel in recorded(session, folder, 3).samples.T
        )
        return min(len(left), len(right)) > 3 and distances(left[1:-1], right).max() < 0.005

    wait_until(are_together, 150)


@pytest.mark.parametrize("stall", [0.5, 1.5])
def test_live_a_deck_that_starts_late_catches_up(stall, live, tmp_path):
    sc.bpm(200)
    songs = [sc.sample(track(bpm, 240, rate=16000)) for bpm in (180, 170)]
    sc.deck(songs[0], pan=-1)
    with sc.at(sc.now() + 6):
        second = sc.deck(songs[1], pan=1)
    sc.bpm(220, over=4)
    too_late = live.tempo.seconds_at(second.starts_at) + 0.1
    wait_until(lambda: live.clock() > too_late - stall)
    with live.dispatcher.dispatching:
        wait_until(lambda: live.clock() > too_late)
    wait_until_together(live, tmp_path)


def test_on_a_new_server_it_comes_back_on_the_beat(live, tmp_path):
    sc.bpm(200)
    song = sc.sample(track(180, 240, rate=16000))
    sc.crossfader(None, sc.deck(song, pan=-1), fade=1)
    wait_until(lambda: synths_playing() == 3)
    kill_server(live)
    sc.deck(song, pan=1)
    wait_until_together(live, tmp_path)


def test_a_knob_can_move_the_fader_from_its_own_thread(live, tmp_path):
    sc.bpm(240)
    left, right = (sc.deck(tone(hz, 60), bpm=240, method="wsola") for hz in (440, 1000))
    fader = sc.crossfader(left, right)
    assert (fader.controls["fade"].low, fader.controls["fade"].high) == (0, 1)
    assert set(left.controls) == {"amp", "pitch", "pan", "out"}
    wait_until(lambda: synths_playing() == 5)
    knob = threading.Thread(target=lambda: [fader.ctl(fade=n / 500) for n in range(501)])
    knob.start()
    knob.join()

    def is_all_right():
        audio = recorded(live, tmp_path, 0)
        return levels(audio, audio.seconds - 0.1) == pytest.approx([0, 1, 0], abs=0.1)

    wait_until(is_all_right)


def test_a_deck_that_is_let_go_leaves_nothing_on_the_server(live):
    sc.bpm(240)
    fader = sc.crossfader(sc.deck(track(180, 60)))
    wait_until(lambda: synths_playing() == 3)
    fader.left = None
    del fader
    wait_until(lambda: synths_playing() == 0)


@pytest.mark.parametrize("smooth", [0, 0.04])
def test_a_knob_turns_a_deck_and_outlives_its_track(smooth):
    def piece():
        deck = sc.deck(tone(440, 2), bpm=60)
        sc.midi.open("any").knob(1, deck, "pitch", 0, 12, smooth=smooth)

    turns = [(0.2, 127), (3, 0)]
    midi = [(at, mido.Message("control_change", control=1, value=value)) for at, value in turns]
    heard = sc.render(piece, 3.5, midi=midi).samples[:, 0]
    assert np.abs(np.fft.rfft(heard[24000:48000])).argmax() * 2 == pytest.approx(880, abs=2)
    assert not heard[-24000:].any()
