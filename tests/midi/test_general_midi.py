"""What a MIDI file's controllers and system-exclusive messages do to its sound."""

import random
import subprocess
import sys

import mido
import numpy as np
import pytest
from pytest import approx

import supercollider_toolkit as sc
from supercollider_toolkit.midi.general_midi import DRUMS

from ..support import measure
from ..support.gestures import bend, cc, off, on, organ, rpn
from ..support.servers import recording, synths_playing, wait_until
from .test_files import made, on_organ


def sysex(text):
    return mido.Message("sysex", data=bytes.fromhex(text))


def gs(text):
    return sysex(f"41 10 42 12 {text} {-sum(bytes.fromhex(text)) % 128:02x}")


def xg(text):
    return sysex(f"43 10 4c {text}")


def program(number, channel=1):
    return mido.Message("program_change", program=number, channel=channel - 1)


GM_ON, GS_RESET, XG_ON = sysex("7e 7f 09 01"), gs("40 00 7f 00"), xg("00 00 7e 00")


def after(messages, note=69, channel=1, beats=1):
    notes = [(0, on(note, 127, channel)), (beats, off(note, channel))]
    return made([*((0, each) for each in messages), *notes])


def during(messages):
    return made([(0, on(69)), *((0.1, each) for each in messages), (1, off(69))])


def semitones(audio, start=0.1, stop=0.45):
    return 12 * np.log2(measure.frequency(measure.part(audio, start, stop)) / 440)


def level(audio, start=0.1, stop=0.45):
    """As a share of the organ's at the usual volume."""
    return measure.rms(measure.part(audio, start, stop)) * 2**0.5 / (0.1 * (100 / 127) ** 2)


TUNINGS = {
    "coarse": (rpn(2, 71), 7),
    "fine": (rpn(1, 96), 0.5),
    "fine, with its low bits": (rpn(1, 31, 127), -0.5),
    "both, and a bend": ([*rpn(2, 52), *rpn(1, 80), bend(1)], -9.75),
    "another channel's": (rpn(2, 71, channel=2), 0),
    "an NRPN": ([*rpn(2, 65), cc(99, 0), cc(98, 2), cc(6, 80)], 1),
    "no parameter": ([*rpn(2, 65), cc(101, 127), cc(100, 127), cc(6, 80)], 1),
    "increments": ([*rpn(2, 64), cc(96, 0), cc(96, 0), cc(96, 0), cc(97, 0)], 2),
    "increments of the bend's range": ([*rpn(0, 1, 90), *[cc(96, 0)] * 30, bend(1)], 2.2),
    "a reset of the controllers": ([*rpn(2, 66), bend(1), cc(121, 0), cc(6, 80)], 2),
    "master coarse": ([sysex("7f 7f 04 04 00 3b")], -5),
    "master fine": ([sysex("7f 7f 04 03 00 60"), *rpn(2, 65)], 1.5),
    "a scale": ([sysex("7e 7f 08 08 00 00 01" + " 40" * 9 + " 22 40 40")], -0.3),
    "a fine scale": ([sysex("7f 7f 08 09 00 00 01" + " 40 00" * 9 + " 60 00" * 3)], 0.5),
    "another channel's scale": ([sysex("7e 7f 08 08 00 00 02" + " 22" * 12)], 0),
    "GS": ([gs("40 00 00 00 04 0c 08"), gs("40 00 05 42"), gs("40 11 16 41")], 3.2),
    "GS scale": ([gs("40 11 49 54")], 0.2),
    "XG": ([xg("00 00 00 00 03 03 08"), xg("00 00 06 43"), xg("08 00 08 41")], 3.8),
    "a message that is cut short": ([sysex("7f 7f 04 04"), sysex("41 10 42 12"), sysex("")], 0),
}


@pytest.mark.parametrize("song", [after, during])
@pytest.mark.parametrize("name", TUNINGS)
def test_tuning(name, song):
    messages, expected = TUNINGS[name]
    assert semitones(on_organ(song(messages))) == approx(expected, abs=0.005)


