"""Folders of samples, in a render."""

import os
import pickle
import unicodedata
from pathlib import Path

import numpy as np
import pytest
import soundfile

import supercollider_toolkit as sc
from supercollider_toolkit.effects import convolution
from supercollider_toolkit.errors import AudioFileError, RenderError, UsageError
from supercollider_toolkit.instruments import kit as drums
from supercollider_toolkit.instruments import sampler, stretcher
from supercollider_toolkit.session.sounds import sample_data

from ...support import measure, needs
from ...support.gestures import in_turn, on

SONIC_PI = Path("/usr/share/sonic-pi/samples")


def folder_of(folder, *names, seconds=0.1):
    """Each file holds a level that tells which it is: 1/128 for the first, and so on."""
    for number, name in enumerate(names, 1):
        (path := folder / name).parent.mkdir(parents=True, exist_ok=True)
        kind = {"aif": "AIFF"}.get(path.suffix[1:].lower())
        soundfile.write(path, np.full(round(48000 * seconds), number / 128), 48000, format=kind)
    return folder


def played(kit, notes, steps=None, **controls):
    """The number of the file that is heard on each step."""
    steps = steps or len(notes.split())
    audio = sc.render(lambda: sc.play(kit, notes, steps / 4, **controls), steps / 4)
    return np.round(audio.samples[2400::12000, 0] * 128).tolist()


def test_a_subfolder_is_a_name_with_its_files_in_natural_order(tmp_path):
    names = ["bd/BD1.wav", "bd/bd2.WAV", "bd/bd2 b.aif", "bd/bd10.flac", "sn/a.wav", "hat.wav"]
    kit = sc.samples(folder_of(tmp_path, *names))
    assert list(kit) == ["bd", "hat", "sn"]
    assert played(kit, "bd bd:1 bd:2 bd:3 bd:4 sn:7 hat hat:3") == [1, 2, 3, 4, 1, 5, 6, 6]
    assert played(kit, "bd bd", n="2 3") == [3, 4]
    assert [each.name for each in (kit["bd:3"], kit["bd"][1], kit["hat"])] == [
        "bd10.flac",
        "bd2.WAV",
        "hat.wav",
    ]
    assert repr(kit) == f"<SampleKit {tmp_path.name}, 6 sounds: bd (4), hat, sn>"


def test_names_that_look_like_numbers(tmp_path):
    kit = sc.samples(folder_of(tmp_path, "808/a.wav", "808/b.wav", "3d/a.wav", "007.wav"))
    for same in (kit, kit | {"x": drums["bd"]}, drums | kit):
        assert played(same, "808 808:1 3d 3d:1") == [1, 2, 3, 3]
    assert played(kit, "007") == [4]


def test_names_that_the_notation_cannot_spell(tmp_path):
    decomposed = unicodedata.normalize("NFD", "café.wav")
    names = ["Kick 01 (hard).wav", decomposed, "太鼓/一.wav", "BD.wav", "Hat.wav", "hat.wav"]
    kit = sc.samples(folder_of(tmp_path, *names))
    assert {"Kick 01 (hard)", "café", "太鼓"} < set(kit)
    assert played(kit, "kick_01_hard café 太鼓 bd Hat hat") == [1, 2, 3, 4, 5, 6]


def test_a_folder_keeps_its_name_from_a_file(tmp_path):
    kit = sc.samples(folder_of(tmp_path, "bd/a.wav", "bd.wav", "sn.flac", "sn.wav"))
    assert played(kit, "bd bd:1 bd_wav sn sn:1") == [1, 1, 2, 3, 4]


def test_a_deeper_pack(tmp_path):
    names = ["drums/kicks/a.wav", "drums/kicks/b.wav", "drums/fx/a.wav", "vox/a.wav"]
    kit = sc.samples(folder_of(tmp_path, *names, "vox/fx/a.wav"))
    assert list(kit) == ["drums", "drums_fx", "kicks", "vox", "vox_fx"]
    assert played(kit, "kicks:1 drums drums:1 drums_fx vox:1 vox_fx") == [2, 3, 1, 3, 4, 5]


