"""Buffers and wavetables in a render."""

import gc

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.errors import ControlError, UsageError
from supercollider_toolkit.instruments import granulator, player, psola, stretcher
from supercollider_toolkit.session import active

from ...support import measure

CYCLE = np.sin(2 * np.pi * np.arange(512) / 512)


@sc.defsynth
def dump(buffer=0):
    """Its frames one by one, on the first output."""
    ug.OffsetOut.ar(0, ug.PlayBuf.ar(1, buffer, 1, 1, 0, 0, 2))


@sc.defsynth
def recorder(buffer=0, freq=440):
    ug.RecordBuf.ar(ug.SinOsc.ar(freq) * 0.5, buffer, 0, 1, 0, 1, 0, 1, 2)


@sc.defsynth
def osc(table=0, freq=375):
    ug.Out.ar(0, ug.Osc.ar(table, freq))


def first_channel(piece, frames, **options):
    return sc.render(piece, (frames + 64) / 48000, **options).samples[:frames, 0]


def noise(*shape):
    return np.random.default_rng(0).uniform(-1, 1, shape).astype(np.float32)


@pytest.mark.parametrize("frames", [100, 5000, 300_000])
def test_writes_of_any_size_land_between_the_notes(frames, engine):
    values = noise(frames)

    def piece():
        tape = sc.buffer(frames + 10)
        with sc.at(8):  # written first, and played last
            tape.write([0.5, 2], start=1)
            dump(tape)
        tape.write(values, start=5)
        dump(tape)

    heard = first_channel(piece, 8 * 48000 + 50, engine=engine)
    assert np.array_equal(heard[: frames + 8], np.pad(values, (5, 3)))
    assert np.array_equal(heard[8 * 48000 :], [0, 0.5, 2, 0, 0, *values[:45]])


def test_integers_keep_their_values_and_the_array_is_copied():
    def piece():
        notes = np.array([60, 63, 67, 0])
        steps = sc.buffer(notes)
        notes[1] = 64
        steps.write(notes[1:2], 2)
        notes[:] = 0
        dump(steps)

    assert first_channel(piece, 3).tolist() == [60, 63, 64]


@pytest.mark.parametrize("flags", range(8))
@pytest.mark.parametrize(
    "fill",
    [
        ("sine1", 1, 0.5, 0.3),
        ("sine2", 1, 0.5, 3.5, 0.25),
        ("sine3", 1, 0.5, 1, 4, 0.25, -2),
        ("cheby", 1, 0.5, 0.3, 0.2),
    ],
)
def test_a_fill_is_the_servers_own(fill, flags):
    def piece():
        ours, theirs = (sc.buffer(noise(1024) / 4) for _ in range(2))
        ours.gen(fill[0], flags, fill[1:])
        sc.boot().send("/b_gen", theirs, fill[0], flags, *fill[1:])
        dump(ours)
        sc.sleep(1600 / 48000)
        dump(theirs)

    heard = first_channel(piece, 3200)
    assert np.abs(heard[:1000]).max() > 0.4
    assert heard[:1023] == pytest.approx(heard[1600:2623], abs=1e-5)


def test_it_is_recorded_into_copied_and_normalized():
    def piece():
        tape, copy = sc.buffer(4800), sc.buffer(4800)
        recorder(tape, 1000)
        sc.sleep(0.2)
        copy.gen("copy", 0, tape, 0, -1)
        copy.gen("normalize", 0.9)
        dump(copy)

    heard = first_channel(piece, 14_000)[9600:]
    assert measure.frequency(heard) == pytest.approx(1000, abs=1)
    assert heard.max() == pytest.approx(0.9, abs=1e-3)


