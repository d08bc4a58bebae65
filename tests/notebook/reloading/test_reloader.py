"""What a save keeps and what it ends, on a real server."""

import gc
import sys
import threading
from contextlib import ExitStack

import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.graph.system import crossfader
from supercollider_toolkit.notebook.reloading.piece_runs import PieceRun, halt_all
from supercollider_toolkit.notebook.reloading.reloader import Reloader
from supercollider_toolkit.runtime.handles import impl
from supercollider_toolkit.session import active

from ...session.sounds.test_kits import folder_of
from ...support import grooves, measure
from ...support.gestures import off, on, organ, port
from ...support.servers import plain_scsynth, synths_playing, wait_until
from ...support.sounds import level, tone


def loop(name):
    return f"@sc.loop\ndef {name}():\n    yield 1\n"


def runs_alive():
    return [thread.name for thread in threading.enumerate()].count("sctk piece")


@pytest.fixture
def names():
    return {"__name__": "__main__", "sc": sc, "tone": tone, "level": level}


@pytest.fixture
def save(live, names, tmp_path, monkeypatch, capsys, caplog):
    """Saves the piece, waits for the answer, and returns all that was said."""
    monkeypatch.setattr(sys, "path", list(sys.path))
    monkeypatch.setattr(sys, "argv", list(sys.argv))
    piece = tmp_path / "piece.py"

    def save(text, answer="oaded piece.py", encoding="utf-8"):
        is_first, said = not piece.exists(), []
        caplog.clear()
        capsys.readouterr()
        (tmp_path / "saving").write_text(text, encoding)
        (tmp_path / "saving").replace(piece)
        if is_first:
            reloader = Reloader(piece, names)
            leaving.callback(reloader.close)
            reloader.start()

        def all_said():
            said.append(capsys.readouterr().out)
            return "".join(said) + caplog.text

        wait_until(lambda: answer in all_said())
        return all_said()

    with ExitStack() as leaving:
        yield save


def test_only_loops_that_are_still_the_files_stop_when_deleted(save, names):
    save(loop("kept") + loop("deleted") + loop("taken_over"))
    kept = names["kept"]
    exec(loop("taken_over") + loop("typed"), names)
    assert "; stopped deleted\n" in save(loop("kept"))
    assert sorted(sc.loops()) == ["kept", "taken_over", "typed"]
    assert names["kept"] is kept


def test_held_synths_and_notes_to_come_do_not_pile_up(save, names):
    text = "drone = tone({})\nwith sc.at(sc.now() + 1000):\n    later = level()\n"
    mine = tone()
    save(text.format(220))
    first = names["drone"], names["later"]
    save(text.format(330))
    wait_until(lambda: all(impl(synth).has_ended for synth in first) and synths_playing() == 2)
    save("pass")
    wait_until(lambda: impl(names["later"]).has_ended and synths_playing() == 1)
    assert not impl(mine).has_ended


def test_a_held_synth_whose_call_has_not_changed_plays_on(save, names, tmp_path):
    sc.Audio(measure.sine(220, 2), 48000).save(tmp_path / "song.wav")
    text = (
        "@sc.defsynth\ndef hum(freq=1):\n    return sc.ugens.SinOsc.ar(freq) * {}\n"
        "chord = [hum({}), hum(300), hum(300)]\n"
        f"song = sc.instruments.player(sc.sample({str(tmp_path / 'song.wav')!r}), loop=1)\n"
        "with sc.effects.lowpass(cutoff={}):\n    filtered = hum(400)\n"
    )
    save(text.format(0.01, 200, 500))
    wait_until(lambda: synths_playing() == 6)
    (changed, *chord), song, filtered = names["chord"], names["song"], names["filtered"]
    save(text.format(0.02, 250, 900))
    assert (names["chord"][1:], names["song"]) == (chord, song)
    wait_until(
        lambda: impl(changed).has_ended and impl(filtered).has_ended and synths_playing() == 6
    )

    song.release()
    wait_until(lambda: impl(song).has_ended)
    save(text.format(0.02, 250, 900))
    assert names["song"] is not song


