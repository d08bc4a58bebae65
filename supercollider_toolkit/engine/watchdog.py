"""A program that outlives its parent just long enough to clean up. It is started, never imported.

Each line of its input is JSON: [true or false, a process id or a folder], to watch or to forget.
When the parent is gone, however it went, the watched processes and folders go too.
"""

import json
import os
import shutil
import signal
import sys
import threading
import time
from contextlib import suppress


def listen(watched: set[int | str]) -> None:
    for line in sys.stdin:
        watch, item = json.loads(line)
        (watched.add if watch else watched.discard)(item)


def signal_all(processes: list[int], number: int) -> list[int]:
    reached = []
    for process in processes:
        with suppress(OSError):
            os.kill(process, number)
            reached.append(process)
    return reached


def main(parent: int) -> None:
    watched: set[int | str] = set()
    listener = threading.Thread(target=listen, args=(watched,), daemon=True)
    listener.start()
    # A child that the parent forked can keep the pipe open, so its end is not the only sign.
    while listener.is_alive() and (sys.platform == "win32" or os.getppid() == parent):
        listener.join(0.1)
    listener.join(0.1)
    processes = signal_all([item for item in watched if isinstance(item, int)], signal.SIGTERM)
    if sys.platform != "win32":
        deadline = time.monotonic() + 1
        while (processes := signal_all(processes, 0)) and time.monotonic() < deadline:
            time.sleep(0.02)
        signal_all(processes, signal.SIGKILL)
    for item in watched:
        if isinstance(item, str):
            shutil.rmtree(item, ignore_errors=True)
    os._exit(0)


if __name__ == "__main__":
    main(int(sys.argv[1]))
