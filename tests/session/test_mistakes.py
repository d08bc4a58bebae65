"""What newcomers try first, and what they are told."""

import subprocess
import sys

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.effects import reverb
from supercollider_toolkit.errors import ControlError, GraphError, UsageError
from supercollider_toolkit.instruments import keys, kit, stretcher

MISTAKES = [
    (lambda: keys("c4"), ControlError, r"For a note, write note='c4'"),
    (lambda: keys(note=sc.chord("c4")), ControlError, "A call plays one note"),
    (lambda: keys(duration=1), ControlError, "Did you mean 'dur'"),
    (lambda: keys(volume=1), ControlError, "Did you mean 'amp'"),
    (lambda: keys().ctl(duration=1), ControlError, r"Choose from: (?!.*dur)"),
    (lambda: keys().stop(), AttributeError, r"release\(\), or at once with kill"),
    (lambda: keys().set(amp=0), AttributeError, r"ctl\(name=value\)"),
    (lambda: keys.play(), AttributeError, "Call it"),
    (lambda: sc.sample(np.zeros(9)).play(), AttributeError, "Call it"),
    (lambda: sc.play("bd sn"), UsageError, r'comes first: sc.play\(kit, "bd sn"\)$'),
    (lambda: reverb(keys()), UsageError, r"with sc.fx\(reverb"),
    (lambda: stretcher(0.5, "song.flac"), ControlError, "takes its sample first"),
    (lambda: kit["kik"], KeyError, "Did you mean 'kick'"),
    (lambda: sc.reverb, AttributeError, "Import it from supercollider_toolkit.effects"),
    (lambda: sc.midi.open("box").on("note_on", lambda: 0), UsageError, r"as <lambda>\(message\)"),
    (lambda: sc.midi.open("box").on("note_on")(sc.stop), UsageError, r"as stop\(message\)"),
    (lambda: sc.midi.open("box").pad(36, lambda hit: 0), UsageError, r"as <lambda>\(\)"),
    (lambda: sc.midi.open("box").pad(36, sc.stop, mode="hold"), UsageError, r"as stop\(is_on\)"),
    (lambda: sc.osc.listen().on("/a", lambda: 0), UsageError, r"\(address, \*arguments\)"),
    (lambda: ug.Sine, AttributeError, "Did you mean 'SinOsc'"),
]
GRAPHS = [
    (
        lambda: ug.Saw.ar() * ug.Envelope.asr(),
        "neither a signal nor a number. Play it with ug.EnvG",
    ),
    (lambda: ug.Envelope.asr() * ug.Saw.ar(), "Play it with ug.EnvGen"),
    (lambda: ug.Env.prec(), "Did you mean 'perc'"),
    (lambda: ug.Env.perc(curve="expo"), "not an envelope's curve. Did you mean 'exp'"),
    (lambda: ug.Saw.ar((60).midicps()), r"Write ug\.midicps\(number"),
    (lambda: [ug.Saw.ar(), ug.Saw.ar()].sum(), r"Write ug\.sum\(list"),
    (lambda: ug.Saw.ar().tanh.lag(), r"parentheses: write \.tanh\(\)\.lag"),
    (lambda: ug.Saw.ar() * ug.Saw.kr().abs, r"parentheses: write \.abs\(\)"),
    (lambda: ug.Saw.ar().linlin(0, 1, 2, 3, "both"), "not a way to clip"),
    (lambda: ug.Saw.ar().pvcalc(512, print), "is for an FFT chain"),
    (lambda: ug.Saw.ar().dup(ug.Rand(1, 3)), "must be a plain number"),
    (lambda: ug.Saw.ar.range(1, 2), r"parentheses: write Saw\.ar\(\)\.range"),
    (lambda: ug.Env.perc.kr(2), r"parentheses: write perc\(\)\.kr"),
    (lambda: ug.Saw.ar() * ug.Env.perc().kr, r"parentheses: write \.kr\(\)"),
    (lambda: ug.Saw.ar * 2, "was not called"),
    (lambda: ug.Saw.ar().tanh * 2, "was not called"),
    (lambda: ug.Env.perc().kr(doneaction=2), "Did you mean 'doneAction'"),
    (lambda: ug.EnvGen.kr(1, ug.Env.perc()), "needs an Env first"),
    (lambda: ug.EnvGen.kr([0, 1, 0]), "needs an Env first"),
    (lambda: ug.Saw.kr().exprange(0, 800), "cannot reach or cross 0"),
    (lambda: max(ug.Saw.ar([1, 2]), 0), r"Use ug\.Select"),
    (lambda: 1 if ug.Saw.kr().range(0, 1) else 0, r"Use ug\.Select"),
    (lambda: ug.Saw.ar([1, 2])[ug.Saw.kr()], r"Use ug\.Select"),
    (lambda: ug.Saw.ar() * ug.Out.ar(0, ug.Saw.ar()), "Out has no output"),
    (lambda: ug.Saw.ar().scope(), r"Use sc\.scope"),
    (lambda: ug.Saw.ar().tanhh(), "Did you mean 'tanh'"),
]


@pytest.mark.parametrize(("body", "advice"), GRAPHS)
def test_a_mistake_in_a_graph_is_explained_at_its_line(body, advice):
    with pytest.raises(GraphError, match=advice) as caught:
        sc.defsynth(body, name="tried").compile()
    assert "<lambda>" in [entry.name for entry in caught.traceback]


@pytest.mark.parametrize(("mistake", "kind", "advice"), MISTAKES)
def test_the_error_says_what_to_write(mistake, kind, advice):
    with pytest.raises(kind, match=advice):
        sc.render(mistake, 0.1)


@pytest.mark.parametrize(
    ("ending", "is_told"), [("pass", True), ("sc.sleep(0.1)", False), ("1 / 0", False)]
)
def test_a_script_that_ends_before_its_music_begins_is_told_why_it_was_silent(
    jack, ending, is_told
):
    code = (
        "import supercollider_toolkit as sc; sc.boot('system');"
        f"sc.instruments.keys(dur=600); {ending}"
    )
    said = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stderr
    assert ("ended before its music was heard" in said) == is_told


def test_a_control_named_over_gets_a_warning_when_it_is_defined(tmp_path, warned):
    @sc.defsynth
    def drive(over=0.5):
        return over

    sc.defeffect(lambda signal, over=2: signal * over, name="boost")
    (tmp_path / "drive.scsyndef").write_bytes(drive.compile())
    sc.load(tmp_path / "drive.scsyndef")
    sc.render(lambda: sc.signal(lambda over=1: over), 0.01)
    assert [each.split()[0] for each in warned()] == ["drive", "boost", "drive", "<lambda>"]
    assert "named 'over'" in warned()[0]
    assert sc.render(lambda: drive(over=0.25), 0.01).samples[-1, 0] == pytest.approx(0.25)
