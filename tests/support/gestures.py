"""MIDI messages for tests, and a real JACK port to send them from."""

import time
from contextlib import contextmanager

import mido

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.midi import backends

from .servers import wait_until


def cc(control, value, channel=1):
    return mido.Message("control_change", control=control, value=value, channel=channel - 1)


def on(note, velocity=127, channel=1):
    return mido.Message("note_on", note=note, velocity=velocity, channel=channel - 1)


def off(note, channel=1):
    return mido.Message("note_off", note=note, channel=channel - 1)


def bend(amount, channel=1):
    return mido.Message("pitchwheel", pitch=min(round(amount * 8192), 8191), channel=channel - 1)


def press(value, channel=1):
    return mido.Message("aftertouch", value=value, channel=channel - 1)


def rpn(number, coarse, fine=0, channel=1):
    return [cc(*pair, channel) for pair in ((101, 0), (100, number), (6, coarse), (38, fine))]


def in_turn(*messages, step=0.2):
    """Each on a step of its own, from the first. A list shares one."""
    groups = [each if isinstance(each, list) else [each] for each in messages]
    return [(step * index, each) for index, group in enumerate(groups, 1) for each in group]


@sc.defsynth
def meter(level=sc.Control(0.25, 0, 1), ratio=sc.Control(0.1, 0.01, 1, "exp"), amp=1, gate=1):
    """Its controls can be read off its two outputs."""
    alive = ug.EnvGen.kr(ug.Envelope.asr(0.001, 1, 0.001), gate, done_action=2)
    return [ug.K2A.ar(level * amp * alive), ug.K2A.ar(ratio * alive)]


@sc.defsynth
def organ(freq=440, amp=0.1, bright=sc.Control(0, 0, 1), gate=1):
    """A sine on the left, and `bright` on the right."""
    env = ug.EnvGen.kr(ug.Envelope.asr(0.002, 1, 0.002), gate, done_action=2)
    return [ug.SinOsc.ar(freq) * amp * env, ug.K2A.ar(bright * env)]


@sc.defsynth
def click(amp=0.5):
    ug.Line.kr(0, 0, 0.002, done_action=2)
    return ug.Impulse.ar(0) * amp


def readings(audio, count, step=0.2, channel=0):
    """What `meter` shows just before each step after the first."""
    frames = [round((step * (index + 2) - 0.01) * audio.sample_rate) for index in range(count)]
    return audio.samples[frames, channel].tolist()


class Port:
    """A virtual port of the test's own process."""

    def __init__(self, name, is_input=False):
        working, _ = backends.clients(is_input, "device")
        for client in working:
            if client.backend == backends.JACK:
                self._client = client
            else:
                client.close()
        self._name = name
        self._port = self._client.port
        self._port.open_virtual_port(name)
        self._received = []
        if is_input:
            self._port.ignore_types(False, False, True)

    def send(self, *messages):
        for message in messages:
            self._port.send_message(message.bytes())

    def received(self):
        """All so far, each with the seconds since the one before."""
        while (event := self._port.get_message()) and event[0]:
            self._received.append(mido.Message.from_bytes(event[0], event[1]))
        return self._received

    def wait_until_connected(self):
        wait_until(lambda: self._client.is_connected(self._name))

    def close(self):
        if self._port:
            time.sleep(0.05)  # JACK takes what it holds with its next period
            self._port = None
            self._client.close()


@contextmanager
def port(name, is_input=False):
    made = Port(name, is_input)
    try:
        yield made
    finally:
        made.close()
