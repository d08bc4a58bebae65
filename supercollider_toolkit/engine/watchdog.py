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

AT_ONCE = b"#bundle\0" + (1).to_bytes(8, "big")
IN_A_BUNDLE = 50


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


def open_as(own: tuple[str, int]) -> socket.socket:
    """A socket with the parent's address, since a server knows a login by that."""
    link = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
    # A child that the parent forked may hold the address still.
    for option in ("SO_REUSEADDR", "SO_REUSEPORT"):
        with suppress(OSError, AttributeError):
            link.setsockopt(socket.SOL_SOCKET, getattr(socket, option), 1)
    for _ in range(50):
        with suppress(OSError):
            link.bind(own)
            break
        time.sleep(0.02)
    return link


def say_farewells(farewells: list[Any]) -> None:
    """Send each session's commands in bundles, the newest first, so that the login goes last."""
    sessions: dict[tuple[Any, Any], list[bytes]] = {}
    for own, server, element in reversed(farewells):
        sessions.setdefault((tuple(own), tuple(server)), []).append(bytes.fromhex(element))
    for (own, server), elements in sessions.items():
        with open_as(own) as link, suppress(OSError):
            for start in range(0, len(elements), IN_A_BUNDLE):
                link.sendto(AT_ONCE + b"".join(elements[start : start + IN_A_BUNDLE]), server)
                time.sleep(0.005)  # the server's socket drops a burst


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
    listener.join(0.5)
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
    say_farewells(list(watched["farewell"].values()))
    os._exit(0)


if __name__ == "__main__":
    main(int(sys.argv[1]))