@pytest.mark.parametrize("song", [after, during])
@pytest.mark.parametrize(
    ("messages", "expected"),
    [
        ([sysex("7f 7f 04 01 00 40")], (64 / 127) ** 2),
        ([sysex("7f 7f 04 01 7f 7f")], 1),
        ([sysex("7f 10 04 01 00 00")], 0),
        ([gs("40 00 04 40")], (64 / 127) ** 2),
        ([xg("00 00 04 20")], (32 / 127) ** 2),
        ([cc(7, 50), cc(11, 10), cc(121, 0)], 0.25),
    ],
)
def test_volume(messages, expected, song):
    assert level(on_organ(song(messages))) == approx(expected, abs=0.005)


@pytest.mark.parametrize("reset", [GM_ON, sysex("7e 7f 09 03"), GS_RESET, XG_ON])
def test_a_reset_undoes_everything(reset):
    changes = [*rpn(2, 70), *rpn(0, 12), cc(7, 9), cc(1, 127), cc(64, 127), cc(67, 127), cc(0, 120)]
    changes += [cc(91, 127), program(40), sysex("7f 7f 04 01 00 10"), sysex("7f 7f 04 04 00 30")]
    plain, audio = on_organ(after([bend(1)])), on_organ(after([*changes, reset, bend(1)]))
    assert audio.seconds == approx(plain.seconds, abs=0.01)
    assert measure.part(audio, 0, 0.5) == approx(measure.part(plain, 0, 0.5), abs=1e-6)


@pytest.mark.parametrize(
    ("messages", "channel", "is_drum"),
    [
        ([cc(0, 120), cc(32, 0), program(0)], 1, True),
        ([XG_ON, cc(0, 127), program(0)], 1, True),
        ([GS_RESET, cc(0, 127), program(0)], 1, False),
        ([cc(0, 120), program(0), cc(0, 0), program(0)], 1, False),
        ([cc(0, 121, 10), program(0, 10)], 10, False),
        ([cc(0, 0, 10), program(0, 10)], 10, True),
        ([gs("40 11 15 02"), cc(0, 0), program(0)], 1, True),
        ([gs("40 1a 15 01")], 11, True),
        ([gs("40 10 15 00")], 10, False),
        ([gs("40 10 15 00"), GS_RESET], 10, True),
        ([xg("08 02 07 02")], 3, True),
        ([*rpn(2, 70, channel=10)], 10, True),
    ],
)
def test_which_channels_play_drums(messages, channel, is_drum):
    expected = on_organ(after([], 36, 10 if is_drum else 1))
    audio = on_organ(after(messages, 36, channel))
    assert np.array_equal(audio.samples, expected.samples)


def test_a_channel_that_is_given_its_instrument_keeps_it():
    song = after([cc(0, 120), program(0)])
    assert semitones(on_organ(song, drums=False)) == approx(0, abs=0.01)
    assert not sc.render(lambda: sc.midi.play(song, {1: None})).samples.any()


def pitches(audio, start, stop):
    """The semitones from 440 Hz of each period, and the times of those."""
    sound = measure.band(measure.part(audio, start - 0.1, stop + 0.1), 300, 600)[4800:-4800]
    rising = np.flatnonzero((sound[:-1] < 0) & (sound[1:] >= 0))
    times = (rising + sound[rising] / (sound[rising] - sound[rising + 1])) / 48000
    return 12 * np.log2(1 / np.diff(times) / 440), times[1:]


@pytest.mark.parametrize("sync", [False, True])
@pytest.mark.parametrize(
    ("messages", "depth"),
    [
        ([cc(1, 127)], 0.5),
        ([cc(1, 64)], 0.25),
        ([*rpn(5, 2), cc(1, 127)], 2),
        ([cc(1, 127, 2)], 0),
        ([cc(1, 127), cc(121, 0)], 0),
    ],
)
def test_the_modulation_wheel_gives_a_vibrato_until_it_is_down(messages, depth, sync):
    events = [(0, on(69)), *((0, each) for each in messages), (3.1, cc(1, 0)), (5, off(69))]

    def piece():
        sc.bpm(120)
        sc.midi.play(made(events), organ, sync=sync)

    heard, times = pitches(audio := sc.render(piece), 0.2, 1.2)
    assert np.abs(heard).max() == approx(depth, abs=0.04)
    assert 2 * abs(np.mean(heard * np.exp(2j * np.pi * 5 * times))) == approx(depth, abs=0.04)
    assert np.abs(pitches(audio, 1.8, 2.3)[0]).max() < 0.02


