"""The correction as the server runs it, against the paper's formulas."""

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.effects import autotune
from supercollider_toolkit.errors import GraphError, UsageError
from supercollider_toolkit.instruments import correct_pitch, in_tune, pluck, voice

from ...support import measure
from ...support.pitches import hertz, tuning_and_decay
from ...support.servers import recording, synths_playing, wait_until

CENT = 0.01
BLOCK = 64 / 48000


def elastic(x, x0):
    gamma = np.log((1 - x0) / (1 + x0))
    return np.log((np.exp(2 * gamma) - 1) * (x + 1) / 2 + 1) / gamma - 1 if gamma else x


def extended(x, z):
    return 2.0 ** (z - 1) * np.sign(x) * np.abs(x) ** z


def during(trace, start, stop=np.inf):
    span = (trace.times >= start) & (trace.times < stop)
    return trace.played[span], trace.corrected[span]


def largest_step(trace):
    """Of the correction itself, from one block to the next."""
    return np.abs(np.diff(trace.corrected - trace.played)).max()


def simulated_playing(least_move=0, seed=0, count=60, length=0.7):
    """Notes that miss by 18 cents or so, with a slide into each and a tremor of the hand."""
    luck = np.random.default_rng(seed)
    targets = np.array([60, 62, 64, 65, 67])[luck.integers(least_move, 5, count).cumsum() % 5]
    notes = targets + luck.normal(0, 0.18, count).clip(-0.45, 0.45)
    times = np.arange(0, count * length, 0.005)
    corners = (np.arange(count)[:, None] * length + [0.1, length]).ravel()
    tremor = 0.012 * np.sin(2 * np.pi * 8 * times) + 0.008 * np.sin(2 * np.pi * 1.3 * times)
    return np.column_stack([times, np.interp(times, corners, notes.repeat(2)) + tremor]), targets


def held_notes(trace, count=60, length=0.7):
    spans = (during(trace, (index + 0.75) * length, (index + 1) * length) for index in range(count))
    return np.array([np.mean(span, axis=1) for span in spans]).T


def gestures():
    """A vibrato of 50 cents at 5.5 Hz, one of 20 cents at 5 Hz, and two glissandos."""
    times = np.arange(0, 3, 0.002)
    notes = {
        "wide vibrato": 60.2 + 0.5 * np.sin(2 * np.pi * 5.5 * times),
        "narrow vibrato": 60.2 + 0.2 * np.sin(2 * np.pi * 5 * times),
        "glissando, 1.5 semitones/s": 60 + 1.5 * times,
        "glissando, 0.7 semitones/s": 60 + 0.7 * times,
    }
    return {name: np.column_stack([times, each]) for name, each in notes.items()}


@pytest.mark.parametrize("x0", [-0.45, -0.2, 0, 0.003, 0.3])
def test_the_elastic_function_follows_its_formula_until_a_neighbour(x0, engine):
    points = [(0, x0), (0.5, x0), (0.8, -0.97), (1.3, 0.97), (1.5, 0), (1.8, 1.3), (2.2, -0.5)]
    trace = sc.trace_correction(np.add(points, (0, 64)), engine=engine)
    played, corrected = during(trace, 0.35, 1.72)
    assert np.abs(corrected - 64 - elastic(played - 64, x0)).max() < 0.05 * CENT
    for span in ((0, 0.245), (1.735,)):
        assert np.allclose(*during(trace, *span), atol=1e-5, rtol=0)
    assert largest_step(trace) < CENT


@pytest.mark.parametrize("z", [1, 2, 4.5, None])
def test_the_extended_function_follows_its_formula_until_it_leaves_the_interval(z, engine):
    points = [(0, 0.2), (0.5, 0.2), (0.8, -0.04), (1.3, 0.45), (1.4, 0.45), (1.7, 0.9)]
    trace = sc.trace_correction(np.add(points, (0, 57)), "extended", "B", exponent=z, engine=engine)
    played, corrected = during(trace, 0.35, 1.4)
    assert np.abs(corrected - 57 - extended(played - 57, z or 12)).max() < 0.05 * CENT
    assert np.allclose(*during(trace, 1.5, 1.65), atol=1e-5, rtol=0)
    assert largest_step(trace) < CENT


@pytest.mark.parametrize(
    ("settings", "start", "length"),
    [
        ({"preset": "A"}, 0.1, 0.08),
        ({"preset": "b"}, 0.25, 0.08),
        ({"critical_time": 0.6, "transition": 0.3}, 0.6, 0.3),
    ],
)
def test_it_takes_hold_after_the_critical_time_and_over_the_transition(settings, start, length):
    trace = sc.trace_correction([(0, 60.4), (1, 60.4)], **settings)
    wanted = np.interp(trace.times + BLOCK, [start - BLOCK, start + length - BLOCK], [60.4, 60])
    assert np.abs(trace.corrected - wanted).max() < 1.5 * 0.4 * BLOCK / length


