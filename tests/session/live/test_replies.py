"""Hearing what the server sends, and asking it."""

import asyncio
import socket
import threading
import time

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.errors import ServerError, ToolkitWarning, UsageError
from supercollider_toolkit.runtime.handles import handle_for, impl
from supercollider_toolkit.session.handle import Session

from ...support.servers import joined, plain_scsynth, synths_playing, wait_until


@sc.defsynth
def counter(rate=50, last=1e9, tag=0):
    tick = ug.Impulse.ar(rate)
    count = ug.PulseCount.ar(tick)
    ug.SendReply.ar(tick * (count <= last), "/count", [count, ug.K2A.ar(tag)])


@sc.defsynth
def blip(value=0):
    """All in its first block."""
    ug.SendReply.kr(ug.Impulse.kr(0), "/once", value)
    ug.SendTrig.kr(ug.Impulse.kr(0), 7, value + 0.5)
    ug.FreeSelf.kr(ug.Impulse.kr(0))


def collected(source, address):
    """A list that gains each reply's arguments."""
    got = []
    source.on(address, lambda *values: got.append(values))
    return got


def counts(got):
    return [round(values[0]) for values in got]


def more(got, count=10):
    enough = len(got) + count
    wait_until(lambda: len(got) >= enough)


def test_a_synth_is_heard_alone_and_sc_on_hears_all(live):
    everything = collected(sc, "/count")
    one, two = counter(tag=1), counter(tag=2)
    ones, twos = collected(one, "/count"), collected(two, "count")
    more(ones), more(twos)
    assert ones[:3] == [(1, 1), (2, 1), (3, 1)]
    assert {tag for _, tag in twos} == {2}
    assert {("/count", one.id, -1, 1, 1), ("/count", two.id, -1, 1, 2)} <= set(everything)


def test_a_first_block_is_heard_even_if_on_comes_after_it(live):
    ended = collected(sc, "/n_*")
    synth = blip(3)
    wait_until(lambda: ("/n_end", synth.id) in [each[:2] for each in ended])
    impl(synth).started_at = live.clock()  # however long a busy machine took
    once, trigger, end = (collected(synth, each) for each in ("/once", "/tr", "/n_end"))
    wait_until(lambda: once and trigger and end)
    assert (once, trigger, end) == ([(3,)], [(3.5,)], [()])
    assert ("/n_go", synth.id) in [each[:2] for each in ended]
    got = []
    for value in range(200):
        blip(value).on("/once", got.append)
    wait_until(lambda: len(got) == 200)
    assert sorted(got) == list(range(200))


def test_a_note_is_heard_to_its_end_and_then_forgotten(roomy):
    sc.sleep(0.1)
    got = collected(counter(rate=20, dur=0.52), "/count")
    sc.wait()  # which lasts for as long as the synth is listened to
    wait_until(lambda: not roomy._subscriptions._entries)
    assert counts(got) == list(range(1, 12))


def test_a_decorator_can_be_removed_and_called(live):
    got = []

    @counter().on("/count")
    @sc.on("/never")
    def heard(*values):
        got.append(values)

    witness = collected(sc, "/count")
    more(got)
    heard.remove()
    more(witness, 2)
    got.clear()
    more(witness)
    heard(1, 2)
    assert got == [(1, 2)]
    assert repr(heard) == "<Subscription /count to heard, removed>"


def test_they_survive_a_hot_swap(live):
    def define(version):
        @sc.defsynth
        def talker():
            ug.SendReply.kr(ug.Impulse.kr(50), "/version", version)

        return talker

    own, every = collected(define(1)(), "/version"), collected(sc, "/version")
    more(own)
    define(2)
    wait_until(lambda: own[-1] == (2,))
    more(own, 20)
    assert own == sorted(own)  # the synth that fades out is not heard among the new one's
    assert {each[3] for each in every} == {1, 2}


def test_a_stuck_or_failing_handler_holds_up_nothing(live, caplog):
    release, slow, beats = threading.Event(), [], []
    synth = counter(rate=500, last=500)

    @synth.on("/count")
    def stuck(count, _):
        release.wait(60)
        slow.append(count)

    @synth.on("/count")
    def failing(count, _):
        raise KeyError(count)

    got = collected(synth, "/count")

    @sc.loop
    def ticking():
        beats.append(sc.now())
        yield 0.05

    wait_until(lambda: len(got) == 500 and len(beats) > 5)
    assert sc.status().synths
    assert not slow
    release.set()
    wait_until(lambda: len(slow) == 500)
    assert slow == counts(got) == list(range(1, 501))
    (said,) = [each.message for each in caplog.records]
    assert "The handler failing failed" in said
    assert "raise KeyError(count)" in said


