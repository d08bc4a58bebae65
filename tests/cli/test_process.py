import subprocess
from pathlib import Path

import numpy as np
import pytest
import soundfile

import supercollider_toolkit as sc
from supercollider_toolkit.cli.processing import read_job
from supercollider_toolkit.errors import UsageError
from supercollider_toolkit.spectral import Bank, Curve, resynth

from ..effects.rig import noise
from ..support import measure
from .test_commands import SCTK

SCRIPT = """\
import supercollider_toolkit as sc
from supercollider_toolkit.effects import reverb

@sc.defeffect
def scale(signal, gain=1):
    return signal * gain
"""


@pytest.fixture(autouse=True)
def _in_a_folder_with_inputs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    soundfile.write("in.wav", measure.sine(440, 0.5, 22050), 22050, "PCM_24")
    soundfile.write("a=b.flac", noise(0.5), 48000)
    Path("mine.py").write_text(SCRIPT)


def process(*words):
    return subprocess.run([*SCTK, "process", *words], capture_output=True, text=True)


def test_cross_synthesis_is_one_command():
    words = ["envelope=a=b.flac", "window=blackman", "curve=100:0,1000:-12", "pitch=-2"]
    assert process("in.wav", "out.wav", "resynth", *words).stderr == ""
    facts = soundfile.info("out.wav")
    assert (facts.frames, facts.channels, facts.samplerate, facts.subtype) == (
        11025,
        1,
        22050,
        "PCM_24",
    )
    controls = {"window": "blackman", "curve": Curve([(100, 0), (1000, -12)]), "pitch": -2}
    wanted = sc.process("in.wav", resynth, envelope="a=b.flac", **controls).samples
    assert measure.error_db(sc.Audio.load("out.wav").samples, wanted) < -80


def test_many_inputs_go_through_a_scripts_effect_and_a_bad_one_stops_nothing():
    words = ["in.wav", "lost.wav", "a=b.flac", "--out-dir", "out", "--effect", "mine.py", "gain=-1"]
    result = process(*words)
    assert result.returncode == 1
    assert "lost.wav" in result.stderr
    for name in ("in.wav", "a=b.flac"):
        assert np.array_equal(soundfile.read(f"out/{name}")[0], -soundfile.read(name)[0])


@pytest.mark.parametrize("name", ["envelope", "low_curve"])
def test_a_second_input_is_never_overwritten(name):
    before = Path("a=b.flac").read_bytes()
    assert "is an input" in process("in.wav", "a=b.flac", "resynth", f"{name}=a=b.flac").stderr
    assert Path("a=b.flac").read_bytes() == before


@pytest.mark.parametrize("curve", ["bank.json:quiet", "bank.json:3", "bands:0:-6,9000:0"])
def test_a_curve_is_spelt_out_or_taken_from_a_bank(curve):
    Bank({"flat": Curve([(0, 0)]), "quiet": Curve([(0, -6)]), 3: Curve([(0, -6)])}).save(
        "bank.json"
    )
    job, files = read_job(["in.wav", "out.wav", "resynth", f"curve={curve}"], None, False, "auto")
    with job(files[0], lambda stage, done: None) as sound:
        assert measure.peak_db(sound.read(2000, 4000) / 0.5) == pytest.approx(-6, abs=0.05)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("", "Give IN OUT EFFECT"),
        ("reverb mix 0.3", "NAME=VALUE with no spaces"),
        ("revreb", "Did you mean 'reverb'"),
        ("kick", "an instrument, not an effect"),
        ("reverb mix=lots", "mix must be a number, not 'lots'"),
        ("reverb mix=0 mix=1", "mix is given twice"),
        ("mine.py:scal", "Did you mean 'scale'"),
    ],
)
def test_wrong_words_are_named(words, message):
    with pytest.raises(UsageError, match=message):
        read_job(["in.wav", "out.wav", *words.split()], None, False, "auto")


def test_a_compiled_effect_is_taken_from_its_file(tmp_path):
    @sc.defsynth
    def theirs(bus=0, by=1):
        sc.ugens.ReplaceOut.ar(bus, sc.ugens.In.ar(bus, 2) * by)

    (effect := tmp_path / "theirs.scsyndef").write_bytes(theirs.compile())
    sc.Audio([0.5] * 480, 48000).save(source := tmp_path / "in.wav")
    job, _ = read_job([str(source), "out.wav", f"{effect}:theirs", "by=0.5"], None, False, "auto")
    with job(source, lambda *_: None) as sound:
        assert sound.read(0, 480).ravel().tolist() == [0.25] * 480
