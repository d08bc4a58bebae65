"""Sound files' headers, SynthDefs and MIDI files."""

import io
import struct
from xml.etree import ElementTree

import mido
import numpy as np
import pytest
import soundfile
from hypothesis import given
from hypothesis import strategies as st

import supercollider_toolkit as sc
from supercollider_toolkit.audio.growing_wav import GrowingWav
from supercollider_toolkit.errors import AudioFileError, SynthDefError
from supercollider_toolkit.graph import scsyndef
from supercollider_toolkit.graph.drawing import Drawing
from supercollider_toolkit.midi.files import read_song

from ..support.sounds import tone
from .rig import damaged, read_or_refused, seeded

containers = st.sampled_from(["WAV", "WAVEX", "RF64", "W64", "AIFF", "CAF", "AU"])
subtypes = st.sampled_from(["PCM_16", "PCM_24", "PCM_32", "FLOAT", "DOUBLE"])


def noise(frames, channels):
    return np.random.default_rng(0).integers(-128, 128, (frames, channels)) / 128


def sound_file(samples, container, subtype, rate=8000):
    soundfile.write(file := io.BytesIO(), samples, rate, subtype, format=container)
    return file.getvalue()


def loaded(folder, data):
    (path := folder / "sound").write_bytes(data)
    return sc.Audio.load(path)


@seeded()
@given(containers, subtypes, st.integers(1, 99), st.integers(1, 6), st.integers(4000, 384000))
def test_a_sound_file_gives_its_samples(folder, container, subtype, frames, channels, rate):
    samples = noise(frames, channels)
    audio = loaded(folder, sound_file(samples, container, subtype, rate))
    assert audio.sample_rate == rate
    np.testing.assert_allclose(audio.samples, samples, atol=1e-4)


chunks = st.lists(st.tuples(st.sampled_from([b"LIST", b"bext", b"xyz "]), st.binary(max_size=9)))


@seeded()
@given(st.sampled_from(["WAV", "AIFF"]), chunks, chunks)
def test_other_programs_chunks_change_nothing(folder, container, before, after):
    size = "<I" if container == "WAV" else ">I"
    first, last = (
        b"".join(
            name + struct.pack(size, len(body)) + body + bytes(len(body) % 2) for name, body in each
        )
        for each in (before, after)
    )
    data = sound_file(samples := noise(20, 2), container, "PCM_16")
    body = data[8:12] + first + data[12:] + last
    audio = loaded(folder, data[:4] + struct.pack(size, len(body)) + body)
    np.testing.assert_allclose(audio.samples, samples, atol=1e-4)


@seeded(30)
@given(st.lists(st.integers(1, 50), min_size=1, max_size=4), st.integers(1, 4))
def test_a_recording_is_whole_after_every_block(folder, sizes, channels):
    samples, wav = noise(sum(sizes), channels), GrowingWav(folder / "growing.wav", 8000, channels)
    for size in sizes:
        wav.append(samples[wav.frames : wav.frames + size])
        assert np.array_equal(
            soundfile.read(folder / "growing.wav", always_2d=True)[0], samples[: wav.frames]
        )
    wav.close()


@seeded()
@given(containers, subtypes, st.data())
def test_a_sound_file_that_is_cut_off_anywhere_is_refused(folder, container, subtype, data):
    whole = sound_file(noise(16, 2), container, subtype)
    with pytest.raises(AudioFileError):
        loaded(folder, whole[: data.draw(st.integers(0, len(whole) - 1))])


@seeded(60)
@given(containers, subtypes, st.data())
def test_a_damaged_header_gives_sound_or_is_refused(folder, container, subtype, data):
    broken = data.draw(damaged(sound_file(noise(16, 2), container, subtype), within=110))
    with read_or_refused():
        samples = loaded(folder, broken).samples
        assert len(samples)
        assert np.isfinite(samples).all()


names = st.text(st.characters(codec="utf-8", min_codepoint=1), min_size=1, max_size=20)
floats = st.floats(width=32, allow_nan=False)


