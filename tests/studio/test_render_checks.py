"""What a render, or the file that it becomes, says of a sound that is not as it was meant."""

import re
from functools import partial
from pathlib import Path

import numpy as np
import pytest
import soundfile

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.errors import RenderError, ToolkitWarning
from supercollider_toolkit.instruments import keys, pluck

from ..cli.test_commands import refusal, sctk
from ..support import measure
from ..support.sounds import click, tone

# A pole of 1.002 grows by 17 dB in 1,000 samples, so this passes full scale within 10 ms.
RUNAWAY = """\
import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug

def unstable(sound):
    return ug.FOS.ar(sound, 1, 0, 1.002 * (ug.Line.kr(0, 2, 1) >= 1))

@sc.defsynth
def howl():
    return unstable(ug.SinOsc.ar(200) * 0.1)

@sc.defeffect
def squeal(signal):
    return unstable(signal)

sc.sleep(1)
howl()
"""


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("runaway.py").write_text(RUNAWAY)


@pytest.mark.parametrize("name", ["loud.wav", "loud.aiff", "loud.caf", "loud.flac", "loud.ogg"])
def test_saving_above_full_scale_warns_with_the_peak(name):
    audio = sc.render(lambda: [keys(note=60 + step, amp=0.5, dur=1) for step in range(8)], 1)
    peak = measure.peak_db(audio.samples)
    assert peak > 3
    with pytest.warns(ToolkitWarning, match=re.escape(f"{peak:+.2f} dBFS")):
        audio.save(name)
    sc.Audio(audio.samples / np.abs(audio.samples).max(), 48000).save(name)


def test_the_command_writes_a_loud_piece_with_a_warning():
    Path("loud.py").write_text(RUNAWAY.replace("unstable(ug.SinOsc.ar(200) * 0.1)", "2"))
    done = sctk("render", "loud.py", "out.wav", "--seconds", 2)
    assert done.returncode == 0
    assert "warning: out.wav peaks at +6.02 dBFS" in done.stderr


def began(message):
    return float(re.search(r"blows? up (?:from|at) ([\d.]+) s", message)[1])


@pytest.mark.parametrize("words", [["out.wav"], ["out.flac"], ["out.wav", "--keep-going"]])
def test_the_command_refuses_a_blow_up_and_says_when_it_began(words):
    message = refusal("render", "runaway.py", *words, "--seconds", 1.9)
    assert 1.5 <= began(message) < 1.51
    assert re.search(r"reaches \+3\d\d dBFS.*howl", message)
    assert not list(Path().glob("out.*"))


def test_so_do_an_effect_on_a_file_and_a_batch():
    soundfile.write("in.wav", measure.sine(200, 0.8), 48000)
    assert 0.5 <= began(refusal("process", "in.wav", "out.wav", "runaway.py:squeal")) < 0.51
    (outcome,) = sc.batch(sc.render, ["runaway.py"], "out", 1.9)
    assert 1.5 <= began(outcome.error) < 1.51
    assert not outcome.path.exists()


def test_a_blow_up_that_reaches_infinity_says_when_it_began_too():
    @sc.defsynth
    def swelling():
        growth = 2 ** ug.Line.ar(-50, 150, 4)
        return ug.SinOsc.ar(200) * growth * growth

    with pytest.raises(RenderError, match=r"infinity .* from 2\.28\d s") as raised:
        sc.render(swelling, 4)
    assert began(str(raised.value)) == pytest.approx(1, abs=0.005)


def test_a_file_whose_floats_are_on_a_16_bit_scale_is_no_blow_up():
    soundfile.write("in.wav", measure.sine(200, 0.5, level=30_000), 48000, "FLOAT")
    done = sctk("process", "in.wav", "out.wav", "lowpass")
    assert done.returncode == 0
    assert "peaks at +8" in done.stderr


def _raw(session):
    click()
    session.send("/s_new", "click", 500, 0, 0)
    return lambda: session.send("/n_set", 500, "amp", 1.0)


@pytest.mark.parametrize(
    ("name", "start"),
    [
        ("pluck", lambda _: partial(pluck(decay=0.2).ctl, bend=1)),
        ("pluck", lambda _: partial(pluck(decay=0.2).ctl, amp=0, over=0.1)),
        ("tone", lambda _: partial(tone(dur=0.1).ctl, freq=sc.lfo(200, 300))),
        ("click", _raw),
    ],
)
def test_a_change_to_a_synth_that_has_ended_is_one_warning(name, start, engine, warned):
    def piece():
        change = start(sc.boot())
        for _ in range(3):
            sc.sleep(1.5)
            change()
        click()

    audio = sc.render(piece, engine=engine, strict=True)
    assert audio.samples[216_000, 0] == 0.5
    (message,) = warned()
    assert message.startswith(f"At 1.500 s {name} had already ended")
    assert message.endswith("2 more times")


@sc.defsynth
def doubled():
    return [ug.SinOsc.ar(200) * 0.1, ug.SinOsc.ar(300) * 0.1] * 8


@sc.defsynth
def own_output():
    ug.Out.ar(0, ug.SinOsc.ar([200] * 16) * 0.1)


def _swapped():
    sc.defsynth(lambda: 0.1, name="grown")()
    sc.sleep(0.01)
    sc.defsynth(lambda: [0.1] * 16, name="grown")


def _in_a_loop():
    sc.loop(lambda: (doubled(dur=0.01), sc.sleep(0.02)))


@pytest.mark.parametrize(
    ("name", "piece"),
    [
        ("doubled", lambda: (doubled(), doubled())),
        ("doubled", _in_a_loop),
        ("own_output", own_output),
        ("grown", _swapped),
    ],
)
def test_channels_that_cannot_be_heard_get_one_warning(name, piece, warned):
    sc.render(piece, 0.1)
    (message,) = warned()
    assert message.startswith(f"{name} has 16 channels, and only 2 of them can be heard")
    assert "channels=16" in message


def test_channels_that_have_somewhere_to_go_get_none():
    assert np.abs(sc.render(doubled, 0.1, channels=16).samples).max(axis=0).min() > 0.09
    assert not sc.render(lambda: doubled(out=sc.bus(16)), 0.1).samples.any()
    assert sc.render(tone, 0.1, channels=1).samples.any()


def test_live_they_get_one_too(live, caplog):
    doubled(dur=0.01), doubled(dur=0.01)
    sc.status()
    (message,) = caplog.messages
    assert message.startswith("doubled has 16 channels, and only 2")
    assert "outputs=16" in message
