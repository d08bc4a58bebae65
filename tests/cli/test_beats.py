import json
from pathlib import Path

import numpy as np
import pytest
import soundfile

import supercollider_toolkit as sc

from ..support import grooves, measure
from .test_commands import refusal, sctk


@pytest.fixture(autouse=True)
def _in_a_folder_with_tracks(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, bpm in (("a.flac", 112.5), ("b.flac", 127)):
        grooves.clicks(grooves.steady(bpm, 12), 12).save(name, 16)
    sc.Audio(measure.sine(220, 5, 44100), 44100).save("drone.wav")


def gaps_in(path):
    return np.diff(grooves.click_times(sc.Audio.load(path).samples[:, 0]))


def test_tempo_gives_a_line_for_each_file_and_goes_on_after_a_bad_one():
    done = sctk("tempo", "a.flac", "missing.wav", "drone.wav", "--json")
    assert done.returncode == 1
    assert done.stderr == "sctk: Cannot read missing.wav: there is no such file\n"
    clicks, drone = map(json.loads, done.stdout.splitlines())
    assert (clicks["file"], clicks["bpm"]) == ("a.flac", pytest.approx(112.5, abs=0.01))
    assert clicks["beats"] == pytest.approx(grooves.steady(112.5, 12), abs=0.001)
    assert (drone["bpm"], drone["beats"], drone["confidence"]) == (None, [], 0)


def test_tempo_takes_a_range_and_draws():
    done = sctk("tempo", "b.flac", "--range", "40-80", "--plot", "beats.png")
    assert done.stdout.startswith("b.flac: 63.5")
    assert Path("beats.png").read_bytes().startswith(b"\x89PNG")


def test_mix_writes_one_beat_train_in_the_inputs_format():
    done = sctk("mix", "a.flac", "b.flac", "-o", "set.wav")
    assert (done.returncode, done.stderr) == (0, "")
    assert soundfile.info("set.wav").subtype == "PCM_16"
    assert np.abs(np.diff(gaps_in("set.wav"))).max() < 0.01


def test_mix_says_when_it_cannot_match():
    done = sctk("mix", "a.flac", "drone.wav", "-o", "set.wav", "--crossfade", 2)
    assert "warning: No usable beat was found in drone.wav" in done.stderr
    assert soundfile.info("set.wav").duration == pytest.approx(15)


@pytest.mark.parametrize(("options", "gap"), [([], 0.4), (["--from-bpm", 225], 0.8)])
def test_stretch_to_a_tempo(options, gap):
    assert sctk("stretch", "a.flac", "out.wav", "--to-bpm", 150, *options).returncode == 0
    assert np.abs(gaps_in("out.wav") - gap).max() < 0.001


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("tempo a.flac --range fast", "such as 70-140"),
        ("mix a.flac b.flac -o b.flac", "b.flac is an input"),
        ("mix a.flac -o out.wav", "two or more tracks"),
        ("mix a.flac b.flac -o out.wav --bpms 120,quick", "such as 120,auto"),
        ("stretch drone.wav out.wav --to-bpm 120", "No usable beat was found in drone.wav"),
        ("stretch a.flac out.wav --to-bpm 120 --rate 2", "give only one"),
        ("stretch a.flac out.wav --to-bpm 0", "--to-bpm must be from 20 to 480"),
    ],
)
def test_wrong_input_is_refused(command, message):
    assert message in refusal(*command.split())
    assert not Path("out.wav").exists()
