"""A fault in one of the engine's threads is logged, and nothing is left waiting for the thread."""

import sys
from pathlib import Path

import pytest

from supercollider_toolkit.engine import children, connection, nrt
from supercollider_toolkit.engine.locate import SystemEngine
from supercollider_toolkit.engine.options import ServerOptions
from supercollider_toolkit.engine.server import Server
from supercollider_toolkit.errors import RenderError

from ..support.servers import wait_until


def engine_that_runs(code):
    class Scripted(SystemEngine):
        def live_command(self, *_):
            return [sys.executable, "-u", "-c", code]

        nrt_command = live_command

    return Scripted(Path(sys.executable))


def fail_once(monkeypatch, owner, name):
    real = getattr(owner, name)

    def failing(*arguments):
        monkeypatch.setattr(owner, name, real)
        raise RuntimeError("a fault")

    monkeypatch.setattr(owner, name, failing)


def test_replies_still_arrive_after_a_fault(live, monkeypatch, caplog):
    class Faulty(connection.Connection):
        pass

    fail_once(monkeypatch, Faulty, "_deliver")
    link = Faulty("127.0.0.1", live.port)
    try:
        link.sync()
    finally:
        link.close("The test is over")
    assert "'sctk replies' failed, and goes on" in caplog.text
    caplog.clear()


def test_a_servers_output_is_still_read_after_a_fault(monkeypatch, caplog):
    fail_once(monkeypatch, Server, "_note")
    code = "import time; print('booting'); print('server ready'); time.sleep(60)"
    server = Server(engine_that_runs(code), ServerOptions())
    try:
        assert server.wait_until_ready()
    finally:
        server.stop()
    assert "'sctk server log' failed, and goes on" in caplog.text


def test_a_fault_in_handling_a_servers_exit_is_passed_on():
    failures = []
    Server(engine_that_runs("pass"), ServerOptions()).on_exit(lambda _: 1 / 0, failures.append)
    wait_until(lambda: failures)
    assert "ZeroDivisionError" in failures[0]


def test_a_render_ends_if_its_log_cannot_be_read(monkeypatch, tmp_path):
    statuses, reap = [], children.reap
    monkeypatch.setattr(children, "reap", lambda process: statuses.append(reap(process)))
    fail_once(monkeypatch, nrt, "Printed")
    engine = engine_that_runs("import time; print('a line'); time.sleep(60)")
    with pytest.raises(RenderError, match="a fault"):
        nrt.render(engine, ServerOptions(sample_rate=48000), [], 64, tmp_path, None, lambda _: None)
    assert len(statuses) == 1
