from functools import partial

import mido
import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.improvise import Improviser
from supercollider_toolkit.instruments import kick, kit, snare
from supercollider_toolkit.runtime.handles import impl

from ..support import measure
from ..support.gestures import cc, click, off, on, organ
from .melodies import JOY


def phrase(notes, start, step=0.2):
    times = [start + step * index for index in range(len(notes))]
    ons = [(time, on(note)) for time, note in zip(times, notes, strict=True)]
    return ons + [(time + 0.8 * step, off(message.note)) for time, message in ons]


def note_at(audio, second):
    hz = measure.frequency(measure.part(audio, second + 0.02, second + 0.12))
    return round(69 + 12 * np.log2(hz / 440))


def test_the_notes_that_it_reports_are_the_ones_heard(engine):
    improviser = Improviser(pitch=2)
    improviser.learn(JOY, beats=len(JOY) / 5)
    audio = sc.render(lambda: improviser.play(organ), 4, engine=engine)
    heard = [note_at(audio, index / 5) for index in range(20)]
    assert heard == [step.symbol + 2 for step in improviser.played[:20]]


def test_a_controllers_chords_lengths_velocities_and_pedal_are_learnt_and_played():
    played = [(0, on(60, 127)), (0.01, on(64, 127)), (0.3, off(60)), (0.3, off(64))]
    played += [(0.5, cc(64, 127)), (0.5, on(69, 32)), (0.55, off(69)), (0.9, cc(64, 0))]
    improviser = Improviser()

    def piece():
        improviser.listen(sc.midi.open())
        sc.sleep(2)
        improviser.play(organ)

    audio = sc.render(piece, 3, midi=played)
    assert improviser.oracle.symbols == [(60, 64), 69]
    for hz in (261.63, 329.63):
        assert measure.partial(measure.part(audio, 2.05, 2.28), hz) == pytest.approx(0.1, rel=0.03)
    assert measure.rms(measure.part(audio, 2.32, 2.49)) == 0
    assert measure.partial(measure.part(audio, 2.7, 2.88), 440) == pytest.approx(0.025, rel=0.03)


def test_it_waits_for_a_phrase_to_end_and_answers_each_one():
    def piece():
        Improviser(sc.midi.open()).play(organ)

    audio = sc.render(piece, 6, midi=phrase([60, 62, 64, 65], 0) + phrase([80, 81, 83, 85], 3))
    assert measure.rms(measure.part(audio, 0, 1.1)) == 0
    assert note_at(audio, 1.2) == 60
    assert [note_at(audio, 4.22 + 0.2 * index) for index in range(3)] == [80, 81, 83]


def test_a_pad_takes_turns_and_is_not_learnt():
    improviser = Improviser(instrument=organ)

    def piece():
        controller = sc.midi.open()
        improviser.listen(controller)
        controller.pad(36, improviser.switch)

    pad = [message for time in (1, 3) for message in phrase([36], time)]
    notes = phrase([60, 62, 64], 0) + phrase([90], 2) + phrase([67], 3.5)
    audio = sc.render(piece, 5, midi=notes + pad)
    assert improviser.oracle.symbols == [60, 62, 64, 67]
    assert note_at(audio, 1) == 60
    assert measure.rms(measure.part(audio, 0, 0.99)) == measure.rms(measure.part(audio, 3.1)) == 0


def test_on_the_clock_every_note_is_on_the_grid_and_freely_it_keeps_its_own_time():
    def times(**options):
        improviser = Improviser()
        improviser.learn([60, 62, 60, 64, 62], beats=5 * 0.3)

        def piece():
            sc.bpm(120)
            sc.sleep(0.1)
            improviser.play(click, **options)

        return np.flatnonzero(sc.render(piece, 2).samples[:, 0] > 0.1) / 48000

    assert times(grid=1 / 4) == pytest.approx(np.arange(1, 16) / 8, abs=1e-4)
    assert times() == pytest.approx(0.05 + 0.3 * np.arange(7), abs=1e-4)


def test_a_knob_turns_a_control_and_a_ramp_takes_its_beats():
    improviser = Improviser()
    improviser.learn([60] * 8, beats=2)

    def piece():
        improviser.play(organ)
        sc.midi.open().knob(3, improviser, "pitch")
        with sc.at(2):
            improviser.ctl(pitch=0, over=1)

    audio = sc.render(piece, 3.5, midi=[(0.6, cc(3, 127))])
    assert [note_at(audio, second) for second in (0.5, 1, 2, 2.5, 3)] == [60, 84, 84, 72, 60]


def test_seeds_repeat_and_voices_on_one_memory_differ():
    def walks(seed, render_seed=0):
        first = Improviser(JOY, seed=seed)
        second = Improviser(first, seed=seed)
        sc.render(lambda: (first.play(click), second.play(click)), 15, seed=render_seed)
        return first.played, second.played

    one, other = walks(1)
    assert len(one) == len(other) == 30
    assert (one, other) == walks(1)
    assert one not in (other, walks(2)[0], walks(1, 1)[0])