def test_a_recording_in_a_piece_runs_on(save, names, tmp_path):
    text = f"gig = sc.record({str(tmp_path / 'gig.wav')!r})"
    save(text)
    gig = names["gig"]
    save(text)
    assert names["gig"] is gig


def test_saves_that_fail_stop_nothing_and_pile_nothing_up(save, names):
    save("drone = tone()\nfloor = tone(55)\n" + loop("pulse"))
    for attempt in range(2):
        earlier = names["drone"]
        told = save(f"drone = tone(10{attempt})\nlevel(valeu={attempt})\n", "Did you mean 'value'?")
        assert told.count(f"line 2, in <module>\n    level(valeu={attempt})") == 1
        wait_until(lambda earlier=earlier: impl(earlier).has_ended)
    save("raise SystemExit('enough')", "enough")
    save("a\0b", "is not a Python script")
    assert "'é" in save("'é", "SyntaxError", "latin-1")
    assert list(sc.loops()) == ["pulse"]
    assert not impl(names["floor"]).has_ended
    assert not impl(names["drone"]).has_ended


@pytest.mark.parametrize("waiting", ["sc.sleep(0.1)", "time.sleep(0.1)"])
def test_a_piece_that_never_ends_gives_way_only_to_one_that_works(save, names, waiting):
    forever = f"import time\nwhile True:\n    tone(dur=0.05)\n    {waiting}\n"
    save(loop("kept") + loop("deleted") + forever)
    save("(", "SyntaxError")
    save("1 / 0", "ZeroDivisionError")
    wait_until(lambda: runs_alive() == 1)
    assert "; stopped deleted\n" in save(loop("kept") + forever)
    wait_until(lambda: runs_alive() == 1)
    halt_all()
    wait_until(lambda: runs_alive() == 0)
    assert list(sc.loops()) == ["kept"]


def test_a_call_that_the_server_keeps_waiting_does_not_end_what_comes_after_it(
    save, live, names, monkeypatch
):
    text = "sc.status()\ndrone = tone()\n"
    save(text)
    drone, status, is_waiting, looks = names["drone"], live.status, PieceRun.is_waiting, []

    def slow_status():
        wait_until(lambda: len(looks) > 40 or impl(drone).has_ended)
        return status()

    monkeypatch.setattr(PieceRun, "is_waiting", lambda run: looks.append(1) or is_waiting(run))
    monkeypatch.setattr(live, "status", slow_status)
    save(text)
    assert names["drone"] is drone
    assert not impl(drone).has_ended


def test_a_loop_that_is_defined_after_a_sleep_plays_on_meanwhile(save):
    save(loop("late"))
    save("sc.sleep(1000)\n" + loop("late"))
    assert list(sc.loops()) == ["late"]


def test_a_failing_loop_shows_its_line_as_saved(save):
    for number, encoding in enumerate(["utf-16", "utf-8-sig", "latin-1"]):
        head = "# coding: latin-1\n" * (encoding == "latin-1")
        line = f"    yield int('é{number}')\n"
        broken = f"{head}@sc.loop(quant=0)\ndef loop_{number}():\n{line}"
        assert f"{line}ValueError" in save(broken, "ValueError", encoding)


def test_a_module_beside_the_piece_is_run_again(save, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "my_drums", None)  # so that it is forgotten afterwards
    del sys.modules["my_drums"]
    (tmp_path / "my_drums.py").write_text("import supercollider_toolkit as sc\n" + loop("drums"))
    save("import my_drums")
    assert "stopped" not in save("import my_drums")
    assert "stopped drums" in save("pass")