@pytest.mark.parametrize("number", [0, 24, 32])
def test_the_built_ins_have_the_vibrato(number):
    plain, moved = (
        pitches(
            sc.render(lambda v=v: sc.midi.play(after([program(number), cc(1, v)], beats=3))), 0.2, 1
        )[0]
        for v in (0, 127)
    )
    assert plain.std() < 0.05
    assert moved.std() == approx(0.5 / 2**0.5, rel=0.25)


def test_the_soft_pedal_softens_the_notes_that_are_struck_under_it():
    pedals = [cc(67, 127), cc(67, 0), cc(67, 64), cc(121, 0)]
    events = [(at, each) for at, pedal in enumerate(pedals) for each in (off(69), pedal, on(69))]
    audio = on_organ(made([*events, (4, off(69))]))
    heard = [level(audio, at / 2 + 0.1, at / 2 + 0.45) for at in range(4)]
    assert heard == approx([0.6, 1, 0.6, 1], abs=0.01)


def test_each_channel_has_its_own_reverb_send():
    def tail(*messages):
        audio = on_organ(after(messages))
        assert level(audio, 0.005, 0.018) == approx(1, abs=0.05)  # the dry sound stays
        return level(audio, 0.6, 1) if audio.seconds > 1 else 0

    other = [cc(91, 127, 2), cc(7, 0, 2), on(60, 1, 2)]
    assert tail(cc(91, 0)) == tail(*other) == 0
    assert tail(cc(91, 127)) > 0.03
    assert tail(cc(91, 40), *other) / tail(cc(91, 127)) == approx(40 / 127, rel=0.05)


def test_a_song_with_reverb_can_be_turned_down_and_stopped():
    def piece(amp):
        song = sc.midi.play(after([cc(91, 127)], beats=100), organ)
        song.ctl(amp=amp)
        sc.sleep(1)
        song.stop()

    full, half = (sc.render(lambda amp=amp: piece(amp)) for amp in (1, 0.5))
    assert level(half, 0.2, 1.5) / level(full, 0.2, 1.5) == approx(0.5, rel=0.01)
    assert 1.5 < full.seconds < 5


def dense(voices, number, is_unison=False):
    """A quiet note, and then chords at full volume on every channel."""
    luck, events = random.Random(0), []
    for channel in range(1, 17):
        events += [(0, each) for each in (program(number, channel), cc(7, 127, channel))]
    events += [(0, on(69)), (1, off(69))]
    for beat in (4, 5, 6):
        notes = [(57 if is_unison else luck.randrange(36, 84), at % 16 + 1) for at in range(voices)]
        events += [(beat, on(note, 127, channel)) for note, channel in notes]
        events += [(beat + 0.9, off(note, channel)) for note, channel in notes]
    return made(events)


@pytest.mark.parametrize("number", [0, 24, 32, 48, 80])
@pytest.mark.parametrize(("voices", "is_unison"), [(16, True), (16, False), (200, False)])
def test_a_dense_song_stays_under_full_scale(voices, number, is_unison, tmp_path):
    dense(voices, number, is_unison).save(tmp_path / "dense.mid")
    assert -9 < measure.peak_db(sc.render(tmp_path / "dense.mid").samples) < 0


