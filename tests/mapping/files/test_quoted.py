import re

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.errors import MappingFileError
from supercollider_toolkit.mapping.files.loading import read
from supercollider_toolkit.midi.profile import Profile

from ...support import measure
from ...support.gestures import bend, cc, in_turn, on, press

MAPPING = """\
version = <1>
bpm = <90>

[effects.room]
effect = "delay"
controls = { mix = <0.3> }

[synths.808]
sample = "a.wav"
slices = <2>
slice = <1>
controls = { loop = <true>, amp = <2e-1>, pan = <-0.5>, dur = <1> }

[[knob]]
cc = <3>
channel = <1>
synth = "808"
control = "rate"
low = <0.5>
high = <+2>
smooth = <0.01>
bits = <14>
takeover = <false>
relative = <false>
span = [<0>, <1>]

[[pad]]
note = <36>
instrument = "kick"
sensitivity = <2>
through = "room"

[[keys]]
notes = [<60>, <72>]
instrument = "lead"
voices = <0x4>
bend_range = <12>
transpose = <-12>
mpe = <false>
correct = <false>
pressure = ["vibrato", <0>, <50>]
"""
PROFILE = """\
[pads]
A = [<36>, <37>]
[knobs]
fader = <8>
[layouts.lead]
fader = { control = "amp", low = <0>, high = <0.5>, takeover = <true>, relative = <false> }
"""


def written(folder, text, quote):
    (path := folder / "m.toml").write_text(re.sub("<(.*?)>", rf"{quote}\1{quote}", text))
    return path


def heard(path):
    sc.Audio(measure.sine(440, 1), 48000).save(path.with_name("a.wav"))
    played = in_turn(cc(3, 99), on(36, 90), on(64), [bend(1), press(99)], step=0.1)
    return sc.render(lambda: sc.midi.open().load(path), 1, midi=played).samples


def test_numbers_and_switches_in_quotes_sound_as_they_do_without(tmp_path):
    plain = heard(written(tmp_path, MAPPING, ""))
    assert plain.std() > 0.05
    assert np.array_equal(heard(written(tmp_path, MAPPING, '"')), plain)
    assert not np.array_equal(heard(written(tmp_path, MAPPING.replace("<90>", "<99>"), '"')), plain)


@pytest.mark.parametrize("text", ["90", " 90 ", "90.0", "090", "9E1"])
def test_a_tempo_and_a_port_in_quotes(tmp_path, text):
    top = read(written(tmp_path, f"bpm = <{text}>\nosc_port = <9000>", '"')).top
    assert top == {"bpm": 90, "osc_port": 9000}


def test_a_profile_in_quotes(tmp_path):
    plain, quoted = (Profile(written(tmp_path, PROFILE, quote)) for quote in ("", '"'))
    assert (quoted.names, quoted.layouts) == (plain.names, plain.layouts)


@pytest.mark.parametrize(
    ("right", "wrong", "problem"),
    [
        *(
            ("<90>", f"<{text}>", "bpm must be a finite number")
            for text in ("fast", "", "9,5", "90 bpm", "nan", "inf", "1e999", "true")
        ),
        ("<90>", "<0>", "bpm must be from 1"),
        ("<0x4>", "<4.5>", "voices must be a whole number"),
        ("<0.3>", "<wet>", "mix.*'wet'"),
        ("mpe = <false>", "mpe = <2>", "mpe must be true or false, not '2'"),
        ("version = <1>", "version = <2>", "needs a newer toolkit"),
    ],
)
def test_nonsense_in_quotes_is_refused_by_name(tmp_path, right, wrong, problem):
    with pytest.raises(MappingFileError, match=problem):
        heard(written(tmp_path, MAPPING.replace(right, wrong), '"'))