@pytest.mark.parametrize("points", [512, 600, 513])
def test_osc_plays_a_cycle_of_any_length(points):
    def wave(phase):
        return 0.5 * np.sin(2 * np.pi * phase) + 0.25 * np.cos(6 * np.pi * phase)

    cycle = wave(np.arange(points) / (512 if points == 513 else points))
    heard = first_channel(lambda: osc(sc.wavetable(cycle)), 4800)
    assert heard == pytest.approx(wave(np.arange(4800) * 375 / 48000), abs=1e-3)


@pytest.mark.parametrize("points", [513, 1024, 1000])
def test_shaper_follows_a_curve_to_both_ends(points):
    def piece():
        curve = sc.wavetable(np.tanh(3 * np.linspace(-1, 1, points)))

        @sc.defsynth
        def shaped():
            source = ug.SinOsc.ar(375)
            ug.Out.ar(0, [ug.Shaper.ar(curve.bufnum, source), source])

        shaped()

    shaped, source = sc.render(piece, 0.05).samples.T
    assert shaped == pytest.approx(np.tanh(3 * source), abs=1e-3)


def test_vosc_moves_through_several_rows_and_a_table_is_rewritten():
    @sc.defsynth
    def morph(first=0, place=0):
        ug.Out.ar(0, ug.VOsc.ar(first + place, 375))

    def piece():
        tables = sc.wavetable([CYCLE, np.tile(CYCLE[::2], 2)])
        for place in (0, 1, 0):
            morph(tables, place, dur=0.1)
            sc.sleep(0.2)
            tables.write_wavetable(np.tile(CYCLE, 3))

    audio = sc.render(piece, 0.6)
    pitches = [measure.frequency(measure.part(audio, at, at + 0.1)) for at in (0, 0.2, 0.4)]
    assert pitches == pytest.approx([375, 750, 1125], abs=1)


def test_one_made_outside_serves_every_render_and_boots_nothing():
    table = sc.buffer(1024)
    table.gen("sine1", 7, 0, 1)

    @sc.defsynth
    def built_in():
        ug.Out.ar(0, ug.Osc.ar(table, 375) + ug.Osc.ar(sc.wavetable(CYCLE / 2), 3000))

    def piece():
        built_in()
        sc.sleep(0.1)
        table.write(np.zeros(1024))

    gc.collect()
    for _ in range(2):
        audio = sc.render(piece, 0.2)
        pitches = [measure.frequency(measure.part(audio, at, at + 0.09)) for at in (0, 0.11)]
        assert pitches == pytest.approx([750, 3000], abs=1)
    assert not active.live_sessions


@pytest.mark.parametrize("instrument", [player, stretcher, granulator])
def test_a_sample_instrument_plays_what_was_recorded(instrument):
    def piece():
        tape = sc.buffer(48000)
        recorder(tape, 660)
        sc.sleep(1)
        instrument(tape)
        tape.free()

    heard = measure.part(sc.render(piece, 2), 1.2, 1.8)
    assert measure.frequency(heard) == pytest.approx(660, abs=3)
    assert measure.rms(heard) > 0.15


def test_a_file_keeps_its_rate_and_an_audio_is_resampled_to_it(tmp_path):
    sc.Audio(np.column_stack([measure.sine(440, 1, 22050)] * 2), 22050).save(tmp_path / "a.wav")

    def piece():
        tape = sc.buffer(tmp_path / "a.wav")
        assert (tape.frames, tape.channels, tape.seconds) == (22050, 2, 1)
        tape.write(sc.Audio(np.column_stack([measure.sine(880, 0.5)] * 2), 48000), 11025)
        player(tape)

    audio = sc.render(piece, 1)
    pitches = [measure.frequency(measure.part(audio, at, at + 0.4)) for at in (0.05, 0.55)]
    assert pitches == pytest.approx([440, 880], abs=1)


def freed():
    made = sc.buffer(8)
    made.free()
    return made


