"""A stall can bunch or drop any note, so what is heard is waited for, and not held to a time."""

import gc
import threading
import time
from itertools import groupby

import supercollider_toolkit as sc
from supercollider_toolkit.improvise import Improviser
from supercollider_toolkit.improvise.audio_chunks import SoundLearner
from supercollider_toolkit.instruments import pluck

from ..support.gestures import off, on, port
from ..support.servers import kill_server, loop_back, recording, wait_until
from .melodies import cut

PHRASE = [60, 64, 67, 72, 65]


def play_phrase(pan):
    for note in PHRASE:
        pluck(note=note, dur=0.2, release=0.05, pan=pan)
        sc.sleep(0.25)


def tune_of(symbols):
    """Without what a dropout adds: a click, or a cut in the middle of a note."""
    return [note for note, _ in groupby(each for each in symbols if each in PHRASE)]


def wait_until_heard_on_the_right(notes, improviser, session, folder):
    def is_heard():
        (folder / "take.wav").unlink(missing_ok=True)
        with recording(session, folder) as take:
            enough = len(improviser.played) + len(PHRASE)
            wait_until(lambda: len(improviser.played) > enough)
        pieces = cut(sc.Audio(take.audio.samples[:, 1], 48000), 1)
        return bytes(notes) in bytes(tune_of(round(each.pitch or 0) for each in pieces))

    wait_until(is_heard, 120)


def note_loads(session, monkeypatch):
    """Returns a list that gets the name of each thread that sends a SynthDef or a buffer."""
    threads = []
    for name in ("load_synthdef", "load_buffer"):

        def noted(*arguments, load=getattr(session.resources, name), **options):  # noqa: B008
            threads.append(threading.current_thread().name)
            return load(*arguments, **options)

        monkeypatch.setattr(session.resources, name, noted)
    return threads


def test_a_phrase_at_the_input_is_answered_and_no_loop_waits_for_a_load(
    roomy, tmp_path, monkeypatch
):
    phrase = sc.sample(sc.render(lambda: play_phrase(pan=0), 1.5, channels=1))
    loop_back(roomy)
    loading = note_loads(roomy, monkeypatch)
    improviser = Improviser(sc.audio_input(channels=1), pan=1)
    improviser.play()
    phrase(pan=-1)
    wait_until(lambda: len(tune_of(step.symbol for step in improviser.played)) >= 3)
    assert tune_of(improviser.oracle.symbols) == PHRASE
    assert tune_of(step.symbol for step in improviser.played)[:3] == PHRASE[:3]
    wait_until_heard_on_the_right(PHRASE[:3], improviser, roomy, tmp_path)
    assert "sctk listening" in loading
    assert "sctk loops" not in loading


def test_a_loop_is_heard_alone_and_the_memory_outlives_the_server(roomy, tmp_path):
    @sc.loop
    def tune():
        play_phrase(pan=0)
        yield 0

    @sc.loop
    def other():
        pluck(note=90, dur=0.1, pan=-1)
        yield 0.3

    improviser = Improviser(tune, pan=1)
    wait_until(lambda: bytes(PHRASE) in bytes(tune_of(improviser.oracle.symbols)), 120)
    improviser.listen(False)
    assert 90 not in improviser.oracle.symbols
    tune.stop()
    kill_server(roomy)
    improviser.play()
    wait_until_heard_on_the_right(PHRASE[1:3], improviser, roomy, tmp_path)


def test_a_controller_is_answered_on_a_midi_output(roomy):
    with port("keys") as keys, port("synth", is_input=True) as synth:
        improviser = Improviser(sc.midi.open("keys"))
        improviser.play(sc.midi.output("synth"))
        keys.wait_until_connected()
        # The first key stays down, so no pause ends the phrase early.
        for note in PHRASE:
            keys.send(on(note, note))
            time.sleep(0.1)
            if note != PHRASE[0]:
                keys.send(off(note))
        keys.send(off(PHRASE[0]))

        def struck():
            return {(m.note, m.velocity) for m in synth.received() if m.type == "note_on"}

        wait_until(lambda: len(struck()) >= len(PHRASE), 120)
        assert struck() == {(note, note) for note in PHRASE}
        assert improviser.played[0].index == 0
        sc.quit()


def test_one_that_is_replaced_stops_playing_and_listening(roomy):
    def listeners():
        gc.collect()
        return sum(thread.name == "sctk listening" for thread in threading.enumerate())

    for _ in range(3):
        Improviser(sc.audio_input(), name="improviser").play()
    assert list(sc.loops()) == ["improviser"]
    wait_until(lambda: listeners() == 1)


def test_a_fault_in_its_thread_is_logged_and_ends_the_listening(roomy, monkeypatch, caplog):
    monkeypatch.setattr(SoundLearner, "feed", lambda *_: 1 / 0)
    improviser = Improviser(sc.audio_input())
    wait_until(lambda: not improviser.is_listening)
    assert "'sctk listening' failed" in caplog.text