@pytest.mark.parametrize("buffer_bytes", [None, 212_992], ids=["ours", "Linux's default limit"])
def test_2000_a_second_lose_none_while_the_prompt_computes(live, buffer_bytes):
    if buffer_bytes:
        live.access.connection._socket.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, buffer_bytes)
    every, rate = collected(sc, "/count"), 2000
    own = collected(counter(rate=rate, last=3 * rate), "/count")
    deadline = time.monotonic() + 30
    while min(len(own), len(every)) < 3 * rate and time.monotonic() < deadline:
        sum(index * index for index in range(1000))
    assert counts(own) == [each[3] for each in every] == list(range(1, 3 * rate + 1))


def test_replies_that_the_socket_had_no_room_for_are_reported(live, caplog):
    if live.access.connection.drops() is None:
        pytest.skip("only Linux counts them")
    live.access.connection._socket.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 4096)
    more(collected(counter(rate=2000), "/count"))
    sum(range(20_000_000))  # which keeps the GIL
    wait_until(lambda: "replies were lost" in caplog.text)


def test_handlers_play_sleep_ask_and_await(live):
    echoes, began, done, awaited, answers = collected(sc, "/once"), [], [], [], []
    synth = counter(rate=100, last=3)

    @synth.on("/count")
    def phrase(count, _):
        began.append(len(done))
        blip(count)
        yield 1
        blip(10 * count)
        done.append(count)

    @synth.on("/count")
    async def later(count, _):
        await asyncio.sleep(0.01)
        awaited.append(count)

    synth.on("/count", lambda *_: answers.append(sc.status().synths))
    wait_until(lambda: len(echoes) == 6 and len(awaited) == len(answers) == 3)
    assert began == [0, 0, 0]  # each began while the one before it slept
    assert sorted(each[3] for each in echoes) == [1, 2, 3, 10, 20, 30]


def test_after_a_stop_no_waiting_reply_plays_and_sc_on_goes_on(live):
    release, calls = threading.Event(), []
    every = collected(sc, "/count")
    counter(rate=200).on("/count", lambda *_: (calls.append(1), release.wait(60)))
    more(every, 30)
    sc.stop()
    after = collected(counter(tag=9), "/count")
    more(after)
    release.set()
    more(after)
    assert calls == [1]
    assert every[-1][4] == 9


def test_a_cell_or_a_loop_that_runs_again_adds_no_handler(live):
    shared = {"sc": sc, "calls": (calls := [])}
    for version in range(3):
        exec(f"@sc.on('/once')\ndef heard(*_):\n    calls.append({version})", shared)
        exec("sc.on('/once', lambda *_: calls.append('lambda'))", shared)
    passes = []

    @sc.loop
    def again():
        passes.append(number := len(passes))
        sc.on("/once", lambda *_: calls.append(f"loop {number >= 0}"))
        yield 0.05

    wait_until(lambda: len(passes) > 3)
    again.stop()
    wait_until(lambda: not live.scheduler.runs)
    for each in "ab":  # these are two
        sc.on("/once", lambda *_, each=each: calls.append(each))
    blip()
    wait_until(lambda: "b" in calls)
    assert calls == [2, "lambda", "loop True", "a", "b"]


def test_ask_returns_the_reply_and_raises_a_refusal(live, caplog):
    session, level, synth = handle_for(Session, live), sc.control_bus(0.25), counter(tag=4)
    assert session.ask("/c_get", level.index) == ("/c_set", level.index, 0.25)
    assert session.ask("/s_get", synth.id, "tag") == ("/n_set", synth.id, "tag", 4)
    assert session.ask("/s_get", synth, "tag")[3] == 4
    assert session.ask("/n_query", synth.id)[:2] == ("/n_info", synth.id)
    assert session.ask("/b_alloc", 9000, 64, 2) == ("/done", "/b_alloc", 9000)
    assert session.ask("b_query", 9000) == ("/b_info", 9000, 64, 2, 48000)
    assert session.ask("/version")[:2] == ("/version.reply", "scsynth")
    assert session.ask("/sync", 1 << 30) == ("/synced", 1 << 30)
    sc.sleep(0.5)
    level.set(0.5)  # which is sent ahead
    assert session.ask("/c_getn", level.index, 1)[3] == 0.5
    for command, error in [
        (("/s_get", 12, "tag"), "refused /s_get: Node 12 not found"),
        (("/b_allocRead", 9001, "missing.wav"), "refused /b_allocRead: .*missing.wav"),
        (("/nonsense",), "Command not found"),
        (("/c_set", level.index, 0.0), "no reply to it. For such a command, use send"),
    ]:
        with pytest.raises(ServerError, match=error):
            session.ask(*command)
    with pytest.raises(UsageError, match=r"Call sc.quit\(\)"):
        session.ask("/quit")
    assert not [each for each in caplog.records if "refused" in each.message]