MISTAKES = [
    (lambda: sc.buffer(0), UsageError, "frames must be 1 or more"),
    (lambda: sc.buffer(0.5 + 2**10), UsageError, "frames must be a whole number"),
    (lambda: sc.buffer(2**30, 2), UsageError, r"\(4 GB\) at most"),
    (lambda: sc.buffer([]), UsageError, "at least one frame"),
    (lambda: sc.buffer(None), UsageError, "numbers, .* not None"),
    (lambda: sc.buffer([0, np.nan]), UsageError, "frame 1 is nan"),
    (lambda: sc.buffer(np.zeros((2, 100))), UsageError, r"transpose the array with \.T"),
    (lambda: sc.buffer(np.zeros(8), 2), UsageError, r"reshape\(-1, 2\)"),
    (lambda: sc.buffer(sc.sample(CYCLE)), UsageError, "an Audio or a file, not <Sample"),
    (lambda: sc.buffer(8).write(np.zeros(5), 4), UsageError, "5 frames from frame 4 do not fit"),
    (lambda: sc.buffer(8).write([1], -1), UsageError, "start must be 0 or more"),
    (lambda: sc.buffer(8).write(np.zeros((4, 2))), UsageError, "2 channels, and the buffer has 1"),
    (lambda: sc.buffer(8).gen("sine", 7, 1), UsageError, r"Did you mean 'sine\d'"),
    (lambda: sc.buffer(8).gen("sine1", [1, 0.5]), UsageError, r"'sine1', flags, amplitude"),
    (lambda: sc.buffer(8).gen("sine2", 7, 1), UsageError, "flags, frequency, amplitude"),
    (lambda: sc.buffer(9).gen("sine1", 7, 1), UsageError, "even number of frames"),
    (lambda: sc.buffer(8, 2).gen("sine1", 7, 1), UsageError, "one channel"),
    (lambda: sc.buffer(8).gen("copy", 0), UsageError, "to_frame, source, from_frame, frames"),
    (lambda: sc.buffer(8).gen("copy", 0, sc.buffer(8, 2), 0, -1), UsageError, "channels differ"),
    (lambda: sc.buffer(8).read(), UsageError, "cannot be read in a render"),
    (lambda: sc.buffer(8).index, AttributeError, r"\.number"),
    (lambda: sc.buffer(8).sine1([1]), AttributeError, r"gen\('sine1', flags"),
    (lambda: dump(freed()), UsageError, "has been freed"),
    (lambda: freed().write([1]), UsageError, "has been freed"),
    (lambda: sc.wavetable([1]), UsageError, "two or more values"),
    (lambda: sc.wavetable(np.zeros((64, 2))), UsageError, r"one row .* \(64, 2\)"),
    (lambda: psola(sc.buffer(4800)), ControlError, r"Give it buffer.read\(\)"),
]


@pytest.mark.parametrize(("mistake", "kind", "advice"), MISTAKES)
def test_the_error_says_what_to_write(mistake, kind, advice):
    with pytest.raises(kind, match=advice):
        sc.render(mistake, 0.1)


@pytest.mark.parametrize("declared", [lambda made: made, sc.Control])
def test_a_buffer_as_a_default_starts_no_server_and_is_in_every_render(declared):
    default = declared(sc.buffer(CYCLE))

    @sc.defsynth
    def looped(buffer=default):
        return ug.PlayBuf.ar(1, buffer, loop=1)

    assert active.existing() is None
    for _ in range(2):
        assert sc.render(looped, 0.1).samples[:512, 0] == pytest.approx(CYCLE, abs=1e-5)


@pytest.mark.parametrize("curve", [[-1, -0.8, 0.8, 1], np.sign(np.linspace(-1, 1, 1024))])
def test_a_short_or_stepped_curve_is_not_taken_for_a_cycle(curve):
    table = sc.wavetable(curve)
    shaped = sc.defsynth(lambda: ug.Shaper.ar(table, ug.DC.ar([-1, 1])))
    assert sc.render(shaped, 0.01).samples[-1] == pytest.approx([-1, 1], abs=0.01)
