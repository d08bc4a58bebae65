import socket
import threading
import time
from types import MappingProxyType

import psutil
import pytest
from pytest import approx
from pythonosc.osc_message import OscMessage
from pythonosc.osc_message_builder import build_msg
from pythonosc.udp_client import SimpleUDPClient

import supercollider_toolkit as sc
from supercollider_toolkit.engine import wire
from supercollider_toolkit.errors import DeviceError
from supercollider_toolkit.osc import sockets
from supercollider_toolkit.runtime.handles import impl

from ..midi.test_live import offered, tree, unhurried  # noqa: F401
from ..support.gestures import meter, organ
from ..support.servers import wait_until
from .test_addresses_and_packets import bundled


@pytest.fixture
def tablet():
    with sc.osc.listen() as listener, socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as raw:
        listener.send = SimpleUDPClient("127.0.0.1", listener.port).send_message
        listener.send_raw = lambda packet: raw.sendto(packet, ("127.0.0.1", listener.port))
        yield listener


@pytest.fixture
def lights():
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as link:
        link.bind(("127.0.0.1", 0))
        link.settimeout(30)
        yield link


def test_faders_patterns_bundles_learn_and_junk(live, witness, tablet):
    def reads(level, ratio):
        wait_until(
            lambda: (
                [(each["level"], each["ratio"]) for each in tree(witness, "meter")]
                == [(approx(level), approx(ratio))]
            )
        )

    synth = meter()
    tablet.map("/1/fader1", synth, "level")
    tablet.map("/1/fader2", synth, "ratio", span=(0, 100))
    tablet.send("/1/fader1", 0.75)
    tablet.send("/1/fader2", 100)
    reads(0.75, 1)
    tablet.send_raw(b"\xff junk")
    for value in ("__import__('os')", float("nan"), []):
        tablet.send("/1/fader1", value)
    tablet.send_raw(bundled(1, build_msg("/1/fader2", [-5]).dgram))
    reads(0.75, 0.01)
    tablet.send("/1/fader[12]", 100.0)
    reads(1, 1)
    tablet.learn(synth, "level")
    tablet.learn(synth, "ratio")
    tablet.send("/xy", [0.5, 0.0])
    reads(0.5, 0.01)
    wait_until(lambda: "/xy [1]: meter ratio" in repr(tablet))


def test_pads_and_keys(live, witness, tablet):
    tablet.pad("/push", meter)
    tablet.keys("/note", organ)
    tablet.send("/push", 0.5)
    tablet.send("/note", [69, 127])
    wait_until(
        lambda: (
            [(each["freq"], each["amp"]) for each in tree(witness, "organ")] == [(440, approx(0.1))]
        )
    )
    wait_until(lambda: [each["amp"] for each in tree(witness, "meter")] == [0.5])
    tablet.send("/push", 0)
    tablet.send("/note", [69, 0])
    wait_until(lambda: not tree(witness, "organ") and not tree(witness, "meter"))


def test_handlers_need_no_server_and_a_bundle_waits_for_its_time(tablet):
    calls = []
    tablet.on("/scene/*", lambda *message: calls.append(message))
    tablet.on("*", lambda *_: 1 / 0)
    for scene, seconds in ((3, 3600), (2, 0.2)):
        message = build_msg(f"/scene/{scene}", ["é"]).dgram
        tablet.send_raw(bundled(wire.timetag_at(time.time() + seconds), message))
    tablet.send("/other", 1)
    tablet.send("/scene/1", [1, 2])
    wait_until(lambda: {("/scene/1", 1, 2), ("/scene/2", "é")} <= set(calls))
    assert len(calls) == 2


def test_it_listens_on_loopback_alone_and_gives_its_port_back(tablet):
    (link,) = psutil.Process(impl(tablet).bridge.worker.process.pid).net_connections("udp")
    assert link.laddr == ("127.0.0.1", tablet.port)
    assert sc.osc.listen(tablet.port) is tablet
    tablet.close()
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as taken:
        taken.bind(("127.0.0.1", tablet.port))
        with pytest.raises(
            DeviceError, match=f"Cannot listen on 127.0.0.1:{tablet.port}: Address already in use"
        ):
            sc.osc.listen(tablet.port)


def test_what_is_sent_waits_for_its_beat_and_its_delay(unhurried, lights):  # noqa: F811
    out, held_back = (
        sc.osc.sender(lights.getsockname()[1], host, delay=delay)
        for host, delay in (("127.0.0.1", 0), ("localhost", 10))
    )
    held_back.send("/delayed")
    with unhurried.lock:
        beat = sc.now()
        with sc.at(beat + 0.2):
            out.send("/late", "é", 2)
        with sc.at(beat):
            out.send("/soon", 0.5)
    first, second = (OscMessage(lights.recv(999)) for _ in range(2))
    assert [(each.address, each.params) for each in (first, second)] == [
        ("/soon", [0.5]),
        ("/late", ["é", 2]),
    ]


