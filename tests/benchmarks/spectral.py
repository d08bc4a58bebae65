"""What `resynth` costs, how true it is, and the memory of `sctk process`.

python -m tests.benchmarks.spectral [cost] [quality] [memory]
"""

import resource
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import numpy as np
import psutil
import soundfile

import supercollider_toolkit as sc
from supercollider_toolkit.effects import reverb
from supercollider_toolkit.spectral import Bank, Curve, resynth

from ..effects.rig import noise
from ..spectral import rig, test_envelopes, test_live, test_resynth
from ..support import measure, needs
from ..support.servers import booted, quick_jack

SECONDS = 30


def everything():
    rng, hz = np.random.default_rng(0), np.geomspace(30, 20000, 128)
    bank = Bank(Curve(np.c_[hz, rng.uniform(-12, 0, 128)]) for _ in range(8))
    return bank, {
        "curve": bank.interpolate(on="points"),
        "low_curve": bank[1],
        "low_threshold": -50,
        "high_curve": bank[2],
        "high_threshold": -20,
        "high_gain": 0.5,
        "pitch": 3,
        "shift": 20,
        "warp": 0.1,
        "window": "blackman_harris",
    }


def engine_load(sound, effect, **controls):
    """Percent of a core, in the engine's processor time, with its start and its files."""
    rounds = []
    for _ in range(3):
        before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        sc.process(sound, effect, **controls)
        rounds.append(sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before)
    return 100 * min(rounds) / sound.seconds


def cost():
    sound = sc.Audio(noise(SECONDS), rig.RATE)
    peer = engine_load(sound, reverb)
    print(f"reverb: {peer:.1f} % of a core")
    for size in (256, 1024, 8192):
        load = engine_load(sound, resynth, **everything()[1], envelope=sound, size=size)
        print(f"resynth, size {size}: {load:.1f} % of a core, {load / peer:.1f} times the reverb")

    with quick_jack(), booted("system") as session:
        (bank, controls), luck = everything(), np.random.default_rng(0)
        idle = psutil.Process(session.pid).cpu_percent(5)
        with sc.fx(resynth, **controls, envelope=sound) as unit:
            sc.sample(sound)()
        processes = psutil.Process(session.pid), psutil.Process()
        began, before = time.monotonic(), [sum(each.cpu_times()[:2]) for each in processes]
        for step in range(1000):
            test_live.jolt(unit, controls["curve"], bank[0], luck)
            time.sleep(max(began + (step + 1) / 100 - time.monotonic(), 0))
        server, client = (
            100 * (sum(each.cpu_times()[:2]) - old) / (time.monotonic() - began)
            for each, old in zip(processes, before, strict=True)
        )
    print(f"live, an idle server: {idle:.1f} %")
    print(f"live, all moved 100 times a second: server {server:.1f} %, Python {client:.1f} %")


def quality():
    sound = noise(1)
    worst = max(measure.error_db(rig.wet(sound, window=each), sound) for each in rig.WINDOWS)
    print(f"neutral, the worst window: {worst:.0f} dB")

    curve = Curve([(300, 0), (1000, -12), (4000, 6), (12000, -30)])
    hz, heard = rig.response_of(4, curve=curve)
    print(f"a curve, the worst frequency: {np.abs(heard - curve.levels(hz)).max():.2f} dB")

    for hiss in (-60, -50, -40, -35):
        sound = measure.sine(1000, 3) + noise(3, level=10 ** (hiss / 20))[:, 0]
        heard = rig.wet(sound, low_threshold=-55)
        before, after = (test_resynth.hiss_left(each[12000:-12000]) for each in (sound, heard))
        print(f"hiss of {hiss} dB RMS under a threshold of -55 dB: {before - after:.1f} dB less")

    voice, carrier = test_envelopes.speech(needs.data_folder(), 10), noise(10)[:, 0]
    for smoothing in (2000, 400, 100):
        heard = rig.wet(carrier, envelope=sc.Audio(voice, rig.RATE), smoothing=smoothing)
        wanted = test_envelopes.cross_synthesis(carrier, voice, smoothing)
        print(f"envelope at {smoothing} Hz: {test_envelopes.apart_db(heard, wanted):.4f} dB RMS")
    print("speech on a saw chord, by octave:", np.round(test_envelopes.carried(voice), 2))

    for controls in ({}, {"overlap": 0.5}, {"window": "rectangular"}):
        rows = []
        for step in np.linspace(-24, 24, 12):
            hz = 1234 * 2 ** (step / 12)
            heard = rig.wet(measure.sine(1234, 1.5), pitch=step, **controls)[12000:-12000]
            rest = test_resynth.hiss_left(heard, hz) - measure.db(measure.rms(heard))
            off = abs(measure.frequency(heard) - hz), abs(rig.level_db(heard, hz))
            rows.append((*off, rig.swell_db(heard), rest))
        print(
            "a transposed sine {}: {:.2f} Hz and {:.2f} dB off, swell {:.2f} dB, the rest {:.0f} dB"
            .format(controls, *np.max(rows, axis=0))
        )  # fmt: skip


def memory():
    for minutes in (8, 32):
        with tempfile.TemporaryDirectory() as folder:
            source = Path(folder, "in.wav")
            with soundfile.SoundFile(source, "w", rig.RATE, 2) as file:
                for _ in range(6 * minutes):
                    file.write(noise(10))
            command = [sys.executable, "-m", "supercollider_toolkit", "process", source]
            process = psutil.Popen(
                [*command, Path(folder, "out.wav"), "resynth", f"envelope={source}"]
            )
            peak = 0
            while process.poll() is None:
                with suppress(psutil.Error):
                    family = [process, *process.children(recursive=True)]
                    peak = max(peak, sum(each.memory_info().rss for each in family))
                time.sleep(0.05)
            assert process.returncode == 0
        print(f"sctk process, {minutes} minutes with an envelope as long: {peak / 1e6:.0f} MB")


if __name__ == "__main__":
    for name in sys.argv[1:] or ("cost", "quality", "memory"):
        {"cost": cost, "quality": quality, "memory": memory}[name]()