def test_links_are_followed_and_other_files_are_passed_over(tmp_path):
    folder_of(tmp_path, "kit/bd/b.wav", "else/a.wav", "kit/.hidden/a.wav", "kit/bd/._a.wav")
    folder = tmp_path / "kit"
    for name in ("bd/a.wav.asd", "bd/a.txt", "README.md", "docs/a.pdf", "__MACOSX/bd/._b.wav"):
        (folder / name).parent.mkdir(exist_ok=True, parents=True)
        (folder / name).write_text("no sound")
    (folder / "bd/a.wav").mkdir()
    os.mkfifo(folder / "pipe.wav")
    for name, target in {"sn": "../else", "cp.wav": "../else/a.wav", "bd/up": ".."}.items():
        (folder / name).symlink_to(target)
    (folder / "self").symlink_to("self")
    kit = sc.samples(folder)
    assert list(kit) == ["bd", "cp", "sn"]
    assert played(kit, "bd bd:1 sn cp") == [1, 1, 2, 2]


def test_sonic_pis_samples():
    if not SONIC_PI.is_dir():
        needs.lacking("sonic-pi-samples is not installed")
    kit = sc.samples(SONIC_PI)
    assert set(kit) == {path.stem for path in SONIC_PI.glob("*.flac")}
    wanted, rate = soundfile.read(SONIC_PI / "loop_amen.flac", dtype="float32")
    audio = sc.render(lambda: sc.play(kit, "loop_amen", 0.5), sample_rate=rate)
    assert np.array_equal(audio.samples[: len(wanted)], wanted)


def test_no_file_is_opened_until_it_is_played_and_then_only_once(tmp_path, monkeypatch):
    opened, open_source = [], sample_data.open_source
    folder_of(tmp_path, *(f"{name}/{n}.wav" for name in "abc" for n in range(3)))
    monkeypatch.setattr(
        sample_data, "open_source", lambda path: opened.append(path.name) or open_source(path)
    )
    kit = sc.samples(tmp_path) | {"bd": drums["bd"]}
    assert "a (3)" in repr(kit)
    assert repr(kit["a"][0]) == "<Sample 0.wav>"
    assert played(kit, "b:2 b:2", amp=1) == [6, 6]
    assert opened == ["2.wav"]


def test_opening_it_again_finds_what_has_changed_and_keeps_the_rest(tmp_path):
    old = sc.samples(folder_of(tmp_path, "a.wav", "b.wav"))
    assert played(old, "a b") == [1, 2]
    new = sc.samples(folder_of(tmp_path, "c.wav", "d.wav", "b.wav"))
    assert played(new, "a b c") == [1, 3, 1]
    assert new["a"] is old["a"]


def test_a_sample_rings_to_its_end_unless_legato_is_given(tmp_path):
    kit = sc.samples(folder_of(tmp_path, "pad.wav", seconds=1))

    def seconds(sounds, **controls):
        audio = sc.render(lambda: sc.play(sounds, "pad ~", 0.5, **controls), 1.5)
        return np.count_nonzero(audio.samples[:, 0]) / 48000

    assert seconds(kit) == 1
    assert seconds(kit, legato=2) == pytest.approx(0.52, abs=0.005)
    assert seconds({"pad": sc.sample(tmp_path / "pad.wav")}, legato=2) == 1


def test_its_samples_go_wherever_a_sample_does(tmp_path):
    (tmp_path / "a").mkdir()
    soundfile.write(tmp_path / "a/1.wav", measure.sine(440, 1, 44100), 44100)
    kit = sc.samples(tmp_path)
    assert (kit["a:0"].seconds, kit["a:0"].sample_rate, kit["a:0"].channels) == (1, 44100, 1)
    for play, hz in [
        (kit["a"], 440),
        (lambda: stretcher(kit["a"], pitch=12), 880),
        (lambda: sc.play(sampler, "c3", sample=kit["a"]), 220),
        (lambda: sc.play(kit, "a", note="c5"), 880),
        (lambda: kit["a:0"].slices(2)[1](), 440),
        (lambda: sc.play(kit, sc.pattern("a").hurry(8), 8), 3520),
    ]:
        assert measure.frequency(sc.render(play, 0.4).samples[:, 0]) == pytest.approx(hz, abs=1)


def test_a_broken_file_costs_only_its_own_notes(tmp_path, warned):
    folder_of(tmp_path, "bd/1.wav", "bd/2.wav", "bd/4.wav")
    (tmp_path / "bd/2.wav").write_bytes(b"RIFF" + bytes(3))
    (tmp_path / "bd/3.wav").symlink_to("gone.wav")
    kit = sc.samples(tmp_path)

    def piece():
        @sc.loop
        def beat():
            yield sc.play(kit, "bd bd:1 bd:2 bd:3", 1)

    assert (sc.render(piece, 2).samples[2400::12000, 0] * 128).tolist() == [1, 0, 0, 3] * 2
    assert [each for each in warned() if "3.wav: there is no such file" in each]
    with pytest.raises(RenderError, match=r"2\.wav"):
        sc.render(piece, 2, strict=True)
    with pytest.raises(AudioFileError, match=r"2\.wav is"):
        sc.render(kit["bd:1"], 1)


