"""The tempo detector on the recordings in $SCTK_TEST_DATA/tempo, and on altered copies of them.

python -m tests.benchmarks.tempo_quality

`tempo_score.py` defines the columns. `steady` is the share that got one even grid, as all should.
"""

import csv
import re
import tempfile
from pathlib import Path

import numpy as np
from scipy.signal import butter, sosfilt

import supercollider_toolkit as sc

from ..support import grooves, needs
from .tempo_score import score


def truth():
    folder = needs.data_folder() / "tempo"
    for row in csv.DictReader((folder / "truth.csv").read_text("utf-8").splitlines()):
        yield folder / row["file"], row


def pieces():
    """Each one's sound, tempo and first beat."""
    for path, row in truth():
        yield sc.Audio.load(path), float(row["bpm"]), float(row["first_beat_s"])


def downbeats_found():
    """The share in per cent, taking each piece to be in 4/4 from its very start."""
    right = []
    for path, row in truth():
        cut_at = float(re.search(r"from ([\d.]+) s", row["source"])[1])
        bars = (sc.detect_tempo(path).downbeats + cut_at) * float(row["bpm"]) / 240
        right.append(np.mean(np.abs(bars - bars.round()) < 0.05) >= 0.45)  # half, in double time
    return round(100 * sum(right) / len(right), 1)


def made_up():
    luck = np.random.default_rng(2)
    for seed, style in enumerate(4 * list(grooves.STYLES)):
        bpm = luck.uniform(85, 165)
        yield grooves.groove(style, grooves.steady(bpm, 30), 30, seed, 0.005), bpm, 0.25


def stretched(rate):
    return lambda audio, bpm, first: (sc.stretch(audio, rate), bpm * rate, first / rate)


def resampled(rate):
    def alter(audio, bpm, first):
        return sc.Audio(audio.samples, round(audio.sample_rate * rate)), bpm * rate, first / rate

    return alter


def cut(start, stop):
    def alter(audio, bpm, first):
        rate = audio.sample_rate
        part = audio.samples[round(start * rate) : round(stop * rate)]
        return sc.Audio(part, rate), bpm, (first - start) % (60 / bpm)

    return alter


def filtered(hz, kind):
    def alter(audio, bpm, first):
        sections = butter(4, hz, kind, fs=audio.sample_rate, output="sos")
        return sc.Audio(sosfilt(sections, audio.samples, axis=0), audio.sample_rate), bpm, first

    return alter


def noisy(audio, bpm, first):
    noise = np.random.default_rng(0).normal(0, 0.3 * audio.samples.std(), audio.samples.shape)
    return sc.Audio(audio.samples + noise, audio.sample_rate), bpm, first


ALTERATIONS = {
    "stretched to 0.87": stretched(0.87),
    "stretched to 1.13": stretched(1.13),
    "resampled to 0.94": resampled(0.94),
    "resampled to 1.06": resampled(1.06),
    "cut to 15 s": cut(12.3, 27.3),
    "cut to 8 s": cut(3.1, 11.1),
    "low-passed at 2 kHz": filtered(2000, "low"),
    "high-passed at 300 Hz": filtered(300, "high"),
    "noise at -10 dB": noisy,
}


def scores(known):
    estimates, rows, steady = [], ["file,bpm,first_beat_s"], []
    for index, (audio, bpm, first) in enumerate(known):
        found = sc.detect_tempo(audio)
        estimates.append({"file": str(index), "bpm": found.bpm, "beats": found.beats.tolist()})
        rows.append(f"{index},{bpm},{first}")
        steady.append(found.is_steady)
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder, "truth.csv")
        table.write_text("\n".join(rows))
        return score(estimates, table) | {"steady": round(100 * sum(steady) / len(steady), 1)}


if __name__ == "__main__":
    originals = list(pieces())
    print("as they are", scores(originals), "downbeats", downbeats_found(), flush=True)
    for name, alter in ALTERATIONS.items():
        print(name, scores(alter(*piece) for piece in originals), flush=True)
    print("made up", scores(made_up()))