def test_a_piece_neither_ends_the_server_nor_adds_one(save, live, names):
    save("with sc.boot() as session:\n    sc.quit()\n")
    assert active.live_sessions == [live] == [impl(names["session"])]
    save("sc.boot('system', outputs=4)")
    (wider,) = active.live_sessions
    assert wider.master.outputs == 4
    save("sc.boot(outputs=4)")
    assert active.live_sessions == [wider]


def test_a_piece_that_joins_a_server_joins_it_once(save, names):
    with plain_scsynth() as other:
        save(f"first = sc.connect(port={other.port})")
        save(f"second = sc.connect(port={other.port})")
        assert names["second"] is names["first"]
        sc.quit()


def test_a_mixer_line_that_is_deleted_is_undone_unlike_one_that_was_typed(save, names):
    both = loop("drums") + loop("hats")
    save(both + "drums.mute()\ndrums.ctl(amp=0.2, pan=1)\nhats.solo()\n")
    drums, hats = names["drums"], names["hats"]
    hats.mute()
    save(both + "drums.ctl(pan=1)\n")
    assert (drums.is_muted, hats.is_solo, hats.is_muted) == (False, False, True)
    assert repr(drums).endswith("pan=1>")
    wait_until(lambda: impl(drums).strips()[0].synth.values["amp"] == 1)


def test_a_piece_that_begins_with_a_stop_strikes_its_drone_again(save, names):
    text = "sc.stop()\ndrone = tone()\n"
    save(text)
    first = names["drone"]
    wait_until(lambda: synths_playing() == 1)
    save(text)
    wait_until(lambda: impl(first).has_ended)
    assert not impl(names["drone"]).has_ended


def test_a_drone_on_a_kits_sample_goes_on_through_a_save(save, names, tmp_path):
    folder = folder_of(tmp_path / "kit", "pad/1.wav", "pad/2.wav")
    text = (
        f"kit = sc.samples({str(folder)!r})\n"
        "drones = [kit['pad'](loop=1, end=0.5), sc.instruments.wsola(kit['pad'], loop=1)]\n"
    )
    save(text)
    first = names["drones"]
    wait_until(lambda: synths_playing() == 2)
    save(text + "edited = True\n")
    assert names["edited"]
    assert names["drones"] == first


def stops_to_come(session):
    with session.lock:
        return sorted(
            entry[0] for entry in session.timeline.entries if entry[4] == session.timeline.stop
        )


def test_a_stop_that_was_scheduled_is_called_off_unlike_one_that_was_typed(save, live, names):
    playing = loop("drums") + "drone = tone()\n"
    ending = "with sc.at({}):\n    sc.stop()\n"
    save(playing + ending.format(1000))
    exec(loop("typed"), names)
    save(playing + ending.format(2000))
    assert stops_to_come(live) == [2000]
    with sc.at(1500):
        assert sorted(sc.loops()) == ["drums", "typed"]
    with sc.at(3000):
        sc.stop()
    save(playing)
    assert stops_to_come(live) == [3000]
    with sc.at(2500):
        assert sorted(sc.loops()) == ["drums", "typed"]
    with sc.at(3000):
        assert not sc.loops()


def test_the_music_plays_through_where_a_deleted_break_and_ending_were(save, live, names):
    playing = (
        "steps = []\n"
        "@sc.loop\ndef drums():\n    steps.append(sc.now())\n    yield 1\n"
        + loop("hats")
        + "drone = tone()\n"
    )
    ending = (
        "with sc.at(300):\n    drums.stop()\n    hats.mute()\n    hats.ctl(amp=0, over=1)\n"
        "with sc.at(310):\n    drums.start()\n"
        "with sc.at(320):\n    sc.stop()\n"
    )
    save(playing + ending)
    drone = names["drone"]
    save(playing)
    sc.bpm(10_000)
    with sc.at(290):
        sc.bpm(600)
    wait_until(lambda: names["steps"] and names["steps"][-1] > 330, 60)
    late = [beat for beat in names["steps"] if beat > 290]
    assert late == sorted(set(late))
    assert sorted(sc.loops()) == ["drums", "hats"]
    assert names["drone"] is drone
    assert not impl(drone).has_ended
    values = impl(names["hats"]).strips()[0].synth.values
    assert (values["amp"], values.get("audible", 1)) == (1, 1)