def test_messages_keep_their_order_when_the_clocks_slip(live, lights, monkeypatch):
    out, slips = sc.osc.sender(lights.getsockname()[1]), iter([0.5, 0])
    monkeypatch.setattr(
        live.server_clock, "to_steady", lambda *_, **__: time.monotonic() + next(slips)
    )
    out.send("/first")
    out.send("/second")
    assert [OscMessage(lights.recv(999)).address for _ in range(2)] == ["/first", "/second"]


def test_in_a_render_nothing_is_opened():
    def piece():
        sc.osc.listen(1).map("/a", meter(dur=0.1), "level")
        sc.osc.sender(1).send("/b")

    assert sc.render(piece).samples[100, 0] == 0.25


@pytest.mark.parametrize(
    "end", [lambda it: it.close(), lambda it: impl(it).bridge.worker.process.kill()]
)
def test_a_glide_that_loses_its_process_leaves_its_control_on_no_bus(live, witness, end):
    with sc.osc.listen() as listener:
        listener.map("/level", synth := meter(), "level", smooth=60)
        offered(listener)
        SimpleUDPClient("127.0.0.1", listener.port).send_message("/level", 1.0)
        wait_until(lambda: "level=1" in repr(synth))
        end(listener)
        wait_until(lambda: tree(witness, "meter")[0]["level"] == 1)


def test_a_fault_in_a_bridge_is_logged_once_and_the_bridge_goes_on(live, caplog, monkeypatch):
    faults, heard = [], []

    def fail():
        faults.append(1)
        raise ZeroDivisionError("injected")

    with sc.osc.listen() as listener:
        listener.map("/level", synth := meter(), "level", smooth=0)
        listener.on("/level", lambda _, value: heard.append(value))
        with monkeypatch.context() as patch:
            patch.setattr(impl(listener).bridge.sync, "refresh", fail)
            wait_until(lambda: len(faults) > 2)
        SimpleUDPClient("127.0.0.1", listener.port).send_message("/level", 1.0)
        wait_until(lambda: heard == [1] and "level=1" in repr(synth))
    assert caplog.text.count("'sctk bridge' failed, and goes on") == 1
    assert "ZeroDivisionError: injected" in caplog.text
    assert not impl(listener).bridge.thread.is_alive()


def test_a_fault_in_a_pipe_is_logged_and_its_relay_is_replaced(live, caplog):
    with sc.osc.listen() as listener:
        listener.map("/level", synth := meter(), "level", smooth=0)
        impl(listener).bridge.worker.send(lambda: "cannot be pickled")
        wait_until(lambda: "started again" in caplog.text)
        sender = SimpleUDPClient("127.0.0.1", listener.port)
        wait_until(lambda: sender.send_message("/level", 1.0) or "level=1" in repr(synth))
    assert "'sctk pipe' failed, and has ended" in caplog.text


def test_a_ctl_that_fails_is_reported_once(live, caplog):
    class Broken:
        controls = MappingProxyType({"level": sc.Control(0, 0, 1)})

        def ctl(self, over=0, level=0):
            calls.append(level)
            raise ValueError(level)

    with sc.osc.listen() as listener:
        calls, sender = [], SimpleUDPClient("127.0.0.1", listener.port)
        listener.map("/level", Broken(), "level", smooth=0)
        for value in (0.25, 0.5, 1.0):
            sender.send_message("/level", value)
            wait_until(lambda value=value: value in calls)
    assert calls == [0.25, 0.5, 1]
    assert caplog.text.count("ValueError: ") == 1


def test_a_script_with_only_handlers_waits_until_it_has_none(tablet):
    heard = []
    tablet.on("/last", lambda *_: (heard.append(1), tablet.off()))
    threading.Timer(0.3, tablet.send, ("/last", 1)).start()
    sc.wait()
    assert heard == [1]


def test_a_sender_whose_process_keeps_dying_stops_no_loop(live, lights, caplog):
    out, passes = sc.osc.sender(lights.getsockname()[1]), []

    @sc.loop(quant=0)
    def blink():
        out.send("/blink", caplog.text.count("started again"))
        passes.append(1)
        yield 0.05

    for deaths in range(4):
        while OscMessage(lights.recv(999)).params != [deaths]:
            pass
        impl(out).worker.process.kill()
    wait_until(lambda: "sends no more" in caplog.text)
    passes.clear()
    wait_until(lambda: len(passes) > 2)
    assert "closed" in repr(out)
    assert sc.osc.sender(lights.getsockname()[1]) is not out


def test_a_large_message_is_sent_where_sockets_start_out_small(lights, monkeypatch):
    link = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
    link.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, 9216)  # as on macOS
    monkeypatch.setattr(sockets, "udp_socket", lambda *address: (link, address))
    with link:
        sink = sockets.OscSink(*lights.getsockname())
        sink.open()
        assert link.getsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF) >= 65_000
        sink.send(bytes(65_000))
    assert len(lights.recv(65_536)) == 65_000
