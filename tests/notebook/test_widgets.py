import base64
import io
import re
from xml.etree import ElementTree

import numpy as np
import pytest
import soundfile
from pytest import approx

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.instruments import stretcher

from ..midi.test_live import value_of
from ..support import measure
from ..support.gestures import cc, meter, organ, port
from ..support.servers import synths_playing, wait_until


def embedded(page, kind):
    return base64.b64decode(re.search(f'data:{kind};base64,([^"]*)', page)[1])


def test_audio_shows_as_a_player_and_a_picture():
    page = sc.Audio(measure.sine(440, 1, 96000, level=2), 96000)._repr_html_()
    samples, rate = soundfile.read(io.BytesIO(embedded(page, "audio/flac")))
    assert (rate, len(samples), np.abs(samples).max()) == (48000, 48000, approx(1, abs=0.01))
    assert measure.frequency(samples) == approx(440, abs=0.1)
    assert embedded(page, "image/png").startswith(b"\x89PNG")
    assert "&lt;Audio 1.000 s, mono, 96000 Hz&gt;; it would clip" in page
    assert "<audio" not in sc.Audio([], 48000)._repr_html_()


def texts(drawing):
    return [
        each.text
        for each in ElementTree.fromstring(drawing.svg)
        if each.tag.endswith(("text", "title"))
    ]


def test_an_instrument_draws_its_graph_and_its_name_stays_text():
    def body(cutoff=800):
        ug.Out.ar(0, ug.LPF.ar(ug.Saw.ar(55), cutoff) * 0.5)

    drawn = texts(sc.defsynth(body, name="a<b>&c").draw())
    assert drawn == ["a<b>&c", "cutoff", "Saw(55)", "LPF", "*(·, 0.5)", "Out(0, ·)"]
    assert "sctk_" not in organ.draw().svg
    assert len(texts(stretcher.draw())) > 500


def test_a_panel_sets_controls_and_follows_ctl_and_knobs(live, witness):
    synth = meter(level=0.5)
    level, ratio, amp, pan = sc.panel(synth).children
    assert (level.value, level.max, ratio.min, ratio.max, pan.min) == (0.5, 1, -2, 0, -1)
    ratio.value = 0.5
    wait_until(lambda: value_of(witness, synth.id, "ratio") == 0.5)
    synth.ctl(amp=3)
    wait_until(lambda: amp.value == 1)
    with port("Box") as device:
        sc.midi.open("box").knob(3, synth, "level")
        device.wait_until_connected()
        device.send(cc(3, 127))
        wait_until(lambda: level.value == 1)
    assert value_of(witness, synth.id, "amp") == 3
    synth.kill()
    wait_until(lambda: level.disabled)
    with pytest.raises(sc.errors.ControlError, match="Did you mean 'level'"):
        sc.panel(synth, "levl")


def test_the_scope_shows_the_level_and_the_wave(live, witness):
    box = sc.scope()
    left, right, screen = box.children
    organ(freq=48000 / 150, amp=0.5)

    def is_a_sine():
        heights = np.array(re.findall(r"\d+,(\d+)", screen.value), float)
        wanted = 80 - 20 * np.sin(2 * np.pi * np.arange(512) / 150)
        return len(heights) == 512 and np.abs(heights - wanted).max() < 2

    wait_until(lambda: left.value == approx(-6, abs=0.2) and is_a_sine())
    assert right.value == -60
    assert sc.scope() is box
    sc.stop()
    wait_until(lambda: left.value == -60)
    box.close()
    wait_until(lambda: not synths_playing())


def test_a_panel_has_no_box_for_a_curve():
    def piece():
        with sc.fx(sc.spectral.resynth, curve=[(100, -6)]) as unit:
            names = [row.description for row in sc.panel(unit).children]
        assert "pitch (semitones)" in names
        assert not [name for name in names if "curve" in name]
        with pytest.raises(sc.errors.ControlError, match="curve takes a Curve"):
            sc.panel(unit, "curve")

    sc.render(piece, 0.1)