def test_each_new_rest_is_tuned_anew_without_a_jump():
    rests = [60.3, 60.1, 60.8, 60.45, 59.6]
    points = [(index + part, note) for index, note in enumerate(rests) for part in (0.2, 1)]
    trace = sc.trace_correction(points)
    for index, note in enumerate(rests):
        assert np.abs(during(trace, index + 0.6, index + 1)[1] - round(note)).max() < 0.05 * CENT
    assert largest_step(trace) < 1.5 * CENT


def test_convergence_creeps_to_the_target_at_the_critical_speed(engine):
    trace = sc.trace_correction([(0, 60.4), (1.5, 60.4)], "convergence", engine=engine)
    assert np.abs(trace.corrected - np.maximum(60.4 - 0.4 * trace.times, 60)).max() < 0.2 * CENT
    trace = sc.trace_correction(gestures()["narrow vibrato"], "convergence", engine=engine)
    corrected = during(trace, 2)[1]
    assert corrected.mean() == pytest.approx(60, abs=2 * CENT)
    assert np.ptp(corrected) == pytest.approx(0.4, abs=2 * CENT)


@pytest.mark.parametrize("function", ["elastic", "extended"])
@pytest.mark.parametrize("preset", "ABC")
def test_held_notes_come_out_precise(function, preset):
    # B's interval is too wide to see a move to the same note, and an elastic note keeps its hold.
    points, targets = simulated_playing(least_move=int((function, preset) == ("elastic", "B")))
    played, corrected = held_notes(sc.trace_correction(points, function, preset))
    assert 15 < sc.intonation(played, targets).precision < 20
    assert np.std(corrected - targets) < 3 * CENT
    assert abs(sc.intonation(corrected, targets).accuracy) < 1


@pytest.mark.parametrize("function", ["elastic", "extended"])
def test_preset_c_leaves_vibratos_and_glissandos_alone_and_b_does_not(function):
    for name, points in gestures().items():
        assert np.allclose(*during(sc.trace_correction(points, function), 0), atol=1e-5, rtol=0)
        trace = sc.trace_correction(points, function, "B")
        is_changed = np.abs(trace.corrected - trace.played).max() > 10 * CENT
        assert is_changed == (name != "wide vibrato")


JUST = sc.tuning("just", "d4")


@pytest.mark.parametrize(
    ("settings", "targets"),
    [
        ({"scale": "minor_pentatonic", "root": "a"}, sc.scale("a2", "minor_pentatonic", 4)),
        ({"scale": sc.scale("eb4", "dorian")}, sc.scale("eb2", "dorian", 4)),
        ({"scale": ["c4", "g5"]}, [48, 55, 60, 67, 72, 79, 84]),
        ({"scale": JUST}, [JUST.note(key) for key in range(40, 90)]),
        ({"scale": sc.tuning(13, period=3)}, 60 + np.arange(-20, 20) * 12 * np.log2(3) / 13),
        (
            {"scale": sc.tuning([1 + step / 100 for step in range(101)])},
            [low + 12 * np.log2(1 + step / 100) for low in (48, 60, 72) for step in range(101)],
        ),
    ],
)
def test_targets_come_from_any_scale_or_tuning(settings, targets):
    rests = np.random.default_rng(1).uniform(50, 80, 40)
    points = [((index + part) / 10, note) for index, note in enumerate(rests) for part in (0, 0.99)]
    trace = sc.trace_correction(points, critical_time=0.02, transition=0.02, **settings)
    for index, note in enumerate(rests):
        nearest = min(targets, key=lambda target: abs(target - note))
        assert during(trace, (index + 0.8) / 10)[1][0] == pytest.approx(nearest, abs=0.1 * CENT)


def test_a_keyboard_mapping_offers_only_the_steps_that_it_uses(tmp_path):
    path = tmp_path / "fifths.kbm"
    path.write_text("\n".join("3 0 127 60 60 261.625565 12 0 x 7".split()))
    scale = sc.tuning("just", keyboard=path)
    for played, target in ((62, 60), (65, 67.0196), (83, 84)):
        trace = sc.trace_correction([(0, played), (0.5, played)], scale=scale)
        assert trace.corrected[-1] == pytest.approx(target, abs=0.1 * CENT)