def test_mistakes(tmp_path):
    with pytest.raises(AudioFileError, match="holds no sound files"):
        sc.samples(tmp_path)
    with pytest.raises(AudioFileError, match="nowhere: there is no such folder"):
        sc.samples(tmp_path / "nowhere")
    kit = sc.samples(folder_of(tmp_path, "snare.wav"))
    with pytest.raises(AudioFileError, match="it is not a folder"):
        sc.samples(tmp_path / "snare.wav")
    with pytest.raises(UsageError, match="needs the path of a folder"):
        sc.samples(None)
    with pytest.raises(KeyError, match=r"no 'snar'\. Did you mean 'snare'"):
        kit["snar:2"]
    with pytest.raises(UsageError, match=r"no 'snar'\. Did you mean 'snare'"):
        played(kit, "snar")
    with pytest.raises(UsageError, match=r"s248 and 1,751 more"):
        played(kit | {f"s{n}": kit["snare"] for n in range(2000)}, "qqq")


def test_a_folder_stands_for_its_first_sample(tmp_path):
    folder = sc.samples(folder_of(tmp_path, "bd/1.wav", "bd/2.wav"))["bd"]
    assert (folder.name, folder.frames, len(folder.slices(4))) == ("1.wav", 4800, 4)
    wet = [sc.process(tmp_path / "bd/2.wav", convolution, ir=ir) for ir in (folder, folder[0])]
    assert np.array_equal(wet[0].samples, wet[1].samples)


def test_a_kit_that_has_been_played_can_be_pickled_for_another_process(tmp_path):
    kit = sc.samples(folder_of(tmp_path, "a.wav", "b/1.wav", "b/2.wav"))
    assert played(kit, "a b:1") == played(pickle.loads(pickle.dumps(kit)), "a b:1") == [1, 3]


@pytest.mark.parametrize(
    ("map_it", "level"),
    [
        (lambda pads, hh: pads.pad(60, hh, amp=2, sensitivity=0), 2),
        (lambda pads, hh: pads.pads(59, hh, sensitivity=0), 2),
        (lambda pads, hh: pads.keys(hh, sensitivity=0), 1),
        (lambda pads, hh: pads.pad(60, hh[1], rate=8, sensitivity=0), 2),
        (lambda pads, hh: pads.pad(60, hh[1], position=0.3, sensitivity=0), 2),
    ],
)
def test_a_controller_plays_a_folder_and_sounds_the_same_once_saved(tmp_path, map_it, level):
    kit = sc.samples(folder_of(tmp_path / "kit", "hh/1.wav", "hh/2.wav", seconds=1))

    def set_up():
        map_it(controller := sc.midi.open(), kit["hh"])
        controller.save(tmp_path / "set.toml")

    first, loaded = (
        sc.render(piece, 0.5, midi=in_turn(on(60), step=0.2)).samples * 128
        for piece in (set_up, lambda: sc.midi.open().load(tmp_path / "set.toml"))
    )
    assert np.median(first[first != 0]) == pytest.approx(level)
    assert np.array_equal(first, loaded)


def test_pads_with_an_end_and_a_cut_are_saved_and_loaded(tmp_path):
    kit = sc.samples(folder_of(tmp_path / "kit", "hh/1.wav", "hh/2.wav", seconds=1))
    gestures = in_turn(on(36), on(37), step=0.2)

    def set_up():
        controller = sc.midi.open()
        controller.pad(36, kit["hh:1"], cut=1, sensitivity=0)
        controller.pad(37, kit["hh:0"], cut=1, end=0.1, sensitivity=0)
        controller.knob(3, kit["hh:0"](end=1, amp=0, dur=1), "end")
        controller.save(tmp_path / "set.toml")

    for piece in (set_up, lambda: sc.midi.open().load(tmp_path / "set.toml")):
        levels = sc.render(piece, 1, midi=gestures).samples[:, 0] * 128
        first = np.flatnonzero(levels)[0]
        assert levels[first:][[4800, 12000, 16000]] == pytest.approx([2, 1, 0])
