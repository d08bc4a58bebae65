import re

import numpy as np

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.instruments import kit, tom
from supercollider_toolkit.session.core.status import Status


def test_an_envelope_shows_how_to_make_it():
    text = "Envelope([0, 1, 0], [0.01, 1], [-4, -4], release_node=1)"
    assert repr(ug.Envelope.asr()) == text
    assert repr(ug.Envelope([0, 1], [2], "exp")) == "Envelope([0, 1], [2], ['exponential'])"


def test_a_status_is_rounded():
    text = "Status(synths=3, cpu=2.6, sample_rate=48000, late=0)"
    assert repr(Status(3, 2.6038379669, 48000.0, 0)) == text


def test_a_sample_with_no_file_says_so():
    sample = sc.sample(sc.Audio(np.zeros((48000, 1)), 48000))
    assert repr(sample) == "<Sample in memory, 1.000 s, 1 ch, 48000 Hz>"
    assert repr(sample.slices(2)[1]).startswith("<Sample in memory[1], 0.500 s")


def test_the_kit_shows_its_names_and_can_be_added_to():
    assert repr(kit).startswith(
        "<Kit bd/kick, sn/sd/snare, cp/clap, hh/hat/hc/ch, oh/open_hat/ho, "
    )
    assert set(re.findall(r"\w+", repr(kit))) == {"Kit", *kit}
    assert kit | {"bd": tom} == {**kit, "bd": tom}