def test_between_unequal_steps_the_elastic_curve_meets_both_neighbours():
    trace = sc.trace_correction([(0, 63.5), (0.5, 63.5), (0.7, 62.01), (1.2, 66)], scale="major")
    played, corrected = during(trace, 0.4, 1.07)
    x = np.interp(played, [62, 64, 65], [-1, 0, 1])
    wanted = np.interp(elastic(x, -0.25), [-1, 0, 1], [62, 64, 65])
    assert np.abs(corrected - wanted).max() < 0.05 * CENT


def test_its_settings_are_live_and_a_synth_may_hold_several_beside_its_own_feedback(engine):
    @sc.defsynth
    def pair(wait=2, kind=0):
        count = ug.LocalIn.kr(1) + 1
        ug.LocalOut.kr(count)
        return [*correct_pitch([60.3, 66.8], kind, critical_time=wait, exponent=2), count]

    def piece():
        playing = pair()
        sc.sleep(0.5)
        playing.ctl(wait=0.1)
        sc.sleep(0.5)
        playing.ctl(kind=1)

    heard = sc.render(piece, 1.5, channels=3, engine=engine).samples[::64]
    wanted = [[60.3, 66.8], [60.3, 66.8], [60, 67], [60.18, 66.92]]
    assert np.allclose(heard[[0, 370, 740, 1100], :2], wanted, atol=1e-3, rtol=0)
    assert np.abs(np.diff(heard[:, :2], axis=0)).max() < CENT
    assert heard[1000, 2] == pytest.approx(1000, abs=2)


def test_a_pitch_that_is_not_a_number_does_no_lasting_harm():
    @sc.defsynth
    def from_silence():
        hz = (ug.Line.kr(0, 1, 0.2) > 0.5) * 445
        return ug.Sanitize.kr(correct_pitch(hz.hz_to_midi()))

    assert sc.render(from_silence, 0.6).samples[-1, 0] == pytest.approx(69, abs=1e-3)


def test_in_tune_stands_between_a_player_and_any_synth(engine):
    def piece():
        ribbon = in_tune("a3", preset="A")
        assert ribbon.controls["note"].high == 127
        pluck(freq=ribbon, decay=10)
        sc.sleep(0.5)
        ribbon.ctl(note=60.7, over=0.1)
        sc.sleep(1)
        ribbon.ctl(scale="major")
        sc.sleep(1)
        ribbon.ctl(correction=0)

    audio = sc.render(piece, 3.5, engine=engine)
    for end, note in ((0.5, 57), (1.5, 61), (2.5, 60), (3.5, 60.7)):
        assert abs(tuning_and_decay(measure.part(audio, end - 0.5, end), hertz(note), 48000)[0]) < 1


def test_it_tunes_on_a_live_server_too(roomy, tmp_path):
    with recording(roomy, tmp_path) as take:
        pluck(freq=in_tune(57.3, preset="A"), decay=1.5, pan=-1)
        with sc.fx(autotune):
            voice(note=64.3, dur=1.5, pan=1)
        wait_until(lambda: synths_playing() > 2)
        wait_until(lambda: synths_playing() <= 2)
    for sound, note in zip(take.audio.samples.T, (57, 64), strict=True):
        held = sound[np.argmax(np.abs(sound) > 0.01) :][28800:57600]
        assert (
            measure.cents(
                measure.frequency(measure.band(held, None, 1.1 * hertz(note))), hertz(note)
            )
            < 2
        )


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"function": "elastik"}, "Did you mean 'elastic'"),
        ({"preset": "D"}, "no preset 'D'. Choose from: A, B, C"),
        ({"interval": 0}, "interval=0 is outside"),
        ({"transition": "slow"}, "transition must be a number"),
        ({"scale": "majr"}, "Did you mean 'major'"),
        ({"scale": []}, "scale must be"),
        ({"scale": 19}, "scale must be"),
        ({"root": "h"}, "'h' is not a note"),
    ],
)
def test_it_says_what_is_wrong(settings, message):
    with pytest.raises(UsageError, match=message):
        sc.trace_correction([(0, 60), (1, 60)], **settings)


def test_outside_a_graph_it_says_where_it_belongs():
    with pytest.raises(GraphError, match="inside a synth's function"):
        correct_pitch(60.2)


@pytest.mark.parametrize("points", [[60, 61], [(0, 60)], [(1, 60), (0, 61)], [(0, "c4"), (1, 60)]])
def test_a_gesture_must_be_points_in_order(points):
    with pytest.raises(UsageError, match="points"):
        sc.trace_correction(points)


def test_the_plot_shows_both_pitches():
    trace = sc.trace_correction([(0, 60.3), (0.5, 60.3)])
    lines = {line.get_label(): line.get_ydata()[-1] for line in trace.plot().axes[0].lines}
    assert lines == pytest.approx({"played": 60.3, "corrected": 60})
