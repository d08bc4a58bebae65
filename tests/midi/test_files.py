import random
import struct
import time

import mido
import numpy as np
import pytest
from pytest import approx

import supercollider_toolkit as sc
from supercollider_toolkit.errors import MidiFileError, ToolkitWarning
from supercollider_toolkit.instruments import kick
from supercollider_toolkit.midi.files import read_song
from supercollider_toolkit.midi.messages import ActiveNotes
from supercollider_toolkit.midi.recording import MidiRecorder

from ..support import measure
from ..support.gestures import cc, click, off, on, organ
from ..support.servers import wait_until

SCALE = [60, 62, 64, 65, 67, 69, 71, 72]


def notes_in(audio, start, stop):
    samples = measure.part(audio, start, stop)
    spectrum = np.abs(np.fft.rfft(samples * np.blackman(len(samples)), 1 << 18)) / len(samples)
    middle = spectrum[1:-1]
    peaks = (
        np.flatnonzero((middle > spectrum[:-2]) & (middle >= spectrum[2:]) & (middle > 0.002)) + 1
    )
    return [round(69 + 12 * np.log2(peak * 48000 / (1 << 18) / 440)) for peak in peaks]


def steps(audio, count, first=0):
    return [
        notes_in(audio, first + index / 2 + 0.05, first + index / 2 + 0.45)
        for index in range(count)
    ]


def on_organ(song, **options):
    return sc.render(lambda: sc.midi.play(song, organ, **options))


def made(*timed, kind=1, ticks=480):
    """Each argument is a track of (beat, message)."""
    song = mido.MidiFile(type=kind, ticks_per_beat=ticks)
    for events in timed:
        beats = np.diff([0, *(beat for beat, _ in events)])
        song.add_track().extend(
            each.copy(time=round(gap * ticks)) for gap, (_, each) in zip(beats, events, strict=True)
        )
    return song


@pytest.mark.parametrize(
    "name",
    [
        "c-major-scale",
        "corrupt-file-extra-byte",
        "corrupt-file-missing-byte",
        "non-midi-track",
        "running-status-metaevent",
        "running-status-sysex",
        "smpte-offset",
        "vlq-4-byte",
    ],
)
def test_files_that_hold_a_c_major_scale(data, name):
    audio = on_organ(data / "midi" / f"test-{name}.mid")
    assert steps(audio, 8) == [[note] for note in SCALE]
    assert audio.seconds == approx(4, abs=0.05)


def test_the_default_sound_has_the_scales_pitches(data, engine):
    audio = sc.render(data / "midi" / "test-c-major-scale.mid", engine=engine)
    pitches = [
        measure.frequency(measure.part(audio, at / 2 + 0.2, at / 2 + 0.48)) for at in range(8)
    ]
    assert 69 + 12 * np.log2(np.array(pitches) / 440) == approx(SCALE, abs=0.05)


def test_two_tracks_play_together_or_in_type_2_in_turn(data):
    together = [[note, note + 1] for note in SCALE]
    for kind in (0, 1):
        assert steps(on_organ(data / "midi" / f"test-2-tracks-type-{kind}.mid"), 8, 0.5) == together
    audio = on_organ(data / "midi" / "test-2-tracks-type-2.mid")
    assert steps(audio, 8, 0.5) + steps(audio, 8, 5) == [
        [note + up] for up in (0, 1) for note in SCALE
    ]


@pytest.mark.parametrize("kind", [0, 1])
def test_chords_on_several_channels(data, kind):
    heard = steps(on_organ(data / "midi" / f"test-multichannel-chords-{kind}.mid"), 8)
    assert [chord[0] for chord in heard] == SCALE
    assert heard[:2] == [[60, 64, 67], [62, 65, 69]]


def test_the_damper(data):
    audio = on_organ(data / "midi" / "test-control-40-damper.mid")
    heard = [chord for chord in steps(audio, int(2 * audio.seconds)) if chord]
    assert heard[:4] == [[60], [64], [67], [72]]
    assert heard[4:8] == [[60], [60, 64], [60, 64, 67], [60, 64, 67, 72]]


