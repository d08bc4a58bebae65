"""The example that follows the pitch of its input, and answers on a wavetable."""

import runpy
from pathlib import Path

import numpy as np
import pytest

import supercollider_toolkit as sc

from ...support import measure
from ...support.servers import booted, loop_back, recording, wait_until
from ...support.sounds import tone
from .test_replies import collected

EXAMPLE = Path(__file__).parents[3] / "docs/examples/call_and_response.py"


def test_a_phrase_is_answered_a_fifth_higher_with_the_tables_harmonics(jack, tmp_path, caplog):
    call = [(57, 0.5), (60, 1), (64, 0.5)]
    with booted("system", outputs=4, lookahead=0.8) as session:
        session.is_at_a_prompt = True  # so that sc.wait() returns
        loop_back(session, output=3)
        runpy.run_path(str(EXAMPLE))
        ends = collected(sc, "/n_end")
        with recording(session, tmp_path) as take:
            for note, beats in call:
                tone(note=note + 0.2, dur=beats, out=2)  # sung a little sharp
                sc.sleep(beats)
            wait_until(lambda: sum(each[1] > 0 and each[2] > 0 for each in ends) >= 2 * len(call))
    heard = take.audio.samples[:, 0]
    heard, start = heard[np.argmax(np.abs(heard) > 0.01) :], 0
    for note, beats in call:
        part = heard[round((start + 0.15) * 48000) :][:9600]
        expected = 440 * 2 ** ((note + 7 - 69) / 12)
        assert measure.cents(measure.frequency(part), expected) < 3
        spectrum = np.abs(np.fft.rfft(part * np.hanning(len(part)), 480_000))
        levels = spectrum[np.round(10 * expected * np.arange(1, 6)).astype(int)]
        assert levels / levels[0] == pytest.approx([1, 0, 1 / 3, 0, 1 / 5], abs=0.02)
        start += beats
    assert np.flatnonzero(np.abs(heard) > 0.01)[-1] / 48000 == pytest.approx(2, abs=0.25)
    assert not caplog.text
