import re

import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.errors import UsageError
from supercollider_toolkit.notebook import ugen_summaries
from supercollider_toolkit.session import active
from supercollider_toolkit.ugens.catalogue import NAMES


@pytest.mark.parametrize(
    ("words", "wanted"),
    [
        ("filter", "lowpass ug.LPF ug.HPF ug.RLPF ug.MoogFF ug.Resonz ug.BLowPass4 ug.BPeakEQ"),
        ("noise", "ug.WhiteNoise ug.PinkNoise ug.LFNoise1 ug.Dust ug.Crackle"),
        ("Reverb", "reverb ug.FreeVerb ug.FreeVerb2 ug.GVerb ug.JPverb ug.NHHall"),
        ("piano", "keys ug.MdaPiano ug.OteyPiano"),
        ("delays", "delay ug.DelayN ug.CombL ug.AllpassC"),
        ("oscillator", "ug.SinOsc ug.Saw ug.Pulse ug.LFTri ug.Blip ug.Osc ug.Formant"),
        ("low-pass resonant", "ug.RLPF ug.MoogFF"),
        ("cutoff", "bass lowpass"),
        ("snare", "snare kit"),
    ],
)
def test_a_word_finds_what_one_expects_and_not_the_rest(words, wanted):
    found = sc.find(words)
    assert set(wanted.split()) <= found.keys()
    assert not {"ug.Pan2", "ug.EnvGen", "ug.Out"} & found.keys()
    assert not active.live_sessions


def test_the_result_reads_as_a_table_and_holds_the_things():
    found = sc.find("reverb")
    assert (found["reverb"], found["ug.GVerb"]) == (sc.effects.reverb, ug.GVerb)
    assert re.search(r"UGens\n  ug.FreeVerb +A mono reverb.\n(.*\n)+Plugins\n", repr(found))
    assert next(name for name in sc.find("saw") if name.startswith("ug.")) == "ug.Saw"
    assert "ug.LPF" not in sc.find("resonant filter")
    assert repr(sc.find("revreb")) == "Nothing matches 'revreb'. Did you mean 'reverb'?"


def test_every_built_in_that_can_be_called_is_found_by_its_name():
    for home in (sc.instruments, sc.effects, sc.spectral):
        for name in home.__all__:
            if not isinstance(thing := getattr(home, name), type):
                assert sc.find(name)[name] is thing
    assert re.match("Functions\n  strum +Play notes in turn", repr(sc.find("strum")))


def test_the_users_own_sounds_are_found(live):
    @sc.defsynth
    def gong(shimmer=1):
        """Struck bronze."""
        return ug.SinOsc.ar(shimmer)

    for word in ("gong", "shimmer", "bronze"):
        assert sc.find(word)["gong"] is gong


@pytest.mark.parametrize("words", ["", " (* ", None])
def test_it_needs_a_word(words):
    with pytest.raises(UsageError, match="needs a word"):
        sc.find(words)


def test_every_ugen_has_a_summary_and_every_summary_a_ugen():
    assert [name for name in NAMES if not ugen_summaries.summary(name)] == []
    assert ugen_summaries._OURS.keys() <= set(NAMES)
