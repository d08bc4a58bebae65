"""A program that outlives its parent just long enough to clean up. It is started, never imported.

Each line of its input is JSON: a kind, a name and a detail, which is null to forget the thing.
When the parent is gone, however it went, the farewells are sent, and the processes (whose detail
is a server's port, or 0) and the folders go too.
"""

import json
import os
import shutil
import signal
import socket
import sys
import threading
import time
from contextlib import suppress
from typing import Any


def listen(watched: dict[str, dict[Any, Any]]) -> None:
    for line in sys.stdin:
        kind, name, detail = json.loads(line)
        if detail is None:
            watched[kind].pop(name, None)
        else:
            watched[kind][name] = detail


def send(packet: bytes, host: str, port: int) -> None:
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as link, suppress(OSError):
        link.sendto(packet, (host, port))


def wait_for(processes: list[int], seconds: float) -> list[int]:
    """Those that are still there afterwards."""
    deadline = time.monotonic() + seconds
    while (processes := signal_all(processes, 0)) and time.monotonic() < deadline:
        time.sleep(0.02)
    return processes


def signal_all(processes: list[int], number: int) -> list[int]:
    reached = []
    for process in processes:
        with suppress(OSError):
            os.kill(process, number)
            reached.append(process)
    return reached


def main(parent: int) -> None:
    watched: dict[str, dict[Any, Any]] = {"process": {}, "folder": {}, "farewell": {}}
    # A bare thread, as this program cannot import the package. If it fails, the clean-up runs.
    listener = threading.Thread(target=listen, args=(watched,), daemon=True)  # noqa: TID251
    listener.start()
    # A child that the parent forked can keep the pipe open, so its end is not the only sign.
    while listener.is_alive() and (sys.platform == "win32" or os.getppid() == parent):
        listener.join(0.1)
    listener.join(0.1)
    processes = list(watched["process"])
    if sys.platform == "win32":
        signal_all(processes, signal.SIGTERM)
    else:
        # Asked first: a server that is killed can stall JACK for its other clients.
        for port in filter(None, watched["process"].values()):
            send(b"/quit\0\0\0,\0\0\0", "127.0.0.1", port)
        signal_all(wait_for(processes, 0.5), signal.SIGKILL)
    for folder in watched["folder"]:
        shutil.rmtree(folder, ignore_errors=True)
    for host, port, packet in watched["farewell"].values():
        send(bytes.fromhex(packet), host, port)
    os._exit(0)


if __name__ == "__main__":
    main(int(sys.argv[1]))
