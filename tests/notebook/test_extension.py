import pytest
from IPython.core.error import UsageError

import supercollider_toolkit as sc
from supercollider_toolkit.errors import log
from supercollider_toolkit.session import active

from ..support.servers import synths_playing, wait_until

SET = """
sc.bpm(132)
microphone = sc.audio_input()
drone = bass(note="a1", cutoff=sc.lfo(200, 900))
drone.ctl(amp=0.1, over=1000)
with sc.fx(reverb, mix=0.25) as room:
    pad(note="a4"), pad(note="a4")

@sc.loop(quant=0)
def drums():
    kick()
    yield 1

@sc.loop(name="high hats")
def hats():
    yield 1

drums.ctl(amp=0.5)
hats.mute()
"""


def test_loading_adds_names_keeps_the_users_own_and_boots_nothing(shell, capsys):
    shell.ex("pad = 'mine'")
    matchers = len(shell.Completer.custom_matchers)
    sc.load_ipython_extension(shell)
    shell.run_line_magic("reload_ext", "supercollider_toolkit")
    assert shell.ev("sc, ug, kit, reverb, pad") == (
        sc,
        sc.ugens,
        sc.instruments.kit,
        sc.effects.reverb,
        "mine",
    )
    assert len(shell.Completer.custom_matchers) == matchers
    log.error("once")
    shell.run_cell("%playing\n%stop\n%find reverb\nbass?")
    shown = capsys.readouterr()
    assert shown.err == "once\n"
    assert "No server is running." in shown.out
    assert "ug.GVerb" in shown.out
    assert "cutoff" in shown.out
    assert not active.live_sessions


def test_unloading_takes_back_only_what_was_added(shell, capsys):
    shell.ex("bass = 'mine'")
    shell.run_line_magic("unload_ext", "supercollider_toolkit")
    assert shell.user_ns["bass"] == "mine"
    assert not {"sc", "ug", "kick"} & shell.user_ns.keys()
    assert shell.find_line_magic("playing") is None
    assert not shell.Completer.custom_matchers
    assert log.propagate
    log.error("not ours to show")
    assert capsys.readouterr().err == ""


def test_a_refused_call_shows_none_of_the_toolkits_lines(shell, capsys):
    assert not shell.run_cell("@sc.defsynth\ndef riff():\n    return ug.Saw.ar(frequenc=3)").success
    shown = capsys.readouterr().out
    assert "Did you mean 'frequency'?" in shown
    assert "riff" in shown
    assert "supercollider_toolkit" not in shown


def test_playing_shows_the_whole_set(shell, live, capsys, tmp_path):
    def shown():
        shell.run_line_magic("playing", "")
        return capsys.readouterr().out

    assert "Nothing is playing." in shown()
    shell.ex(SET)
    with sc.record(tmp_path / "set.wav"):
        text = wait_until(lambda: "x2" in (text := shown()) and "132 bpm" in text and text)
    heading, *lines, server = text.splitlines()
    assert heading.startswith("132 bpm, bar ")
    assert [line for line in lines[:-1] if line[0] != " "] == ["Loops", "Synths", "Effects"]
    assert lines[1].startswith("  drums, pass ")
    assert lines[1].endswith("amp=0.5")
    assert lines[2].startswith("  high hats")
    assert lines[2].endswith("muted")
    assert lines[4].startswith("  drone = bass(freq=55, ")
    assert "sine from 200 to 900" in lines[4]
    assert " -> 0.1" in lines[4]
    assert lines[5] == "  pad(freq=440)  x2"
    assert lines[7] == "  room = reverb(mix=0.25)"
    assert lines[8].startswith(f"Recording {tmp_path / 'set.wav'}")
    assert "% load" in server


def test_stop_takes_loops_by_name_or_else_everything(shell, live, capsys):
    shell.ex(SET)
    with pytest.raises(UsageError, match=r"No loop 'drmus' is playing\. Did you mean 'drums'"):
        shell.run_line_magic("stop", "drmus, hats")
    wait_until(lambda: list(sc.loops()) == ["drums"])
    shell.ex("hats.start()")
    shell.run_line_magic("stop", "high hats")
    wait_until(lambda: list(sc.loops()) == ["drums"])
    wait_until(lambda: synths_playing() > 3)
    shell.run_cell("%stop")
    wait_until(lambda: not sc.loops() and synths_playing() == 0)
    shell.run_cell("%playing")
    assert "Nothing is playing." in capsys.readouterr().out
