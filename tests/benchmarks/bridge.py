"""The MIDI bridge, on real JACK ports. It needs a machine with nothing else to do.

    python -m tests.benchmarks.bridge [latency] [flood] [clock] [output]

The controller and the witnesses are processes of their own. It exits 1 if a target is missed.
"""

import multiprocessing
import socket
import struct
import sys
import tempfile
import threading
import time
from pathlib import Path

import mido
import numpy as np

import supercollider_toolkit as sc
from supercollider_toolkit.engine import wire
from supercollider_toolkit.midi.hotplug import MidiInlet
from supercollider_toolkit.runtime.handles import impl

from ..midi.test_live import offered, value_of
from ..support.gestures import cc, click, meter, off, on, organ, port
from ..support.servers import (
    SHORT_TIMEOUT,
    OtherClient,
    booted,
    plain_scsynth,
    private_jack,
    recording,
    wait_until,
)
from .live_set import PERIOD, onsets

PROCESSES = multiprocessing.get_context("spawn")
_TIMESTAMP = 35  # Linux's SO_TIMESTAMPNS


def controller_process(link):
    """Sends each list of (seconds, message) that it is given, and answers with when it began."""
    with port("Bench") as device:
        link.send(None)
        while timed := link.recv():
            began = time.monotonic() + 0.2
            for seconds, message in timed:
                time.sleep(max(began + seconds - time.monotonic(), 0))
                device.send(message)
            link.send(began)


def proxy_process(link, server):
    """Stands before the server, and notes when the kernel was given each packet of a gesture."""
    front = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
    front.setsockopt(socket.SOL_SOCKET, _TIMESTAMP, 1)
    front.bind(("127.0.0.1", 0))
    backs, seen = {}, []

    def answer(back, client):
        while True:
            front.sendto(back.recv(65536), client)

    def forward():
        while True:
            packet, extra, _, client = front.recvmsg(65536, 64)
            if client not in backs:
                backs[client] = back = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
                back.connect(("127.0.0.1", server))
                threading.Thread(target=answer, args=(back, client), daemon=True).start()
            backs[client].send(packet)
            seconds, nanoseconds = struct.unpack("qq", extra[0][2])
            at = seconds + nanoseconds / 1e9 - (time.time() - time.monotonic())
            is_note = b"/s_new" in packet and b"organ" in packet
            seen.extend([at] * (is_note or b"/n_map" in packet or b"sctk_released" in packet))

    threading.Thread(target=forward, daemon=True).start()
    link.send(front.getsockname()[1])
    while link.recv():
        link.send(seen[:])
        seen.clear()


class Partner:
    def __init__(self, function, *arguments):
        self.link, theirs = PROCESSES.Pipe()
        self._process = PROCESSES.Process(target=function, args=(theirs, *arguments))
        self._process.start()
        self.first = self.link.recv()

    def ask(self, question, computes=False):
        self.link.send(question)
        while computes and not self.link.poll():
            sum(number * number for number in range(100_000))
            sum(range(3_000_000))  # one call into C, which keeps the GIL
        return self.link.recv()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.link.send(None)
        self._process.join()


def arrivals_at(controller):
    """The times at which RtMidi handed over each message."""
    times = []
    impl(controller).listeners.append(lambda message, at: times.append(at))
    return times


def in_a_thread(proxy):
    """The peer: the least that a bridge in the prompt's own process could do."""
    link, inlet = socket.socket(socket.AF_INET, socket.SOCK_DGRAM), MidiInlet("Bench")
    packet = wire.bundle(wire.quietly(wire.element("/n_map", 1, "level", 0)))
    inlet.open(lambda message, at: link.sendto(packet, ("127.0.0.1", proxy)))
    return inlet