def test_velocities(data):
    audio = on_organ(path := data / "midi" / "test-note-on-velocity.mid")
    velocities = np.array(
        [each.velocity for each in mido.MidiFile(path) if each.type == "note_on" and each.velocity]
    )
    levels = np.array(
        [
            measure.rms(measure.part(audio, at / 2 + 0.1, at / 2 + 0.4))
            for at in range(len(velocities))
        ]
    )
    assert levels / levels[-1] == approx(velocities / velocities[-1], rel=0.02)


def test_bend_ranges(data):
    audio = on_organ(path := data / "midi" / "test-rpn-00-00-pitch-bend-range.mid")
    now, note, reach, checked = 0, None, 2, set()
    for message in mido.MidiFile(path):
        now += message.time
        if message.is_cc(6) or message.is_cc(38):
            reach = message.value if message.control == 6 else int(reach) + message.value / 100
        note = message.note if message.type == "note_on" else note
        if message.type == "pitchwheel" and message.pitch == 8191:
            rising = np.diff(measure.part(audio, now - 0.006, now + 0.008))
            hz = (
                np.arccos(
                    (rising[2:] + rising[:-2]) @ rising[1:-1] / (2 * rising[1:-1] @ rising[1:-1])
                )
                * 48000
                / 2
                / np.pi
            )
            assert 69 + 12 * np.log2(hz / 440) - note == approx(reach, rel=0.04)
            checked.add(reach)
    assert len(checked) >= 4


def test_the_tracks_length_karaoke_an_empty_file_and_one_that_is_not_midi(data):
    assert on_organ(data / "midi" / "test-track-length.mid").seconds == approx(1.5, abs=0.02)
    karaoke = on_organ(data / "midi" / "test-karaoke-kar.mid")
    assert karaoke.seconds == approx(
        mido.MidiFile(data / "midi" / "test-karaoke-kar.mid").length, abs=0.05
    )
    assert notes_in(karaoke, 0.05, 0.3) == [64]
    assert not sc.render(data / "midi" / "test-empty.mid").samples.any()
    with pytest.raises(MidiFileError, match=r"test-not-a-midi-file.mid is not a MIDI file"):
        sc.render(data / "midi" / "test-not-a-midi-file.mid")


def tempo(bpm):
    return mido.MetaMessage("set_tempo", tempo=mido.bpm2tempo(bpm))


def test_tempo_changes_hold_whatever_the_sessions_tempo_unless_it_is_synced():
    song = made([(0, tempo(60)), (2, tempo(240))], [(beat, on(60)) for beat in range(5)])

    def hits(**options):
        def piece():
            sc.bpm(100)
            sc.midi.play(song, click, **options)

        return np.flatnonzero(sc.render(piece).samples[:, 0]) / 48000

    assert hits() == approx([0, 1, 2, 2.25, 2.5], abs=1e-4)
    assert hits(sync=True) == approx(np.arange(5) * 0.6, abs=1e-4)


def test_channel_10_is_drums_and_the_others_have_their_volume_and_pan():
    audio = on_organ(made([(0, cc(7, 127, 10)), (0, on(36, 127, 10)), (0.02, off(36, 10))]))
    assert np.allclose(
        measure.part(audio, 0, 0.4), measure.part(sc.render(kick), 0, 0.4), atol=1e-4
    )
    events = [(0, cc(7, 127)), (0, on(69)), (1, cc(11, 64)), (2, cc(10, 127)), (3, off(69))]
    audio = on_organ(made(events))
    levels = [measure.rms(measure.part(audio, at + 0.2, at + 0.45)) * 2**0.5 for at in (0, 0.5, 1)]
    assert levels == approx([0.1, 0.1 * (64 / 127) ** 2, 0], abs=1e-3)


