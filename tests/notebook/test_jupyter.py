import re
import sys

import psutil
import pytest

from ..support.needs import lacking
from ..support.prompts import environment
from ..support.servers import wait_until


@pytest.fixture
def kernel(jack, tmp_path):
    try:
        from jupyter_client import KernelManager
    except ImportError:
        lacking("ipykernel is not installed")
    manager = KernelManager(connection_file=str(tmp_path / "kernel.json"))
    manager.kernel_spec.argv[0] = sys.executable
    manager.start_kernel(env=environment(tmp_path))
    client = manager.client()
    client.start_channels()
    try:
        client.wait_for_ready(60)
        yield client
    finally:
        client.stop_channels()
        manager.shutdown_kernel()


def test_it_works_in_a_kernel(kernel):
    def shown_under(code, wanted):
        cell, text = kernel.execute(code), ""
        while wanted not in text:
            message = kernel.get_iopub_msg(timeout=30)
            assert message["msg_type"] != "error", message["content"]
            if message["parent_header"].get("msg_id") == cell:
                text += message["content"].get("text", "")
        return text

    shown_under("%load_ext supercollider_toolkit\n%playing", "No server is running.")
    booted = shown_under("print(f'pid {sc.boot(\"system\").pid};')", ";")
    server = int(re.search(r"pid (\d+);", booted)[1])
    shown_under("@sc.loop\ndef pulse():\n    kick()\n    yield 1\n%playing", "Loops\n  pulse")
    assert "yield 1 / 0" in shown_under("@sc.loop\ndef bad():\n    yield 1 / 0", "ZeroDivision")

    request = kernel.complete("pulse.ctl(")
    while (reply := kernel.get_shell_msg(timeout=30))["parent_header"]["msg_id"] != request:
        pass
    assert reply["content"]["matches"] == ["amp=", "pan=", "out=", "over="]

    kernel.shutdown()
    wait_until(lambda: not psutil.pid_exists(server))
