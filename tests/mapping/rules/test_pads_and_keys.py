import mido
import numpy as np
import pytest
from pytest import approx

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.instruments import granulator, kick, player, stretcher

from ...support import measure
from ...support.gestures import (
    bend,
    cc,
    click,
    in_turn,
    meter,
    off,
    on,
    organ,
    press,
    readings,
    rpn,
)
from .test_knobs import gain


def played(set_up, *messages, seconds=None):
    seconds = seconds or 0.2 * len(messages) + 0.2
    return sc.render(lambda: set_up(sc.midi.open("MPD218")), seconds, midi=in_turn(*messages))


def levels(set_up, *messages, channel=0):
    return readings(played(set_up, *messages), len(messages), channel=channel)


def notes(audio, step):
    """The MIDI notes that sound in the step after that message, to a tenth of a semitone."""
    samples = measure.part(audio, 0.2 * step + 0.22, 0.2 * step + 0.39)
    spectrum = np.abs(np.fft.rfft(samples * np.blackman(len(samples)), 1 << 19))
    peaks = np.flatnonzero(
        (spectrum[1:-1] > spectrum[:-2]) & (spectrum[1:-1] >= spectrum[2:]) & (spectrum[1:-1] > 20)
    )
    return [round(69 + 12 * np.log2((peak + 1) * 48000 / (1 << 19) / 440), 1) for peak in peaks]


def chords(set_up, *messages):
    audio = played(set_up, *messages)
    return [notes(audio, step) for step in range(len(messages))]


def test_a_pad_plays_on_the_exact_sample_and_velocity_scales_amp(engine):
    def piece():
        sc.swing(1 / 3)  # which a hand does not obey
        sc.midi.open().pad(36, click, amp=0.8)

    hits = [(0.1, on(36, 127, 10)), (0.15, on(37)), (0.2, on(36, 0)), (0.5, on(36, 32))]
    samples = sc.render(piece, 1, midi=hits, engine=engine).samples[:, 0]
    assert np.flatnonzero(samples).tolist() == [4800, 24000]
    assert samples[[4800, 24000]] == approx([0.8, 0.8 * 32 / 127])


def test_a_hit_rings_out_as_if_it_had_been_called():
    by_pad = sc.render(
        lambda: sc.midi.open().pad(36, kick), 0.5, midi=[(0, on(36)), (0.01, off(36))]
    )
    assert np.allclose(by_pad.samples, sc.render(kick, 0.5).samples, atol=1e-6)


@pytest.mark.parametrize(
    ("mode", "expected"),
    [
        (None, [1, 0, 1, 0]),
        ("hold", [1, 0, 1, 0]),
        ("toggle", [1, 1, 0, 0]),
        ("trigger", [1, 1, 2, 2]),
    ],
)
def test_modes(mode, expected):
    values = levels(lambda c: c.pad("pad 1", meter, mode=mode), on(36), off(36), on(36), on(36, 0))
    assert values == approx([0.25 * each for each in expected])


def test_a_toggle_starts_again_after_a_stop_and_after_its_sample_has_run_out():
    def stopping(controller):
        controller.pad(36, meter, mode="toggle")
        sc.sleep(0.3)
        sc.stop()

    assert levels(stopping, on(36), on(36)) == approx([0, 0.25])
    short = sc.sample(np.full(14400, 0.5))
    assert levels(
        lambda c: c.pad(36, short, mode="toggle"), on(36), off(36), on(36), on(36)
    ) == approx([0.5, 0, 0.5, 0])


def test_pressure_of_either_kind_moves_the_pads_that_are_down():
    by_key = mido.Message("polytouch", note=36, value=127)
    values = levels(
        lambda c: c.pad(36, meter, pressure=("level", 0.1, 0.5)),
        on(36),
        press(127),
        press(0),
        by_key,
        by_key.copy(note=37, value=0),
    )
    assert values == approx([0.1, 0.5, 0.1, 0.5, 0.5])


def test_a_bank_of_slices():
    steps = sc.sample(np.repeat([0.1, 0.2, 0.3, 0.4], 9600))
    values = readings(
        played(lambda c: c.pads("B", steps.slices(4)), on(54), on(52), on(55), on(36)), 4
    )
    assert values == approx([0.3, 0.1, 0.4, 0], abs=1e-3)


def test_a_pad_switches_a_loop_on_the_beat():
    def piece():
        sc.bpm(240)

        @sc.loop
        def pulse():
            click()
            yield 1

        sc.midi.open().pad(36, pulse)

    audio = sc.render(piece, 1.6, midi=[(0.3, on(36)), (0.4, off(36)), (1.1, on(36))])
    assert np.flatnonzero(audio.samples[:, 0]) / 48000 == approx([0, 0.25, 1.25, 1.5])


def test_a_pad_or_a_button_calls_a_function():
    calls = []

    def set_up(controller):
        controller.pad(36, lambda: calls.append("hit"))
        controller.pad(37, calls.append, mode="toggle")
        controller.pad("cc 20", calls.append, mode="hold")

    played(set_up, on(36), off(36), on(37), on(37), cc(20, 127), cc(20, 100), cc(20, 0))
    assert calls == ["hit", True, False, True, False]