def test_a_dense_song_is_turned_down_evenly_and_a_sparse_one_not_at_all():
    @sc.defsynth
    def silent(gate=1):
        sc.ugens.FreeSelf.kr(1 - gate)
        return sc.ugens.DC.ar(0)

    song = dense(40, 0)
    # One note on an instrument of the user's own leaves the song at its first level.
    song.add_track().extend([on(1, 1, 10)])
    levelled = sc.render(lambda: sc.midi.play(song, drums={})).samples
    raw = sc.render(lambda: sc.midi.play(song, drums={1: silent})).samples
    gain = np.abs(levelled).max() / np.abs(raw).max()
    assert np.abs(levelled).max() < 1 < np.abs(raw).max() / 2
    assert np.abs(levelled[:150_000] - gain * raw[:150_000]).max() < 1e-4
    alone = sc.render(lambda: sc.midi.play(dense(0, 0))).samples
    assert np.array_equal(alone[:24000], raw[:24000])


def test_the_command_and_a_script_render_what_render_does(tmp_path):
    song = dense(40, 0)
    song.add_track().extend([cc(91, 90), cc(1, 90)])
    song.save(path := tmp_path / "dense.mid")
    command = [sys.executable, "-m", "supercollider_toolkit", "render", path]
    subprocess.run([*command, tmp_path / "a.wav"], check=True)
    subprocess.run([*command, tmp_path / "b.wav", "--instrument", "lead"], check=True)
    expected = sc.render(path).samples
    assert np.array_equal(sc.Audio.load(tmp_path / "a.wav").samples, expected)
    assert np.array_equal(sc.render(lambda: sc.midi.play(path)).samples, expected)
    assert -9 < measure.peak_db(sc.Audio.load(tmp_path / "b.wav").samples) < 0


def test_live_it_has_the_pitch_level_and_tail_of_its_render(roomy, tmp_path):
    events = [sysex("7f 7f 04 04 00 43")]
    for channel in range(1, 9):
        events += [cc(7, 127, channel), cc(91, 30, channel), on(69, 127, channel)]
    song = made([*((0, each) for each in events), (3, off(69))])
    with recording(roomy, tmp_path) as heard:
        playing = sc.midi.play(song)
        wait_until(lambda: not playing.is_playing)
        wait_until(lambda: not synths_playing())
    live, offline = heard.audio, sc.render(lambda: sc.midi.play(song))
    live = sc.Audio(live.samples[np.argmax(np.abs(live.samples[:, 0]) > 1e-4) :], 48000)
    assert semitones(live) == approx(3, abs=0.05)
    assert level(live, 0.1, 0.9) == approx(level(offline, 0.1, 0.9), rel=0.15)
    assert np.flatnonzero(np.abs(live.samples[:, 0]) > 1e-4)[-1] > 2 * 48000


def drummed(hits, **options):
    """Each hit is a beat of half a second, and a note. The song lasts until the last."""
    notes = [(beat, each) for beat, note in hits for each in (on(note, 127, 10), off(note, 10))]
    return sc.render(lambda: sc.midi.play(made(notes), **options))


def test_each_drum_has_a_sound_of_its_own_and_none_is_faint():
    assert list(DRUMS) == list(range(27, 88))
    assert len({repr(sound) for sound in DRUMS.values()}) == len(DRUMS)
    song = drummed([(8 * index, note) for index, note in enumerate(DRUMS)])
    heard = {note: measure.part(song, 4 * at, 4 * at + 4) for at, note in enumerate(DRUMS)}
    peaks = [measure.peak_db(hit) for hit in heard.values()]
    assert max(peaks) - min(peaks) < 12
    toms = [measure.frequency(heard[note][9600:24000]) for note in (41, 43, 45, 47, 48, 50)]
    assert np.diff(np.log2(toms)) * 12 == approx(3, abs=0.5)
    for short, long in ((42, 46), (55, 49), (62, 63), (80, 81), (86, 87)):
        assert measure.decay_time(heard[long]) > 2 * measure.decay_time(heard[short])


@pytest.mark.parametrize(("rings", "then"), [(46, 42), (46, 44), (81, 80), (87, 86)])
def test_a_closed_hat_chokes_an_open_one_and_so_on(rings, then):
    def left(second):
        return measure.rms(measure.part(drummed([(0, rings), (0.2, second), (2, 36)]), 0.4, 0.5))

    assert left(then) < 0.01 * left(37)