def latency(folder):
    count, results = 1500, []
    messages = [
        each for index in range(count // 3) for each in (on(60), cc(3, index % 128), off(60))
    ]
    timed = [(0.013 * index + 0.13 * (index // 300), each) for index, each in enumerate(messages)]
    with (
        plain_scsynth() as server,
        Partner(proxy_process, server.port) as proxy,
        Partner(controller_process) as device,
        sc.connect("127.0.0.1", proxy.first),
    ):
        controller = sc.midi.open("Bench")
        controller.keys(organ, voices=1024)
        controller.knob(3, meter(), "level")
        offered(controller)
        arrivals = arrivals_at(controller)
        for computes, limit in ((False, 1), (True, 3)):
            arrivals.clear(), proxy.ask(True)
            began = device.ask(timed, computes)
            wait_until(lambda: len(arrivals) == count)
            packets = np.array(proxy.ask(True))
            # Messages that were held up arrive together, and share a packet.
            theirs = packets[np.searchsorted(packets, arrivals)]
            delays, whole = (
                1000 * (theirs - arrivals),
                1000 * (theirs - began - [at for at, _ in timed]),
            )
            print(
                f"latency, {'computing' if computes else 'idle'}: from arrival to packet "
                f"{np.median(delays):.2f} ms median, {np.percentile(delays, 99):.2f} ms p99; "
                f"from being sent, with JACK's period, {np.percentile(whole, 99):.1f} ms p99"
            )
            results.append(np.percentile(delays, 99) < limit)
        controller.close()
        inlet, sparse = in_a_thread(proxy.first), [(0.1 * index, cc(3, 0)) for index in range(100)]
        proxy.ask(True)
        began = device.ask(sparse, computes=True)
        time.sleep(0.5)
        whole = 1000 * (np.array(proxy.ask(True)) - began - [at for at, _ in sparse])
        inlet.close()
        print(f"  A bare thread, computing: {np.percentile(whole, 99):.1f} ms p99 from being sent")
    return all(results)


def flood(folder):
    """3,000 messages a second for 20 s: a pad's note-ons and note-offs, and two knobs."""
    count = 15_000
    turns = [
        (on(36), cc(3, index % 128), off(36), cc(9, index * 7 % 128)) for index in range(count)
    ]
    timed = [
        (index / 3000, each) for index, each in enumerate(each for turn in turns for each in turn)
    ]
    with booted("system") as session, Partner(controller_process) as device:
        controller, synth, witness = sc.midi.open("Bench"), meter(pan=1), OtherClient(session.port)
        controller.pad(36, click, amp=0.001, pan=-1)
        controller.knob(3, synth, "level")
        controller.knob(9, synth, "amp")
        offered(controller)
        with recording(session, folder) as take:
            device.ask(timed, computes=True)
            time.sleep(1)
        heard = round(take.audio.samples[:, 0].sum(dtype=float) / 0.001)
        ends = [round(127 * value_of(witness, synth.id, name)) for name in ("level", "amp")]
    wanted = [turns[-1][1].value, turns[-1][3].value]
    print(f"flood: {heard:,} of {count:,} notes heard; the knobs end on {ends}, of {wanted}")
    return heard == count and ends == wanted


def clock(folder):
    """A minute at 120 BPM with 2 ms of jitter each way, to which JACK adds its period."""
    beats, luck = 120, np.random.default_rng(0)
    ticks = np.arange(24 * beats) / 48 + 0.01
    timed = [(at, mido.Message("clock")) for at in ticks + luck.uniform(-0.002, 0.002, len(ticks))]
    with booted("system") as session, Partner(controller_process) as device:
        sc.midi.open("Bench").follow_clock()
        seen = []

        @sc.loop
        def pulse():
            at = session.server_clock.to_steady(session.tempo.seconds_at(sc.now()), is_heard=False)
            seen.append((at, sc.bpm()))
            yield 1

        before = session.clock() - time.monotonic()
        began = device.ask([(0, mido.Message("start")), *timed])
        lost = 1000 * (before - session.clock() + time.monotonic())
    times, tempos = np.array([each for each in seen if began + 8 < each[0] < began + ticks[-1]]).T
    off_beat = 1000 * ((times - began - ticks[0] + 0.25) % 0.5 - 0.25)
    drift = off_beat[-20:].mean() - off_beat[:20].mean()
    print(
        f"clock: after 8 s the tempo is within {np.abs(tempos - 120).max():.3f} BPM, and the beat "
        f"within {np.abs(off_beat - off_beat.mean()).max():.2f} ms of its mean of "
        f"{off_beat.mean():.1f} ms; it drifts by {drift:.2f} ms. "
        f"JACK lost {lost:.0f} ms meanwhile, which the tempo must make up"
    )
    return np.abs(tempos - 120).max() < 0.1 and abs(drift) < 1


def output(folder):
    """A loop's notes go out and come back on a pad, beside the same loop's clicks."""
    with booted("system") as session:
        out = sc.midi.output("Loop", virtual=True)
        controller = sc.midi.open("Loop")
        controller.pad(60, click, pan=1)
        offered(controller)
        with recording(session, folder) as take:
            start = sc.next_beat() + 1
            for index in range(100):
                with sc.at(start + 0.103 * index):
                    click(pan=-1), out(60, dur=0.05)
            sc.sleep(13)
    late = 1000 * (onsets(take.audio, 1) - onsets(take.audio, 0))
    print(f"output: there and back, {late.min():.1f} to {late.max():.1f} ms after the audio")
    return np.abs(late).max() < 3000 * PERIOD / 48000


def main():
    jobs = {job.__name__: job for job in (latency, flood, clock, output)}
    results = []
    for name in sys.argv[1:] or jobs:
        with (
            tempfile.TemporaryDirectory() as folder,
            private_jack("-R", *SHORT_TIMEOUT, period=PERIOD),
        ):
            results.append(jobs[name](Path(folder)))
    sys.exit(0 if all(results) else 1)


if __name__ == "__main__":
    main()
