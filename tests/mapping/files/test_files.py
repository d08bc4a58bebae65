import codecs
import shutil
import signal
import subprocess
import sys
import unicodedata
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import supercollider_toolkit as sc
from supercollider_toolkit.effects import lowpass
from supercollider_toolkit.errors import MappingFileError, ToolkitWarning
from supercollider_toolkit.instruments import granulator, kick, lead

from ...midi.test_live import tree, value_of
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
    port,
    press,
    readings,
)
from ...support.servers import plain_scsynth, running, wait_until

FORMATS = Path(__file__).parents[2] / "formats"
GESTURES = in_turn(
    on(36),
    [cc(3, 20), on(52, 90)],
    [on(53), on(54)],
    [on(76), cc(74, 30)],
    [bend(1), press(90), cc(9, 99)],
    [on(37), cc(12, 5), cc(44, 9), cc(13, 3)],
    off(76),
    step=0.1,
)


def set_up(folder):
    controller, song = sc.midi.open("MPD218"), sc.sample(folder / "café.wav")
    sc.bpm(90)
    grains = granulator(song, rate=0.5, loop=1, amp=0.3)
    controller.knob("knob 1", grains, "rate", 0, 2)
    controller.knob(12, grains, "pan", bits=14, smooth=0.01)
    controller.knob(13, grains, "pitch", relative="sign", channel=1)
    controller.pad(36, kick, decay=0.2, sensitivity=2)
    controller.pad(37, organ, note="c5", mode="toggle")
    controller.pads("B", song.slices(2))
    controller.pad(54, sc.sample(measure.sine(900, 0.1)), rate=2)
    with sc.fx(lowpass, cutoff=3000) as unit:
        controller.keys(
            lead,
            notes=(72, 96),
            bend_range=12,
            pressure=("cutoff", 300, 3000),
            tuning=sc.tuning(19),
        )
    controller.knob(74, unit, "cutoff")
    controller.knob(9, lead, "detune")
    return controller


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "set").mkdir()
    sc.Audio(measure.sine(200, 1) * np.linspace(0, 1, 48000), 48000).save(
        tmp_path / "set" / "café.wav"
    )
    return tmp_path / "set"


def loaded(path, messages=GESTURES, seconds=1, **given):
    return sc.render(lambda: sc.midi.open("MPD218").load(path, **given), seconds, midi=messages)


def test_a_saved_file_plays_as_its_mappings_did_wherever_its_folder_goes(folder):
    original = sc.render(lambda: set_up(folder).save(folder / "live.toml"), 1, midi=GESTURES)
    moved = folder.rename(folder.with_name("moved"))
    assert measure.error_db(loaded(moved / "live.toml").samples, original.samples) < -80


def test_the_first_version_still_opens(folder):
    shutil.copytree(FORMATS / "mapping_1", folder, dirs_exist_ok=True)
    wanted = sc.render(lambda: set_up(folder), 1, midi=GESTURES)
    assert measure.error_db(loaded(folder / "live.toml").samples, wanted.samples) < -80


def test_what_a_file_cannot_hold_is_named_and_what_is_given_is_used(tmp_path):
    def saving():
        controller = sc.midi.open()
        controller.knob(3, synth := meter(ratio=sc.lfo(0.1, 0.2)), "level")
        controller.pad(36, print)
        with pytest.warns(ToolkitWarning, match=r"the ratio of meter.*note 36: print.*a function"):
            controller.save(tmp_path / "m.toml", mine=synth)

    def loading():
        mine = meter(amp=0.5)
        assert sc.midi.open().load(tmp_path / "m.toml", mine=mine) == {"mine": mine}

    sc.render(saving, 0.01)
    assert readings(sc.render(loading, 0.4, midi=in_turn(cc(3, 127))), 1) == approx([0.5])


TYPED = """\
# Où est le son ?
version = 1
device = "MPD218"

[synths."Café"]
sample = "café.wav"
controls = { loop = 1 }

[[knob]]
cc = "knob 1"
synth = "Café"
control = "rate"
curve = "lin"
takeover = false

[[pad]]
note = "c2"
instrument = "kick"
mode = "trigger"
"""


