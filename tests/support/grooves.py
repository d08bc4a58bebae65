"""Made-up music whose beats are known. It shares no code with the package."""

import numpy as np

import supercollider_toolkit as sc

RATE = 44100
# A bar of each part, in equal steps. A digit is a hit's strength.
STYLES = {
    "house": {"kick": "9...9...9...9...", "snare": "....6.......6...", "hat": "..9...9...9...9.",
              "bass": "..9...9...9...9.", "chord": "5..5..5...5....."},
    "rock": {"kick": "9.....7.9.......", "snare": "....9.......9...", "hat": "7.5.7.5.7.5.7.5.",
             "bass": "9.7.7.7.9.7.7.7.", "chord": "7.......6......."},
    "hip_hop": {"kick": "9......7..9.....", "snare": "....9.......9...", "hat": "7353735373537353",
                "bass": "9......7..9.....", "chord": "6..............."},
    "breaks": {"kick": "9.7.......9.....", "snare": "....9..4.4..9..4", "hat": "6.6.6.6.6.6.6.6.",
               "bass": "9.........7....."},
    "ska": {"kick": "8.......8.......", "snare": "....7.......7...", "hat": "..5...5...5...5.",
            "bass": "9...7...8...7...", "chord": "..9...9...9...9."},
    "shuffle": {"kick": "9.....8.....", "snare": "...8.....8..", "hat": "7.47.47.47.4",
                "bass": "9..8..8..8..", "chord": "6....6......"},
    "waltz": {"bass": "9.....", "chord": "..6.6.", "tune": "7.6.64"},
    "arpeggio": {"bass": "9.......7.......", "tune": "8555755575557555"},
}  # fmt: skip
_ROOTS = [0, 5, 7, 3, -2, 2]


def steady(bpm, seconds, first=0.25):
    return np.arange(first, seconds, 60 / bpm)


def drifting(bpm_at, seconds):
    """Beats whose tempo is a function of the time."""
    beats = [0.25]
    while (next_beat := beats[-1] + 60 / bpm_at(beats[-1])) < seconds:
        beats.append(next_beat)
    return np.array(beats)


def clicks(beats, seconds, rate=RATE, hz=2000, level=0.5):
    time = np.arange(round(0.02 * rate)) / rate
    click = level * np.cos(2 * np.pi * hz * time) * np.exp(-time / 0.003)
    sound = np.zeros(round(seconds * rate) + len(click))
    for beat in beats:
        sound[round(beat * rate) :][: len(click)] += click
    return sc.Audio(sound[: -len(click)], rate)


def groove(style, beats, seconds, seed=0, looseness=0.0):
    """The first beat begins a bar. Each note is early or late by about `looseness` seconds."""
    luck = np.random.default_rng(seed)
    length = 3 if style == "waltz" else 4
    sound = np.zeros(round((seconds + 1) * RATE))
    levels = {part: luck.uniform(0.5, 1) for part in STYLES[style]}
    root = 0
    for bar in range(0, len(beats), length):
        root = luck.choice([other for other in _ROOTS if other != root])
        for part, steps in STYLES[style].items():
            for step, mark in enumerate(steps):
                beat = bar + length * step / len(steps)
                if mark != "." and beat <= len(beats) - 1:
                    at = np.interp(beat, np.arange(len(beats)), beats) + looseness * luck.normal()
                    note = _note(part, root, luck) * levels[part] * int(mark) / 9
                    sound[max(round(at * RATE), 0) :][: len(note)] += note
    return sc.Audio(0.7 * sound[: round(seconds * RATE)] / np.abs(sound).max(), RATE)


def _note(part, root, luck):
    time = np.arange(round(0.5 * RATE), dtype=np.float32) / RATE

    def tone(semitones, decay):
        turns = (55 * 2 ** (semitones / 12) * time).astype(np.float32)
        partials = sum(np.sin(2 * np.pi * n * turns) / n**1.5 for n in range(1, 6))
        return partials * np.exp(-time / decay) * np.minimum(time / 0.003, 1) * (1 - 2 * time)

    if part == "kick":
        return np.sin(2 * np.pi * (50 * time + 2 * -np.expm1(-time / 0.02))) * np.exp(-time / 0.08)
    if part == "snare":
        rattle = 0.3 * luck.normal(size=len(time)) + 0.5 * np.sin(2 * np.pi * 190 * time)
        return rattle * np.exp(-time / 0.05)
    if part == "hat":
        return 0.05 * np.diff(luck.normal(size=len(time) + 2), 2) * np.exp(-time / 0.02)
    if part == "bass":
        return 0.4 * tone(root, 0.2)
    if part == "chord":
        return 0.12 * sum(tone(24 + root + step, 0.2) for step in (0, 4, 7))
    return 0.2 * tone(36 + root + int(luck.choice([0, 4, 7, 12])), 0.2)


def click_times(samples, rate=RATE, level=0.05):
    """Where each click begins. Two that are over 8 ms apart are told apart."""
    loud = np.flatnonzero(np.abs(samples) > level)
    return loud[np.diff(loud, prepend=-rate) > 0.008 * rate] / rate


def distances(times, others):
    """From each of the times to the nearest of the others."""
    return np.abs(np.subtract.outer(times, others)).min(axis=1)