@st.composite
def graphs(draw):
    controls = draw(st.dictionaries(names, st.lists(floats, min_size=1, max_size=3), max_size=3))
    units = []
    for _ in range(draw(st.integers(0, 5))):
        wires = [(at, output) for at, unit in enumerate(units) for output in range(unit.outputs)]
        inputs = draw(st.lists(floats | st.sampled_from(wires or [0.0]), max_size=4))
        rate, special = draw(st.integers(0, 3)), draw(st.integers(0, 50))
        outputs = (rate,) * draw(st.integers(0, 2))
        units.append(scsyndef.Unit("U" + draw(names), rate, special, tuple(inputs), outputs))
    return {name: tuple(values) for name, values in controls.items()}, tuple(units)


@seeded(50)
@given(names, graphs())
def test_a_synthdef_comes_back_and_its_names_are_drawn_as_text(name, made):
    (controls, units), defaults, indices = made, [], {}
    for control, values in controls.items():
        indices[control] = len(defaults)
        defaults += values
    data = scsyndef.one_synthdef(name, scsyndef.assemble(defaults, indices, units))
    (graph,) = scsyndef.parse(data, "it")
    assert (graph.name, graph.controls, graph.units) == (name, controls, units)
    assert graph.to_bytes() == data
    tags = {each.tag.partition("}")[2] for each in ElementTree.fromstring(Drawing(graph).svg)}
    assert tags <= {"title", "path", "rect", "text"}


def test_a_synthdef_that_is_cut_off_anywhere_is_refused():
    data = tone.compile()
    for length in range(len(data)):
        with pytest.raises(SynthDefError):
            scsyndef.parse(data[:length], "it")


@seeded(200)
@given(st.data())
def test_a_damaged_synthdef_is_an_instrument_or_is_refused(folder, data):
    (path := folder / "a.scsyndef").write_bytes(data.draw(damaged(tone.compile())))
    with read_or_refused():
        instrument = sc.load(path)
        assert instrument.name in repr(instrument)
        assert instrument.draw().svg.startswith("<svg")


sevens = st.integers(0, 127)
deltas = st.integers(0, 200) | st.integers(0, 2**28 - 1)
messages = st.one_of(
    st.builds(mido.Message, st.just("note_on"), note=sevens, velocity=sevens, time=deltas),
    st.builds(mido.Message, st.just("program_change"), channel=st.integers(0, 15), time=deltas),
    st.builds(mido.Message, st.just("pitchwheel"), pitch=st.integers(-8192, 8191), time=deltas),
    st.builds(mido.Message, st.just("sysex"), data=st.lists(sevens, max_size=4), time=deltas),
    st.builds(mido.MetaMessage, st.just("set_tempo"), tempo=st.integers(1, 2**24 - 1), time=deltas),
    st.builds(mido.MetaMessage, st.just("text"), text=st.sampled_from(["", "MTrk", "\xff/\0MTrk"])),
)
songs = st.builds(
    mido.MidiFile,
    ticks_per_beat=st.integers(1, 2**15 - 1),
    tracks=st.lists(st.lists(messages, max_size=6).map(mido.MidiTrack), min_size=1, max_size=3),
)


@seeded(60)
@given(songs)
def test_a_midi_file_is_timed_as_mido_times_it(folder, song):
    song.save(folder / "a.mid")
    seconds, wanted = 0, []
    for message in song:
        seconds += message.time
        if not message.is_meta:
            wanted.append((pytest.approx(seconds), bytes(message.bytes())))
    events = read_song(folder / "a.mid").events
    assert [(each.seconds, each.data) for each in events] == [
        *wanted,
        (pytest.approx(seconds), b""),
    ]


@seeded()
@given(songs, st.data())
def test_a_damaged_midi_file_gives_whole_messages_in_order_or_is_refused(folder, song, data):
    song.save(path := folder / "b.mid")
    path.write_bytes(data.draw(damaged(path.read_bytes())))
    with read_or_refused():
        events = read_song(path).events
        assert [each.seconds for each in events] == sorted(each.seconds for each in events)
        for each in events[:-1]:
            assert (
                each.data[0] == 0xF0 or bytes(mido.Message.from_bytes(each.data).bin()) == each.data
            )