@sc.defsynth
def chord(freqs=(220, 330), amp=0, a_control_with_a_long_name=1):
    return ug.Mix(ug.SinOsc.ar(freqs)) * amp


def test_the_tree_has_groups_synths_and_controls(live):
    level = sc.control_bus(0)
    with sc.group():
        inner = chord(freqs=[100, 150.5], amp=level)
    outer = counter(tag=2)
    tree = sc.tree()
    (found,) = tree.synths("chord")
    assert found.id == inner.id
    assert found.controls == {
        "freqs": [100, 150.5],
        "amp": f"c{level.index}",
        "a_control_with_a_long_name": 1,
        "out": 0,
        "pan": 0,
    }
    lines = {line.split()[0]: line for line in str(tree).splitlines()}
    assert lines["0"] == "0 group"
    assert lines[str(outer.id)].strip() == f"{outer.id} counter rate=50 last=1e+09 tag=2"
    assert lines[str(inner.id)].index("chord") == lines[str(outer.id)].index("counter") + 2


@pytest.mark.parametrize("count", [400, 3500], ids=["no room for controls", "nor for names"])
def test_a_tree_that_is_too_large_for_a_datagram_is_whole(live, count):
    check_large_tree(count)


def check_large_tree(count):
    @sc.defsynth
    def an_idle_synth(place=0, a_control_with_a_long_name=1, and_another_that_is_as_long=2):
        ug.Out.kr(100_000, place)

    made = [an_idle_synth(place) for place in range(count)]
    wait_until(lambda: synths_playing() == count)
    sc.session.active.current().access.connection.refusal("/g_new", 9, 0, 0)  # before the session's
    tree = sc.tree()
    found = tree.synths("an_idle_synth")
    assert tree.children[0].id == 9
    assert [(each.id, each.controls["place"]) for each in reversed(found)] == [
        (each.id, place) for place, each in enumerate(made)
    ]
    assert len(tree.synths()) >= sc.status().synths - 1  # the clock's mark comes and goes


def test_a_joined_server_is_heard_and_a_guest_is_warned(jack):
    with plain_scsynth("-l", "4") as other, joined(other.port):
        more(collected(counter(), "/count"))
        assert len(sc.tree().synths("counter")) == 1
    with (
        plain_scsynth("-l", "1") as other,
        pytest.warns(ToolkitWarning) as said,
        joined(other.port),
    ):
        counter().on("/count", print)
    assert "tells it nothing that synths send" in str(said[-1].message)


def test_poll_is_logged_and_a_misspelt_address_is_told(live, caplog):
    @sc.defsynth
    def polled():
        ug.Poll.kr(ug.Impulse.kr(0), ug.DC.kr(0.25), "level", 3)

    got = collected(polled(), "/tr")
    counter().on("/cuont", print)
    wait_until(lambda: "level: 0.25" in caplog.text and got == [(0.25,)])
    assert "counter sends nothing at '/cuont'. Did you mean '/count'?" in caplog.text


def test_a_render_says_once_that_it_cannot_hear(warned):
    def piece():
        for _ in range(3):
            counter(dur=0.1).on("/count", print).remove()
        sc.on("/n_end")(print)
        sc.sample(np.ones(480))()
        sc.wait()

    assert sc.render(piece, 0.2, strict=True).samples.max() > 0.5
    assert [each[:22] for each in warned()] == ["A render cannot hear t"]


@pytest.mark.parametrize(
    ("mistake", "advice"),
    [
        (lambda: counter().on(print), 'An address such as "/freq" comes first'),
        (lambda: counter().on("/count", 3), "A handler is a function, not 3"),
        (lambda: sc.on("/count", lambda: 0), r"\(address, \*arguments\)"),
        (lambda: sc.boot().ask("/status"), "A render cannot hear the reply to /status"),
        (sc.tree, "A render has no tree"),
    ],
)
def test_the_error_says_what_to_write(mistake, advice):
    with pytest.raises(UsageError, match=advice):
        sc.render(mistake, 0.1)