def swapped_case(text):
    return text.upper().replace("[[PAD]]", "[[Pad]]")


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: codecs.BOM_UTF8 + text.replace("\n", "\r\n").encode(),
        lambda text: text.replace("\n", "\r").encode("cp1252"),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("utf-16-be"),
        lambda text: swapped_case(text).encode(),
        lambda text: (
            unicodedata.normalize("NFD", text).replace(" = ", "\t=\N{NO-BREAK SPACE}").encode()
        ),
        lambda text: (
            text.replace("version = 1\n", "")
            .replace('"café.wav"', "'.\\café.wav'")
            .rstrip()
            .encode()
        ),
    ],
)
def test_files_as_editors_save_them(folder, saved):
    (folder / "plain.toml").write_text(TYPED, "utf-8")
    (folder / "other.toml").write_bytes(saved(TYPED))
    plain = loaded(folder / "plain.toml", seconds=0.4).samples
    assert plain.std() > 0.05
    assert np.array_equal(loaded(folder / "other.toml", seconds=0.4).samples, plain)


@pytest.mark.parametrize(
    ("right", "wrong", "text"),
    [
        (
            'control = "rate"',
            'control = "rte"',
            r"\[\[knob\]\] number 1: player has no control 'rte'. Did you mean 'rate'",
        ),
        ('curve = "lin"', 'curv = "lin"', "'curv' does not belong here. Did you mean 'curve'"),
        ('curve = "lin"', "curve = lin", 'line 13: .*Put text in "quotes"'),
        ('curve = "lin"', "low = 0,5", "Write a decimal point"),
        ('curve = "lin"', "high = 9", "rate=9 is outside -4 to 4"),
        ("takeover = false", 'takeover = "no"', "takeover must be true or false"),
        ('synth = "Café"', 'synth = "Cafe"', "There is no synth 'Cafe'. Did you mean 'Café'"),
        ('synth = "Café"', "", "Say what it turns"),
        ('cc = "knob 1"', "", "Say which knob it is, as in cc = 3"),
        ('cc = "knob 1"', "cc = 300", "cc must be from 0 to 127"),
        (
            '"kick"',
            '"kik"',
            r"\[\[pad\]\] number 1: 'kik' is not a built-in instrument.*Did you mean 'kick'",
        ),
        (
            'mode = "trigger"',
            "decay = 0.2",
            "'decay' is a control: write controls = { decay = 0.2 }",
        ),
        ("café.wav", "gone.wav", r"\[synths.Café\]: Cannot read .*gone.wav"),
        ("version = 1", "version = 2", "version 2, which needs a newer toolkit"),
        ("[[pad]]", "[[pads]]", "'pads' does not belong here. Did you mean 'pad'"),
        ("Où", "\0", "is damaged"),
        (TYPED, "", "maps nothing"),
        ("takeover = false", "relative = [1]", "not a relative encoding"),
        ("takeover = false", "channel = true", "channel cannot be true or false"),
        ("takeover = false", "correct = { note = 1 }", "leave that out of correct"),
        ("café.wav", "x" * 300, "Cannot look for"),
        ('device = "MPD218"', 'profile = "\\u0000.toml"', "not a file's name"),
        ("[[pad]]", f'[[keys]]\ninstrument = "lead"\ntuning = {[1e9] * 128}\n[[pad]]', "tuning"),
    ],
)
def test_a_mistake_is_reported_with_its_entry_and_changes_nothing(folder, right, wrong, text):
    (folder / "bad.toml").write_text(TYPED.replace(right, wrong), "utf-8")

    def piece():
        controller = sc.midi.open("MPD218")
        controller.pad(36, click)
        with pytest.raises(MappingFileError, match="bad.toml.*" + text):
            controller.load(folder / "bad.toml")

    assert np.count_nonzero(sc.render(piece, 0.3, midi=[(0.1, on(36))]).samples[:, 0]) == 1


def test_a_name_is_the_same_however_its_accents_were_made(folder):
    decomposed = unicodedata.normalize("NFD", 'synth = "Café"')
    (folder / "m.toml").write_text(TYPED.replace('synth = "Café"', decomposed), "utf-8")
    audio = loaded(folder / "m.toml", [])
    assert abs(audio.samples).max() == approx(0.5, abs=0.02)


@pytest.mark.parametrize("is_given", [False, True])
def test_a_file_that_is_loaded_again_does_not_play_twice_over(folder, is_given):
    def piece():
        first = sc.midi.open("MPD218").load(folder / "m.toml")
        sc.midi.open("MPD218").load(folder / "m.toml", **first if is_given else {})

    (folder / "m.toml").write_text(TYPED, "utf-8")
    assert abs(sc.render(piece, 1).samples).max() == approx(0.5, abs=0.02)


