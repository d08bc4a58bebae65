"""A program that outlives its parent just long enough to clean up. It is started, never imported.

Each line of its input is JSON: [true or false, a process id or a folder, a server's port or null],
to watch or to forget. When the parent is gone, however it went, all that is watched goes too.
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


def listen(watched: dict[int | str, int | None]) -> None:
    for line in sys.stdin:
        watch, item, port = json.loads(line)
        if watch:
            watched[item] = port
        else:
            watched.pop(item, None)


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
    watched: dict[int | str, int | None] = {}
    listener = threading.Thread(target=listen, args=(watched,), daemon=True)
    listener.start()
    # A child that the parent forked can keep the pipe open, so its end is not the only sign.
    while listener.is_alive() and (sys.platform == "win32" or os.getppid() == parent):
        listener.join(0.1)
    listener.join(0.1)
    processes = [item for item in watched if isinstance(item, int)]
    if sys.platform == "win32":
        signal_all(processes, signal.SIGTERM)
    else:
        # Asked first: a server that is killed can stall JACK for its other clients.
        with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as link, suppress(OSError):
            for port in filter(None, watched.values()):
                link.sendto(b"/quit\0\0\0,\0\0\0", ("127.0.0.1", port))
        signal_all(wait_for(processes, 0.5), signal.SIGKILL)
    for item in watched:
        if isinstance(item, str):
            shutil.rmtree(item, ignore_errors=True)
    os._exit(0)


if __name__ == "__main__":
    main(int(sys.argv[1]))
