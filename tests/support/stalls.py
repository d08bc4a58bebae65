"""Run tests as a noisy machine would, to show those that depend on its speed:

    python -m tests.support.stalls tests/midi/test_live.py

Every few seconds the run's own processes stand still for over a second: all of them, or JACK alone.
"""

import random
import sys
import time
from contextlib import suppress

import psutil

STALL_SECONDS = 1.1


def stall(processes):
    try:
        for process in processes:
            with suppress(psutil.NoSuchProcess):
                process.suspend()
        time.sleep(STALL_SECONDS)
    finally:
        for process in processes:
            with suppress(psutil.NoSuchProcess):
                process.resume()


def main():
    run = psutil.Popen([sys.executable, "-m", "pytest", *sys.argv[1:]])
    while True:
        with suppress(psutil.TimeoutExpired):
            sys.exit(run.wait(random.uniform(0.5, 4)))
        with suppress(psutil.NoSuchProcess):
            everything = [run, *run.children(recursive=True)]
            jack = [each for each in everything if each.name() == "jackd"]
            stall(random.choice([everything, everything, jack]))


if __name__ == "__main__":
    main()
