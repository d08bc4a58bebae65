"""The tuning of the strings, the voice and pitch correction; and docs/pitch-correction.png.

python -m tests.benchmarks.tuning [PICTURE.png]
"""

import sys

import numpy as np
from matplotlib import pyplot

import supercollider_toolkit as sc
from supercollider_toolkit.effects import autotune
from supercollider_toolkit.instruments import pluck, voice

from ..effects import test_autotune as retuning
from ..effects.rig import through
from ..graph.pitch.test_correction import gestures, held_notes, simulated_playing
from ..instruments.rig import side_by_side
from ..instruments.singing.test_voice import FORMANTS, first_formants
from ..support import needs
from ..support.pitches import hertz, tuning_and_decay

FUNCTIONS = ("elastic", "extended", "convergence")


def strings():
    notes = np.arange(28, 109)
    for decay in (0.5, 3, 10, 30):
        settings = [{"note": note, "decay": decay} for note in notes]
        found = np.array(
            [
                [tuning_and_decay(*each, rate) for each in zip(heard, hertz(notes), strict=True)]
                for rate in (44100, 48000, 96000)
                for heard in [side_by_side(pluck, settings, 0.7, rate=rate)]
            ]
        )
        cents, off = np.abs(found[..., 0]).max(), np.abs(found[..., 1] / decay - 1).max(axis=0)
        print(
            f"pluck, decay={decay}: within {cents:.2f} cents; "
            f"decay within {off[notes <= 96].max():.1%} to C7 and {off.max():.1%} to C8"
        )


def vowels():
    errors = [
        np.abs(first_formants(sound) / wanted - 1).max()
        for kind, table in FORMANTS.items()
        for settings in [[{"freq": 90, "vowel": each, "voice_type": kind} for each in "aeiou"]]
        for sound, wanted in zip(side_by_side(voice, settings, 0.6), table, strict=True)
    ]
    print(f"voice: formants within {max(errors):.1%}")


def corrections():
    points, targets = simulated_playing()
    for function in FUNCTIONS:
        for preset in "ABC":
            played, corrected = held_notes(sc.trace_correction(points, function, preset))
            before, after = (sc.intonation(each, targets).precision for each in (played, corrected))
            traces = (sc.trace_correction(each, function, preset) for each in gestures().values())
            changes = [round(100 * np.abs(each.corrected - each.played).max()) for each in traces]
            print(f"{function} {preset}: spread {before:.1f} to {after:.1f}; changes {changes}")
    print(f"  The changes are the largest, in cents, to: {'; '.join(gestures())}")


def retunings():
    singer = retuning.sung()
    errors = retuning.held_errors(through(autotune, singer.samples, singer.seconds)[:, 0], 48000)
    print(f"autotune: a singer's held notes within {max(errors):.1f} cents")
    for cents in (30, -30):
        trumpet = retuning.detuned_trumpet(needs.data_folder(), cents)
        tuned = (through(autotune, trumpet, 5, **each) for each in ({}, {"preset": "fastest"}))
        errors = [f"{retuning.median_error(each):.1f}" for each in (trumpet, *tuned)]
        print(f"  trumpet {cents:+} cents, as it is, by default and fastest: {', '.join(errors)}")


def picture(path):
    times = np.arange(0, 6.5, 0.002)
    corners = [(0, 60.3), (0.8, 60.3), (1, 62), (2.8, 62), (5.6, 64), (5.7, 63.7), (6.5, 63.7)]
    notes = np.interp(times, *np.transpose(corners))
    notes += ((times > 1) & (times < 2.8)) * 0.2 * np.sin(2 * np.pi * 5 * times)
    notes += np.interp(times, [0.8, 1, 2.8, 5.6], [0, 0.2, 0.2, 0])
    figure, rows = pyplot.subplots(3, sharex=True, figsize=(9, 7), layout="constrained")
    for axes, preset in zip(rows, "ABC", strict=True):
        sc.trace_correction(np.column_stack([times, notes]), preset=preset).plot(axes)
        axes.set_title(f"elastic, preset {preset}", loc="left")
        axes.label_outer()
    figure.savefig(path, dpi=80)


if __name__ == "__main__":
    for job in (strings, vowels, corrections, retunings):
        job()
    if sys.argv[1:]:
        picture(sys.argv[1])
