import pytest
from IPython.core.completer import provisionalcompleter

from supercollider_toolkit.notebook.calls import call_at_end
from supercollider_toolkit.session import active

MINE = """
@sc.defsynth
def buzz(freq=110, cutoff=sc.Control(800, 40, 9000, "exp", unit="Hz")):
    return ug.LPF.ar(ug.Saw.ar(freq), cutoff) * 0.01

@sc.defeffect
def ring(signal, speed=30):
    return signal * ug.SinOsc.ar(speed)
"""


@pytest.fixture
def complete(shell):
    def completions(text):
        with provisionalcompleter():
            return list(shell.Completer.completions(text, len(text)))

    shell.Completer.use_jedi = False  # which takes seconds to start
    shell.ex(MINE)
    return lambda text: {each.text: each.type for each in completions(text)}


def test_controls_are_offered_in_their_order_and_nothing_boots(complete):
    controls = ["freq=", "cutoff=", "out=", "pan=", "note=", "dur="]
    assert list(complete("buzz(")) == controls
    assert complete("x = buzz(cu") == {"cutoff=": "800 40 to 9000 Hz, exp"}
    assert list(complete("buzz(freq=max(1, 2),  # a ( here\n    pan=0, ")) == [
        "cutoff=",
        "out=",
        "note=",
        "dur=",
    ]
    assert list(complete('yield sc.play(buzz, "c2 [e2, (", ')) == [
        *controls,
        "beats=",
        "legato=",
        "cycle=",
    ]
    for text in ("with sc.fx(ring, ", "with ring("):
        assert list(complete(text)) == ["speed=", "out=", "pan=", "mix="]
    for text in ("sc.instruments.kick(am", "kit['bd'](am", "sc.play(kit, 'bd', am"):
        assert list(complete(text)) == ["amp="]
    assert list(complete("ug.RLPF.ar(x, fr")) == ["frequency=", "freq="]
    assert list(complete("ug.JPverb.ar(x, mod")) == ["modDepth=", "modFreq="]
    assert not active.live_sessions


def test_a_variable_can_still_be_completed(shell, complete):
    shell.ex("sample_of_mine = cutoff_of_mine = buzzer = 1")
    assert {"sample=", "sample_of_mine"} <= complete("stretcher(sam").keys()
    assert "cutoff_of_mine" in complete("buzz(freq=cut")
    assert "buzzer" in complete("sc.play(buz")


def test_completing_runs_none_of_the_users_code(shell, complete):
    shell.ex("ran = []\nclass Rig:\n    @property\n    def synth(self): ran.append(1)\nrig = Rig()")
    for text in ("buzz().ctl(cu", "sc.fx(ring(), sp", "rig.synth.ctl(cu", "[buzz()][0].ctl(cu"):
        assert not {"cutoff=", "speed="} & complete(text).keys()
    assert shell.ev("ran") == []
    assert not active.live_sessions


def test_what_plays_offers_what_its_ctl_takes(shell, complete, live):
    shell.ex("with sc.group() as both, ring() as unit:\n    voices = [synth := buzz()]")
    shell.ex("@sc.loop\ndef pulse():\n    yield 1\nwobble = sc.lfo(0, 1)")
    for owner in ("synth", "voices[0]", "both"):
        assert " ".join(complete(f"{owner}.ctl(")) == "freq= cutoff= out= pan= note= over="
    assert " ".join(complete("unit.ctl(")) == "speed= out= pan= mix= over="
    assert " ".join(complete("pulse.ctl(")) == "amp= pan= out= over="
    assert list(complete("wobble.ctl(hi")) == ["high="]
    assert list(complete("%stop pu")) == ["pulse"]
    shell.ex(MINE.replace("cutoff", "colour"))
    assert list(complete("synth.ctl(c")) == ["colour="]


@pytest.mark.parametrize(
    "text",
    [
        "buzz(note='c",
        "buzz(1) + ",
        "buzz([1, ",
        "buzz(  # fr",
        "'buzz(",
        "buzz(sc.",
        "buzz(a=b",
        ")",
    ],
)
def test_no_argument_is_named_here(text):
    assert call_at_end(text) is None


def test_a_folders_samples_are_offered_their_controls(complete, shell, tmp_path):
    (tmp_path / "bd").mkdir()
    (tmp_path / "bd/1.wav").touch()
    shell.ex(f"dirt = sc.samples({str(tmp_path)!r})")
    assert list(complete("sc.play(dirt, 'bd', rev")) == ["reverse="]
    assert complete("sc.instruments.stretcher(song, en") == {"end=": "1 0 to 1"}
