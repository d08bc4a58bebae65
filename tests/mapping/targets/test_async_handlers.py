"""Handlers that are coroutines or generators run, live and in a render."""

import asyncio
import threading
from functools import partial

import numpy as np
import pytest
from pythonosc.udp_client import SimpleUDPClient

import supercollider_toolkit as sc
from supercollider_toolkit.errors import RenderError

from ...support.gestures import click, in_turn, meter, off, on
from ...support.servers import synths_playing, wait_until


def clicks(piece, midi, seconds=None):
    heard = sc.render(piece, seconds, midi=midi, strict=True).samples[:, 0]
    return (np.flatnonzero(heard) / 48000).tolist()


async def echo(message=None):
    click()
    await asyncio.sleep(0.5)
    click()


async def with_tasks(message):
    async def later(seconds):
        await asyncio.sleep(await asyncio.to_thread(float, seconds))
        click()

    await asyncio.wait_for(asyncio.gather(later(0.5), later(0)), 60)


def yielding(message):
    click()
    yield 1  # a beat, which is half a second here
    click()


class Echo:
    async def __call__(self, message):
        await echo()


@pytest.mark.parametrize(
    "set_up",
    [
        *(
            lambda controller, handler=handler: controller.on("note_on", handler)
            for handler in (echo, with_tasks, yielding, Echo(), partial(echo), lambda _: echo())
        ),
        lambda controller: controller.pad(60, echo),
    ],
)
def test_in_a_render_their_sleeps_take_its_time(set_up):
    def piece():
        sc.bpm(120)
        set_up(sc.midi.open())

    assert clicks(piece, in_turn(on(60), on(60))) == pytest.approx([0.2, 0.4, 0.7, 0.9])


def note_repeat():
    controller, held = sc.midi.open(), set()
    controller.on("note_off", lambda message: held.discard(message.note))

    @controller.on("note_on")
    async def repeat(message):
        held.add(message.note)
        while message.note in held:
            click()
            await asyncio.sleep(0.15)


def test_they_see_what_later_gestures_do_even_inside_a_running_event_loop():
    async def notebook():
        return clicks(note_repeat, in_turn(on(60), off(60), step=0.5))

    assert asyncio.run(notebook()) == pytest.approx([0.5, 0.65, 0.8, 0.95])


def test_one_that_never_ends_needs_a_length():
    async def for_ever(message):
        while True:
            await echo()

    def piece():
        sc.midi.open().on("note_on", for_ever)

    assert clicks(piece, in_turn(on(60)), 1) == pytest.approx([0.2, 0.7])
    with pytest.raises(RenderError, match="never ends: an async handler"):
        clicks(piece, in_turn(on(60)))


def test_live_they_run_side_by_side_and_their_errors_stop_nothing(live, caplog):
    with sc.osc.listen() as listener:
        opened = asyncio.Event()

        @listener.on("/wait")
        async def wait(address):
            await opened.wait()
            meter()

        @listener.on("/open")
        async def open_(address):
            opened.set()
            raise KeyError("oh")

        for address in ("/wait", "/wait", "/open"):
            SimpleUDPClient("127.0.0.1", listener.port).send_message(address, [])
        wait_until(lambda: synths_playing() == 2)
    assert 'raise KeyError("oh")' in caplog.text


def test_one_that_is_added_in_an_event_loop_runs_there():
    async def main():
        heard = asyncio.Queue()
        with sc.osc.listen() as listener:

            @listener.on("/a")
            async def pass_on(address, value):
                await heard.put((value, threading.current_thread()))

            SimpleUDPClient("127.0.0.1", listener.port).send_message("/a", 7)
            return await asyncio.wait_for(heard.get(), 30)

    assert asyncio.run(main()) == (7, threading.current_thread())


def test_one_that_a_render_cannot_wait_for_is_a_warning(warned):
    async def listen(message):
        await asyncio.Event().wait()

    clicks(lambda: sc.midi.open().on("note_on", listen), in_turn(on(60)))
    assert "still waiting" in warned()[0]


def test_they_run_while_their_event_loop_waits_and_end_with_the_session(live):
    ended = threading.Event()

    async def main():
        listener = sc.osc.listen()

        @listener.on("/a")
        async def hold(address):
            try:
                listener.off()  # which ends the wait
                await asyncio.Event().wait()
            finally:
                ended.set()

        def send_once_it_waits():
            wait_until(lambda: live.logical_time.has_waited)
            SimpleUDPClient("127.0.0.1", listener.port).send_message("/a", [])

        threading.Thread(target=send_once_it_waits).start()
        sc.wait()

    asyncio.run(main())
    assert not ended.is_set()
    sc.quit()
    wait_until(ended.is_set)
