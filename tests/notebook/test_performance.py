"""A set at a real prompt. It is recorded on the server, whose samples no dropout of JACK loses."""

import itertools

import numpy as np
import psutil
import soundfile

import supercollider_toolkit as sc

from ..support import measure
from ..support.prompts import IPYTHON, prompt
from ..support.servers import wait_until

# On the left, each beat is one sample whose level tells its number and its loop's version. After a
# stall the server runs several beats at once, so each has a delay of its own.
SOUNDS = """
@sc.defsynth
def mark(amp=0, frames=0):
    ug.Line.kr(0, 0, 0.01, done_action=2)
    return [ug.DelayN.ar(ug.Impulse.ar(0) * amp, 0.01, frames * ug.SampleDur.ir()), ug.DC.ar(0)]

played = []

def beat(version):
    number = round(sc.now())
    mark(amp=(version * 1000 + number) / 10_000, frames=number % 32 * 5 + 2.5)
    played.append(version)
"""
LOOP = """
@sc.loop
def pulse():
    beat({})
    yield 1
"""
HUM = """
@sc.defsynth
def hum(gate=1):
    envelope = ug.EnvGen.ar(ug.Envelope.asr(0.05, 1, 0.05), gate, done_action=2)
    return [ug.DC.ar(0), ug.SinOsc.ar({}) * envelope * 0.3]
"""


def test_no_beat_is_missed_and_nothing_clicks(jack, tmp_path):
    with prompt(IPYTHON, tmp_path) as ipython:

        def play_on(version):
            ipython.until(f"played[{ipython.value('len(played)')}:].count({version}) > 1")

        def wait_for_the_drone(hz):
            """Until the last half second that has been recorded is that, or with 0 silence."""

            def is_heard():
                if ipython.value("gig.seconds") < 1:
                    return False
                last = soundfile.read(tmp_path / "set.wav", start=-24_000)[0][:, 1]
                if not hz:
                    return not last.any()
                is_steady = np.abs(last).reshape(-1, 1000).max(axis=1).min() > 0.29
                return is_steady and measure.cents(measure.frequency(last), hz) < 20

            wait_until(is_heard)

        ipython.run("%load_ext supercollider_toolkit")
        assert psutil.Process(ipython.process.pid).children() == []
        ipython.run("sc.boot('system', lookahead=3); sc.bpm(240)")
        ipython.run(SOUNDS + HUM.format(110))
        server = ipython.session().pid
        ipython.run("gig = sc.record('set.wav', take=False)")
        ipython.run("drone = hum()" + LOOP.format(1))
        play_on(1)
        ipython.run(LOOP.format(2))
        play_on(2)

        assert "SyntaxError" in ipython.run(LOOP.format("3 +"))
        start = len(ipython.text)
        ipython.run(LOOP.format("3 + misspelt"))
        told = ipython.wait_for("NameError", start).partition("Loop 'pulse' failed")[2]
        assert "beat(3 + misspelt)" in told
        play_on(2)

        wait_for_the_drone(110)
        ipython.run(HUM.format(165))

        for busy in ("sc.sleep(1000)", "while True: pass"):
            start = ipython.enter(f"print('bu' + 'sy')\n{busy}")
            ipython.wait_for("busy", start)
            ipython.process.sendintr()
            assert "KeyboardInterrupt" in ipython.finish(start)
        start = len(ipython.text)
        ipython.process.send("half_typed")
        ipython.wait_for("half_typed", start)
        ipython.process.sendintr()

        ipython.run(LOOP.format(4))
        play_on(4)
        wait_for_the_drone(165)
        ipython.run("sc.sleep(1); pulse.stop(); drone.release()")
        wait_for_the_drone(0)
        ipython.run("gig.stop()")
        assert ipython.text.count("Loop 'pulse' failed") == 1
    assert not psutil.pid_exists(server)

    left, right = sc.Audio.load(tmp_path / "set.wav").samples.T
    marks = np.round(left[np.abs(left) > 0.01] * 10_000).astype(int)
    versions, numbers = np.divmod(marks[np.argsort(marks % 1000)], 1000)
    assert [version for version, _ in itertools.groupby(versions)] == [1, 2, 4]
    assert list(numbers) == list(range(numbers[0], numbers[-1] + 1))

    first, last = np.flatnonzero(np.abs(right) > 0.2)[[0, -1]]
    assert measure.roughness(right) < 0.002
    held = right[first:last]
    assert np.abs(held[: len(held) // 1000 * 1000]).reshape(-1, 1000).max(axis=1).min() > 0.1