def test_instruments_by_channel_and_drums_by_note():
    song = made(
        [
            (0, on(60)),
            (0, on(64, channel=2)),
            (0, on(40, channel=10)),
            (0, on(41, channel=10)),
            (1, off(60)),
        ]
    )
    audio = sc.render(lambda: sc.midi.play(song, {1: organ, 2: None}, drums={40: click}))
    assert notes_in(audio, 0.05, 0.45) == [60]
    assert audio.samples[0, 0] == approx(0.5 * (100 / 127) ** 2)


def test_a_late_note_off_does_not_end_the_next_note_and_a_missing_one_hangs_nothing():
    audio = on_organ(
        made([(0, on(60)), (1, on(60)), (1, off(60)), (2, off(60)), (2, on(64)), (3, cc(1, 0))])
    )
    assert steps(audio, 3) == [[60], [60], [64]]
    assert audio.seconds < 1.6


def test_it_can_be_stopped():
    def piece():
        playing = sc.midi.play(made([(0, on(60)), (100, off(60))]), organ)
        sc.sleep(1)
        playing.stop()

    assert sc.render(piece).seconds == approx(1, abs=0.02)


def test_a_long_file_is_no_endless_loop():
    song = made([(0, on(60)), (2000, on(60))])
    assert sc.render(lambda: sc.midi.play(song, click), sample_rate=4000).seconds == approx(
        1000, abs=0.1
    )


def test_wrappers_smpte_time_and_wrong_lengths(tmp_path):
    track = b"\0\x90\x3c\x40\x64\x3c\0\0\xff\x2f\0"
    for before, division, length, seconds in (
        (b"RIFF\0\0\0\0RMIDdata\0\0\0\0", 100, len(track), 0.5),
        (b"", 0xE728, len(track), 0.1),
        (b"", 100, 0, 0.5),
        (b"", 100, 999, 0.5),
    ):
        chunk = b"MTrk" + struct.pack(">I", length) + track
        (path := tmp_path / "é.MID").write_bytes(
            before + b"MThd" + struct.pack(">IHHH", 6, 1, 2, division) + chunk * 2
        )
        assert [event.seconds for event in read_song(path).events] == approx(
            [0, 0, seconds, seconds, seconds]
        )


@pytest.mark.filterwarnings("ignore::supercollider_toolkit.errors.ToolkitWarning")
def test_a_damaged_file_is_read_or_refused_by_name_and_a_cut_one_says_so(tmp_path):
    made([(0, tempo(90))], [(beat, on(60 + beat)) for beat in range(20)]).save(
        path := tmp_path / "song.mid"
    )
    whole, luck, refused = path.read_bytes(), random.Random(0), 0
    path.write_bytes(whole[:-30])
    with pytest.warns(ToolkitWarning, match="song.mid is cut short"):
        assert len(read_song(path).events) > 10
    for _ in range(500):
        damaged = bytearray(whole[: luck.randrange(8, 2 * len(whole))])
        for _ in range(3):
            damaged[luck.randrange(len(damaged))] = luck.randrange(256)
        path.write_bytes(damaged)
        try:
            times = [event.seconds for event in read_song(path).events]
            assert times == sorted(times)
        except MidiFileError as error:
            refused += "song.mid" in str(error)
    assert 0 < refused < 400


def test_the_kit_as_drums_is_general_midis():
    song = made([(0, on(36, channel=10)), (1, off(36, channel=10))])
    heard = sc.render(lambda: sc.midi.play(song, drums=sc.instruments.kit)).samples
    assert heard.any()
    assert np.array_equal(heard, sc.render(lambda: sc.midi.play(song)).samples)


def test_a_fault_in_a_recording_stops_it_with_a_message(tmp_path, caplog, monkeypatch):
    monkeypatch.setattr(ActiveNotes, "note", lambda *_: 1 / 0)
    recorder = MidiRecorder(tmp_path / "take.mid", 120)
    recorder.start()
    recorder.hear(bytes(on(60).bytes()), time.monotonic())
    wait_until(lambda: "has stopped" in caplog.text)
    assert "ZeroDivisionError" in caplog.text
    assert not recorder.is_running
    assert not [each for each in mido.MidiFile(recorder.path) if not each.is_meta]
