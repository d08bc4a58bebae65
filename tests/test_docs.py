"""The Python in the README and in docs/ runs, offline, a page at a time."""

import re
from pathlib import Path

import numpy as np
import pytest

import supercollider_toolkit as sc

from . import measure
from .sounds import tone

ROOT = Path(__file__).parent.parent
PAGES = {
    page.name: code
    for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]
    if (code := "\n".join(re.findall(r"```python\n(.*?)```", page.read_text("utf-8"), re.DOTALL)))
}


@pytest.mark.parametrize("page", sorted(PAGES))
def test_a_pages_examples_make_sound(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    sc.Audio(np.column_stack([measure.sine(220, 20)] * 2), 48000).save("song.flac")
    Path("theirs.scsyndef").write_bytes(tone.compile())
    Path("page.py").write_text(PAGES[page], "utf-8")
    heard = sc.render("page.py", 30)
    written = [sc.Audio.load(path) for path in tmp_path.glob("*.wav")]
    assert max(measure.rms(audio.samples) for audio in [heard, *written]) > 0.01


def test_the_example_plays_its_phrase_and_then_plays_it_at_half_speed():
    audio = sc.render(ROOT / "docs/examples/stretched_phrase.py")
    assert audio.seconds == pytest.approx(11.5, abs=0.1)
    assert np.abs(audio.samples).max() < 1

    def strength(note, start):
        samples = measure.part(audio, start, start + 0.2)
        spectrum = np.abs(np.fft.rfft(samples * np.hanning(len(samples)), 48000))
        return spectrum[round(440 * 2 ** ((note - 69) / 12))]

    for note, onset in ((71, 0.5), (69, 1), (74, 1.5)):
        assert strength(note, onset) > 5 * strength(note, onset - 0.2)
        assert strength(note, 3 + 2 * onset + 0.1) > 5 * strength(note, 3 + 2 * onset - 0.35)
