"""Other time-stretchers, file to file. As a program, it runs one of them once:

    python tests/benchmarks/peers.py NAME IN OUT RATE

They need `pip install python-stretch bungee-python librosa`, and Debian's `rubberband-cli` and
`soundstretch`.
"""

import subprocess
import sys
import tempfile
from pathlib import Path


def rubber_band(source, result, rate):
    command = ["rubberband", "-q", "-3", "--centre-focus", "-T", str(rate), source, result]
    subprocess.run(command, check=True, capture_output=True)


def soundtouch(source, result, rate):
    import soundfile

    with tempfile.TemporaryDirectory() as folder:
        if soundfile.info(source).subtype == "FLOAT":  # which it cannot read
            samples, sample_rate = soundfile.read(source)
            source = Path(folder, "in.wav")
            soundfile.write(source, samples, sample_rate, "PCM_32")
        command = ["soundstretch", source, result, f"-tempo={100 * (rate - 1):g}"]
        subprocess.run(command, check=True, capture_output=True)


def on_arrays(stretch):
    def file_to_file(source, result, rate):
        import soundfile

        samples, sample_rate = soundfile.read(source, dtype="float32", always_2d=True)
        stretched = stretch(samples, sample_rate, rate)
        soundfile.write(result, stretched, sample_rate, soundfile.info(source).subtype)

    return file_to_file


@on_arrays
def signalsmith(samples, sample_rate, rate):
    import python_stretch

    stretcher = python_stretch.Signalsmith.Stretch()
    stretcher.preset(samples.shape[1], sample_rate)
    stretcher.timeFactor = rate
    return stretcher.process(samples.T.copy()).T


@on_arrays
def bungee(samples, sample_rate, rate):
    from bungee_python import bungee

    return bungee.Bungee(sample_rate, samples.shape[1], speed=rate).process(samples)


@on_arrays
def librosa(samples, sample_rate, rate):
    import librosa

    return librosa.effects.time_stretch(samples.T, rate=rate).T


PEERS = {
    "Rubber Band R3": rubber_band,
    "Signalsmith": signalsmith,
    "Bungee": bungee,
    "SoundTouch": soundtouch,
    "librosa": librosa,
}

if __name__ == "__main__":
    name, source, result, rate = sys.argv[1:]
    PEERS[name](source, result, float(rate))