def test_a_pad_is_learnt():
    assert levels(lambda c: c.learn(meter, level=0.5), on(50), off(50), on(51), on(50)) == approx(
        [0.5, 0, 0, 0.5]
    )


def test_notes_go_through_the_effects_that_they_were_mapped_in_and_the_render_still_ends():
    def piece():
        with sc.fx(gain, by=2):
            sc.midi.open().pad(36, meter)

    audio = sc.render(piece, midi=[(12, on(36)), (12.5, off(36))])
    assert measure.part(audio, 12.1, 12.4) == approx(0.5)
    assert 12.5 <= audio.seconds < 12.6


def test_keys_are_polyphonic_and_a_pad_keeps_its_note():
    def set_up(controller):
        controller.keys(organ)
        controller.pad(72, click)

    heard = chords(set_up, on(60), [on(64), on(67), on(72)], off(64), [on(60, 0), off(67)])
    assert heard == [[60], [60, 64, 67], [60, 67], []]


def test_the_sustain_pedal_and_a_key_struck_again_under_it():
    messages = [
        on(60),
        cc(64, 127),
        [off(60), on(64), off(64)],
        [on(64), off(64), on(67)],
        cc(64, 0),
        off(67),
    ]
    audio = played(lambda c: c.keys(organ), *messages)
    assert [notes(audio, step) for step in range(2, 6)] == [[60, 64], [60, 64, 67], [67], []]
    assert measure.rms(measure.part(audio, 0.82, 0.99)) == approx(0.1 * 1.5**0.5, rel=0.03)


def test_sostenuto_holds_only_what_was_down():
    heard = chords(
        lambda c: c.keys(organ), [on(60), cc(66, 127), on(64)], [off(60), off(64)], cc(66, 0)
    )
    assert heard == [[60, 64], [60], []]


def test_the_voice_limit_takes_the_oldest_and_a_sustained_one_first():
    messages = [on(60), on(62), on(64), [cc(64, 127), off(64), on(65)]]
    assert chords(lambda c: c.keys(organ, voices=2), *messages)[2:] == [[62, 64], [62, 65]]


def test_bend_moves_what_sounds_and_what_follows_by_the_range_that_is_set():
    messages = [on(60), bend(1), on(64), [*rpn(0, 12), bend(-0.5)], cc(121, 0)]
    assert chords(lambda c: c.keys(organ), *messages)[1:] == [[62], [62, 66], [54, 58], [60, 64]]


@pytest.mark.parametrize("announced", [False, True])
def test_mpe(announced):
    messages = [
        [*rpn(6, 15) * announced, on(60, channel=2), on(72, channel=3)],
        bend(1 / 48, 2),
        bend(1, 1),
        press(127, 3),
        [cc(64, 127, 1), off(60, 2), bend(0, 2)],
        [cc(64, 0, 1), off(72, 3)],
    ]
    audio = played(lambda c: c.keys(organ, mpe=not announced, pressure="bright"), *messages)
    assert [notes(audio, step) for step in (1, 2, 4, 5)] == [[61, 72], [63, 74], [63, 74], []]
    assert readings(audio, 4, channel=1) == approx([0, 0, 0, 1])


def test_splits_tunings_and_samples():
    def set_up(controller):
        controller.keys(organ, tuning=sc.tuning(24, root=60))
        controller.keys(
            sc.sample(measure.sine(440, 2, level=0.1)), notes=(0, "b3"), root=69, transpose=12
        )

    tuned = sc.tuning(24, root=60).note(63)
    assert chords(set_up, on(63), on(45))[1] == [57, round(tuned, 1)]


@pytest.mark.parametrize("ending", [cc(123, 0), cc(120, 0), mido.Message("reset")])
def test_a_panic_ends_all_even_under_the_pedal(ending):
    def set_up(controller):
        controller.keys(organ)
        controller.pad(36, organ, note=72)

    assert chords(set_up, [cc(64, 127), on(60), on(36)], ending) == [[60, 72], []]


def test_no_note_hangs_when_its_mapping_is_replaced_or_the_file_ends():
    def replacing(controller):
        controller.keys(organ)
        sc.sleep(0.41)
        controller.keys(organ, transpose=12)

    assert chords(replacing, on(60), on(64), on(67)) == [[60], [], [79]]
    audio = sc.render(lambda: sc.midi.open().keys(organ), midi=[(0, on(60))])
    assert audio.seconds == approx(1, abs=0.02)


def test_a_knob_on_the_instruments_amp_is_scaled_by_velocity():
    def set_up(controller):
        controller.keys(meter)
        controller.knob(7, meter, "amp")

    assert levels(set_up, cc(7, 100), on(60, 50))[1] == approx(0.25 * 100 * 50 / 127**2)