def test_names_are_played_on_a_kit():
    improviser = Improviser("bd hh [sn hh] hh")
    assert measure.rms(sc.render(lambda: improviser.play(kit), 4).samples) > 0.01
    with pytest.raises(sc.ToolkitError, match="give play\\(\\) a kit"):
        sc.render(lambda: improviser.play(organ), 1)


def test_a_drum_pads_numbers_are_played_on_the_kit():
    heard = sc.render(lambda: Improviser([36, 38], end=0).play(kit), 0.4).samples
    struck = sc.render(lambda: kick(amp=kick.controls["amp"].default * 100 / 127), 0.4).samples
    assert np.abs(heard).max() > 0.2
    assert measure.error_db(heard[:, 0], struck[:, 0]) < -20


def test_a_function_gets_the_length_and_the_velocity_if_it_asks():
    calls = []
    improviser = Improviser([60, 62], end=0)
    sc.render(
        lambda: improviser.play(lambda note, dur, velocity: calls.append((note, dur, velocity))), 1
    )
    assert calls[0] == (60, pytest.approx(0.45), 100)


def test_an_instrument_that_is_given_controls_keeps_the_velocity_and_the_length():
    audio = sc.render(lambda: Improviser([69]).play(partial(organ, amp=0.5, bright=1)), 0.49)
    assert np.abs(audio.samples).max(axis=0) == pytest.approx([0.5 * 100 / 127, 1], abs=0.01)
    assert not audio.samples[-500:].any()


def test_one_that_has_played_notes_can_go_on_to_sound():
    improviser = Improviser(JOY)
    sc.render(lambda: improviser.play(organ), 0.1)
    improviser.forget()
    improviser.learn(sc.Audio(measure.sine(440, 1), 48000))
    assert note_at(sc.render(improviser.play, 0.5), 0.1) == 69


def test_the_oldest_notes_go_first_and_the_walk_goes_on():
    improviser, notes = Improviser(seconds=2), [40 + index % 50 for index in range(100)]

    def piece():
        improviser.listen(sc.midi.open())
        improviser.play(click)

    sc.render(piece, 22, midi=phrase(notes, 0))
    assert improviser.oracle.symbols == notes[-8:]
    assert len(impl(improviser).memory.oracle.symbols) <= 15
    assert len(improviser.played) > 70
    assert improviser.played[-1].index >= 92


def test_a_mido_file_is_learnt():
    track = mido.MidiTrack([on(60), off(60).copy(time=480), on(36, channel=10)])
    assert Improviser(mido.MidiFile(tracks=[track])).oracle.symbols == [60, "drum 36"]


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda: Improviser(contxt=2), "Did you mean 'context'"),
        (lambda: Improviser(JOY).ctl(rate=0), "outside 0.25 to 4"),
        (lambda: Improviser(3), "learns a sound, a MIDI file"),
        (lambda: Improviser("missing.wav"), "Cannot read missing.wav"),
        (lambda: Improviser("~ ~"), "nothing to learn"),
        (lambda: Improviser(sc.Audio(np.zeros(9600), 48000)), "nothing to learn"),
        (lambda: Improviser(JOY).learn(sc.Audio([0.5], 48000)), "cannot also learn sound"),
        (lambda: Improviser().listen("solo.wav"), "given to learn"),
        (lambda: Improviser().listen(), "Give the render an input"),
        (lambda: Improviser(JOY).play(organ()), "without calling it"),
        (lambda: Improviser(JOY).play(sc.effects.reverb), "plays an instrument, a sample"),
        (lambda: Improviser(JOY).play(lambda n: n), "calls a function with note="),
        (lambda: Improviser(JOY).play({"sn": snare}), "none of the notes.* 55, 60"),
        (lambda: Improviser(sc.Audio(measure.sine(440, 1), 48000), instrument=organ), "no instr"),
    ],
)
def test_a_mistake_is_named(mistake, message):
    with pytest.raises(sc.ToolkitError, match=message):
        sc.render(mistake, 1)


@pytest.mark.parametrize("mode", ["trigger", "toggle"])
def test_a_pad_starts_and_stops_one_that_has_nothing_to_listen_to(mode):
    def piece():
        sc.midi.open().pad(36, Improviser(JOY, instrument=organ).switch, mode=mode)

    audio = sc.render(piece, 4, midi=phrase([36, 36], 1, step=1.2))
    levels = [measure.rms(measure.part(audio, at, at + 0.8)) for at in (0, 1.1, 3.1)]
    assert [level > 0.01 for level in levels] == [False, True, False]


def test_a_kits_names_may_be_those_of_notes():
    improviser = Improviser("a b a b")
    audio = sc.render(lambda: improviser.play({"a": partial(click, amp=0.5), "b": click}), 3.5)
    assert np.count_nonzero(audio.samples[:, 0]) == 4