def test_a_tilde_that_is_nobodys_home(folder, monkeypatch):
    monkeypatch.chdir(folder)
    Path("m.toml").write_text(TYPED.replace("café.wav", "~draft.wav"), "utf-8")
    Path("café.wav").rename("~draft.wav")
    assert abs(loaded("m.toml", []).samples).max() == approx(0.5, abs=0.02)


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("", "names nothing"),
        ("ports = [1]", "must be text"),
        ("[pads]\nA = [true]", "A cannot be true or false"),
        ('[knobs]\nx = 1\n[layouts.lead]\nx = { control = "amp", takeover = "no" }', "takeover"),
    ],
)
def test_a_mistake_in_a_profile(tmp_path, text, problem):
    (tmp_path / "box.toml").write_text(text)
    with pytest.raises(MappingFileError, match="box.toml.*" + problem):
        sc.midi.open("box", profile=tmp_path / "box.toml")


def test_another_controllers_profile():
    def piece():
        controller = sc.midi.open("box", profile=FORMATS / "profile_1.toml")
        controller.knob("Crossfader", synth := meter(), "level")
        controller.layout(synth)
        controller.pad("pad top2", click)

    audio = sc.render(piece, 0.8, midi=in_turn(cc(8, 127), [cc(21, 0), cc(22, 127)], on(41)))
    assert readings(audio, 2) + readings(audio, 2, channel=1) == approx([1, 0, 0.1, 1])
    assert audio.samples[28800, 0] == 0.5


def sctk(*arguments):
    return [sys.executable, "-m", "supercollider_toolkit", *map(str, arguments)]


def test_sctk_bridge_plays_a_running_server_and_leaves_it_clean(jack, folder):
    text = (
        TYPED
        + '[[keys]]\ninstrument = "lead"\n'
        + '[[knob]]\ncc = 9\nnode = 77\ncontrol = "amp"\nhigh = 0.5\n'
    )
    (folder / "m.toml").write_text(text, "utf-8")
    with plain_scsynth() as other, port("MPD218") as device:
        other.ask("/done", "/d_recv", meter.compile())
        other.send("/s_new", "meter", 77)
        command = sctk("bridge", folder / "m.toml", "--port", other.port)
        with running(command, stdout=subprocess.PIPE, text=True) as bridge:
            assert any("Playing from device:MPD218" in line for line in bridge.stdout)
            device.send(cc(3, 0), on(69), cc(9, 127))
            wait_until(lambda: [each["rate"] for each in tree(other, "player")] == [-4])
            wait_until(lambda: tree(other, "lead") and value_of(other, 77, "amp") == 0.5)
            bridge.send_signal(signal.SIGINT)
            assert bridge.wait(30) == 0
        wait_until(lambda: other.counts()["synths"] == 1)


def test_sctk_bridge_finds_a_mistake_with_no_device_and_no_server(folder):
    (folder / "m.toml").write_text(TYPED, "utf-8")
    good = subprocess.run(
        sctk("bridge", folder / "m.toml", "--check"), capture_output=True, text=True
    )
    assert good.stdout.splitlines() == [
        "knob 1 (cc 3): player rate, -4 to 4",
        "pad 1 (note 36): kick, trigger",
    ]
    (folder / "m.toml").write_text(TYPED.replace("kick", "kik"), "utf-8")
    bad = subprocess.run(
        sctk("bridge", folder / "m.toml", "--check"), capture_output=True, text=True
    )
    assert (bad.returncode, len(bad.stderr.splitlines())) == (1, 1)
    assert "Did you mean 'kick'" in bad.stderr


def test_sctk_midi_lists_the_ports_and_shows_what_arrives(jack):
    with port("MPD218") as device:
        assert "Inputs:\n  device:MPD218\n" in subprocess.check_output(sctk("midi"), text=True)
        with running(sctk("midi", "mpd"), stdout=subprocess.PIPE, text=True) as watcher:
            assert watcher.stdout.readline().startswith("Listening")
            device.send(cc(9, 64))
            assert (
                watcher.stdout.readline()
                == "control_change channel=1 control=9 value=64  (knob 2)\n"
            )


def test_sctk_render_takes_a_midi_file(data, tmp_path):
    (tmp_path / "organ.scsyndef").write_bytes(organ.compile())
    song = data / "midi" / "test-c-major-scale.mid"
    subprocess.run(
        sctk("render", song, tmp_path / "a.wav", "--instrument", tmp_path / "organ.scsyndef"),
        check=True,
    )
    assert measure.frequency(measure.part(sc.Audio.load(tmp_path / "a.wav"), 2.6, 2.9)) == approx(
        440, rel=1e-3
    )
    subprocess.run(sctk("render", song.with_name("test-empty.mid"), tmp_path / "b.wav"), check=True)
    assert not sc.Audio.load(tmp_path / "b.wav").samples.any()