def test_handlers_play_in_time_and_their_errors_stop_nothing(caplog):
    types = []

    def piece():
        controller = sc.midi.open()
        controller.on("any", lambda message: types.append(message.type))

        @controller.on("note_on")
        def broken(message):
            raise KeyError("oh")

        @controller.on("note_on")
        def echo(message):
            sc.sleep(0.5)
            click(amp=message.note / 100)

    with pytest.warns(sc.errors.ToolkitWarning, match="raise KeyError"):
        audio = sc.render(piece, 1, midi=in_turn(on(60), on(70), on(70, 0), step=0.1))
    assert audio.samples[[28800, 33600], 0] == approx([0.6, 0.7])
    assert types == ["note_on", "note_on", "note_off"]
    (record,) = caplog.records
    assert 'raise KeyError("oh")' in record.message


def test_a_cell_that_is_run_again_replaces_its_handler():
    calls = []

    def piece():
        for number in (1, 2):
            exec(
                f"@c.on('cc')\ndef turn(m): calls.append({number})",
                {"c": sc.midi.open(), "calls": calls},
            )
        for name in "ab":
            sc.midi.open().on("cc", lambda message, name=name: calls.append(name))

    sc.render(piece, 0.3, midi=in_turn(cc(1, 1)))
    assert calls == [2, "a", "b"]


def test_a_loop_sees_what_a_handler_has_set():
    def piece():
        state = {"amp": 0.1}
        sc.midi.open().on("control_change", lambda message: state.update(amp=message.value / 100))

        @sc.loop
        def pulse():
            click(**state)
            yield 0.25

    samples = sc.render(piece, 0.8, midi=[(0.3, cc(1, 50))]).samples[:, 0]
    assert samples[np.flatnonzero(samples)] == approx([0.1, 0.1, 0.5, 0.5])


def define_as_a_hit():
    def changing(amp=0.5):
        ug.Line.kr(0, 0, 0.3, done_action=2)
        return ug.K2A.ar(amp)

    return sc.defsynth(changing)


def define_with_a_gate():
    def changing(amp=0.25, gate=1):
        return ug.K2A.ar(amp * ug.Linen.kr(gate, 0.001, 1, 0.001, 2))

    return sc.defsynth(changing)


@pytest.mark.parametrize("play", [lambda it, sound: it.pad(60, sound), lambda it, x: it.keys(x)])
@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        (define_as_a_hit, define_with_a_gate, [0.25, 0, 0]),
        (define_with_a_gate, define_as_a_hit, [0.5, 0.5, 0]),
    ],
)
def test_an_instrument_that_is_defined_again_is_played_as_it_now_is(play, first, second, expected):
    def piece():
        play(sc.midi.open(), first())
        second()

    audio = sc.render(piece, 0.7, midi=[(0.1, on(60)), (0.2, off(60))])
    assert audio.samples[[7200, 14400, 28800], 0] == approx(expected)


@pytest.mark.parametrize("instrument", [granulator, stretcher, player])
def test_a_key_ends_the_sample_that_it_plays_and_a_pad_leaves_it(instrument):
    def set_up(controller):
        controller.keys(instrument, sample=measure.sine(440, 5))
        controller.pad(36, instrument, sample=measure.sine(880, 5))

    audio = played(set_up, on(60), off(60), [], on(36), off(36), [])
    assert [69 in notes(audio, 0), notes(audio, 2), 81 in notes(audio, 5)] == [True, [], True]


def test_what_is_triggered_and_never_ends_is_bounded_and_obeys_a_panic():
    def set_up(controller):
        controller.pad(36, meter, mode="trigger", level=0.01)

    hit = [on(36), off(36)]
    assert levels(set_up, hit * 2, hit * 50, cc(123, 0)) == approx([0.02, 0.32, 0], abs=1e-5)


def test_no_note_hangs_when_what_would_end_it_is_mapped_meanwhile():
    def set_up(controller):
        controller.keys(meter)
        controller.pad(36, meter)
        sc.sleep(0.3)
        controller.knob("sustain", meter, "ratio")
        controller.pad(36, click, channel=1)

    down, up = [cc(64, 127), on(60), off(60), on(36)], [cc(64, 0), off(36)]
    assert levels(set_up, down, up) == approx([0.5, 0])


def test_two_lambdas_that_differ_only_in_their_variables_are_two_handlers():
    first, second = [], []

    def set_up(controller):
        controller.on("note_on", lambda message: first.append(message.note))
        controller.on("note_on", lambda message: second.append(message.note))

    played(set_up, on(60))
    assert first == second == [60]


def test_a_pads_note_and_instrument_can_be_keywords():
    def set_up(controller):
        controller.pad(note=36, instrument=organ)
        controller.pad(37, instrument=organ, note=57)

    assert chords(set_up, on(36), on(37)) == [[69], [57, 69]]


def test_a_path_or_an_audio_will_do_for_a_sample(tmp_path):
    def set_up(controller):
        controller.pad(36, str(tmp_path / "a.wav"), mode="hold")
        controller.keys(sound)

    (sound := sc.Audio(measure.sine(440, 1), 48000)).save(tmp_path / "a.wav")
    assert chords(set_up, on(36), [off(36), on(72)]) == [[69], [81]]