def test_a_deck_and_its_fader_play_on_while_their_lines_are_unchanged(save, names, tmp_path):
    grooves.clicks(grooves.steady(240, 120, 0.25), 120, rate=8000).save(tmp_path / "song.wav")
    decks = (
        f"sc.bpm(240)\nsong = {str(tmp_path / 'song.wav')!r}\n"
        "one = sc.deck(song, bpm=240, method='wsola')\n"
        "two = sc.deck(song, bpm=240, method='wsola', start={})\n"
    )
    fader = "fader = sc.crossfader(one, two)\none.ctl(pitch=3)\n"
    save(decks.format(0) + fader)
    one, two = names["one"], names["two"]
    names["fader"].ctl(fade=1)
    one.ctl(amp=0.5)
    save(decks.format(0) + fader)
    assert (names["one"], names["two"]) == (one, two)
    wait_until(lambda: synths_playing() == 5)

    save(decks.format(8) + fader)
    assert names["one"] is one
    assert impl(names["fader"]).signal.synth.values["fade"] == 1
    wait_until(lambda: impl(two).voice.has_ended and impl(names["two"]).voice.is_waiting is False)
    two = None  # its level runs for as long as anything refers to it
    wait_until(lambda: (gc.collect(), synths_playing())[1] == 5)

    save(decks.format(8))
    wait_until(lambda: impl(one).level.synth.values["side"] == crossfader.NEITHER)
    assert (impl(one).setting("pitch"), impl(one).setting("amp")) == (0, 0.5)

    one.release()
    save(decks.format(8))
    assert names["one"] is not one
    save("pass")
    wait_until(lambda: impl(names["one"]).voice.has_ended and impl(names["two"]).voice.has_ended)


@pytest.mark.parametrize(
    "mapping",
    [
        "keyboard.keys(organ)",
        "held = {}\n"
        "keyboard.on('note_on', lambda key: held.update({key.note: organ(note=key.note)}))\n"
        "keyboard.on('note_off', lambda key: key.note in held and held.pop(key.note).release())",
    ],
    ids=["keys", "handlers"],
)
def test_a_key_that_is_down_during_a_save_leaves_no_note_hanging(save, names, mapping):
    names["organ"] = organ
    with port("Board") as device:
        text = f"keyboard = sc.midi.open('board')\n{mapping}"
        save(text)
        device.wait_until_connected()
        device.send(on(60))
        wait_until(lambda: synths_playing() == 1)
        save(text)
        device.send(off(60))
        wait_until(lambda: synths_playing() == 0)
        device.send(on(62))
        wait_until(lambda: synths_playing() == 1)
        names["keyboard"].close()


def test_an_improviser_neither_stops_nor_doubles_with_a_save(save, names):
    names["typed"] = sc.improvise.Improviser([60, 62], instrument=tone, name="typed")
    text = "typed.play()\nown = sc.improvise.Improviser([64, 65], instrument=tone)\n"
    for _ in range(2):
        save(text)
        assert list(sc.loops()) == ["typed"]
        names["own"].play()  # as a pad would


def test_a_waiting_loop_takes_the_next_cue_as_saved_and_counts_on(save, names):
    body = "@sc.loop(quant=0)\ndef waiting():\n    yield sc.sync('go')\n    seen.append({})\n"
    seen = names["seen"] = []
    for count, line in enumerate(["sc.tick()", "sc.tick('ab')"], 1):
        save(body.format(line))
        sc.cue("go")
        wait_until(lambda count=count: len(seen) == count)
    assert seen == [0, "b"]
    assert "stopped waiting" in save("pass")