def test_a_no_break_space_in_a_samples_name_is_kept(folder):
    name = "take\N{NO-BREAK SPACE}2.wav"
    sc.Audio(measure.sine(300, 0.5), 48000).save(folder / name)
    sc.Audio(measure.sine(700, 0.5), 48000).save(folder / "take 2.wav")
    (folder / "m.toml").write_text(f'[[pad]]\nnote = 36\nsample = "{name}"\n', "utf-8")
    heard = loaded(folder / "m.toml", in_turn(on(36)), 0.5)
    assert measure.frequency(heard.samples[:, 0], 48000) == pytest.approx(300, abs=2)


def test_pressure_keeps_the_range_of_ones_own_instrument(folder):
    @sc.defsynth
    def own(freq=1, wide=sc.Control(0.1, 0.01, 0.8, "exp"), gate=1):
        return sc.ugens.SinOsc.ar(freq) * wide

    def piece():
        (controller := sc.midi.open("MPD218")).keys(own, pressure="wide")
        controller.save(folder / "m.toml")

    messages = in_turn(on(60), press(70), step=0.2)
    wanted = sc.render(piece, 1, midi=messages).samples
    assert measure.error_db(loaded(folder / "m.toml", messages).samples, wanted) < -80


def through_resynth(path, names, **controls):
    def piece():
        with sc.fx(sc.spectral.resynth, **controls):
            (controller := sc.midi.open("MPD218")).pad(36, organ, freq=500)
        if path:
            controller.save(path, **names)

    return sc.render(piece, 1, midi=in_turn(on(36))).samples


def test_curves_and_side_inputs_are_saved_and_move_with_their_folder(folder):
    blend = sc.spectral.Bank([sc.spectral.Curve([(0, -25)])]).interpolate()
    curve = sc.spectral.Curve([(2, 0), (30, -12)], "linear", unit="bin")
    controls = {"curve": curve, "high_curve": blend, "high_gain": 0.5}
    wanted = through_resynth(
        folder / "m.toml", {"blend": blend}, **controls, envelope=folder / "café.wav"
    )
    assert measure.rms(wanted) > 1e-5
    moved = folder.rename(folder.with_name("moved"))
    heard = loaded(moved / "m.toml", in_turn(on(36)), blend=blend)
    assert measure.error_db(heard.samples, wanted) < -80


@pytest.mark.parametrize(
    "curve",
    [
        '"200:0,900:-24"',
        "[[200, 0], [900, -24]]",
        '"b.json:low"',
        '{ points = [[200, 0], [900, -24]], mode = "log", unit = "Hz" }',
    ],
)
def test_a_curve_is_spelt_as_on_the_command_line_or_as_version_1_saves_it(curve, folder):
    sc.spectral.Bank({"low": (low := sc.spectral.Curve([(200, 0), (900, -24)]))}).save(
        folder / "b.json"
    )
    (folder / "m.toml").write_text(
        f"[effects.resynth]\ncontrols = {{ curve = {curve} }}\n[[pad]]\nnote = 36\n"
        'instrument = "organ"\ncontrols = { freq = 500 }\nthrough = "resynth"\n'
    )
    heard = loaded(folder / "m.toml", in_turn(on(36)), organ=organ)
    assert measure.error_db(heard.samples, through_resynth(None, {}, curve=low)) < -80


@pytest.mark.parametrize("is_a_file", [True, False])
def test_a_convolutions_impulse_response_is_saved(is_a_file, tmp_path):
    ir = sc.Audio(np.eye(1, 481, 480)[0], 48000)
    if is_a_file:
        ir.save(tmp_path / "echo.wav")

    def piece():
        pads = sc.midi.open()
        with sc.fx(sc.effects.convolution, ir=tmp_path / "echo.wav" if is_a_file else ir):
            pads.pad(36, sc.instruments.tom, punch=0)
        pads.save(tmp_path / "m.toml")

    wanted = sc.render(piece, 1, midi=in_turn(on(36))).samples
    heard = loaded(tmp_path / "m.toml", in_turn(on(36))).samples
    assert measure.error_db(heard[:48000], wanted[: len(heard)]) < -80
