"""The examples in the README and in docs/ run, offline, a page at a time."""

import re
import shlex
import shutil
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import mido
import numpy as np
import pytest

import supercollider_toolkit as sc

from .conftest import require_engine
from .studio.test_batches import dask_cluster
from .support import grooves, measure, needs
from .support.sounds import tone

ROOT = Path(__file__).parent.parent
PAGES = {page.name: page for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]}
# Its examples are tests, which tests/testing runs with pytest.
RUN_BY_PYTEST = "testing.md"


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", PAGES[page].read_text("utf-8"), re.S | re.M)


def commands(page):
    lines = [line for block in blocks(page, "sh") for line in block.splitlines()]
    return [line for line in lines if line.startswith(("sctk ", "scsynth "))]


def provide(text):
    """The files that an example takes for granted."""
    for name in set(
        re.findall(r"\b(?:song|phrase|solo|jungle|one|two|three)\.(?:flac|mp3|wav)", text)
    ):
        bpm = 174 if name.startswith(("jungle", "two")) else 120
        grooves.groove(next(iter(grooves.STYLES)), grooves.steady(bpm, 12), 12, 0, 0).save(name)
    for name in ("bd", "sn", "hh", "break") * ("Dirt-Samples" in text):
        Path("Dirt-Samples", name).mkdir(parents=True)
        sc.Audio(measure.sine(220, 1, level=0.1), 48000).save(f"Dirt-Samples/{name}/1.wav")
    Path("theirs.scsyndef").write_bytes(tone.compile())
    shutil.copytree(ROOT / "tests/formats/version_1.take", "gig.take")
    Path("stems").mkdir()
    sc.Audio(measure.sine(220, 1), 48000).save("stems/bass.flac")
    tune = mido.MidiTrack()
    for note in (60, 62, 64, 60, 64, 65, 67, 64):
        tune.append(mido.Message("note_on", note=note))
        tune.append(mido.Message("note_off", note=note, time=240))
    mido.MidiFile(tracks=[tune]).save("song.mid")


@pytest.mark.filterwarnings("ignore:A render cannot hear")
@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page, "python") and page != RUN_BY_PYTEST]
)
def test_a_pages_python_makes_sound(page, tmp_path, monkeypatch, caplog):
    monkeypatch.chdir(tmp_path)
    provide(code := "\n".join(blocks(page, "python")))
    Path("page.py").write_text(code, "utf-8")
    provided = set(tmp_path.glob("*.wav"))
    with ExitStack() as stack:
        if "scheduler.json" in code:
            stack.enter_context(dask_cluster())._client.write_scheduler_file("scheduler.json")
        engine = require_engine("bundled") if page == "plugins.md" else "auto"
        sung = sc.Audio(measure.sine(330, 30), 48000)
        heard = sc.render("page.py", 30, input=sung, engine=engine, strict=True)
    written = [sc.Audio.load(path) for path in set(tmp_path.glob("*.wav")) - provided]
    assert max(measure.rms(audio.samples) for audio in [heard, *written]) > 0.01
    assert not [each for each in caplog.records if each.name == sc.__name__]


def test_the_readmes_loop_is_heard_without_its_recording(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    sc.Audio(np.zeros(4800), 48000).save("phrase.wav")
    Path("piece.py").write_text(blocks("README.md", "python")[0], "utf-8")
    audio, bar = sc.render("piece.py", strict=True), 4 * 60 / 110
    assert audio.seconds == pytest.approx(4 * bar, abs=0.1)
    for start in np.arange(4) * bar:  # the bass's a1 under the kick, and the hat on the last beat
        assert np.argmax(low_end(audio, start + 0.3, start + 0.48)) * 48000 / 2**18 == (
            pytest.approx(55, abs=3)
        )
        hat = measure.part(audio, start + 0.75 * bar, start + 0.8 * bar)
        assert measure.rms(measure.band(hat, 6000, 16000)) > 0.003


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)])
def test_a_pages_commands_succeed(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    provide(PAGES[page].read_text("utf-8"))
    for text in blocks(page, "toml")[:1]:
        Path("set.toml").write_text(text, "utf-8")
    for line in commands(page):
        name, *words = shlex.split(line, comments=True)
        words = [found for word in words for found in (expanded(word) or [word])]
        if name == "scsynth":
            subprocess.run([needs.program(name), *words], cwd="gig.take", check=True)
            continue
        assert words[0] not in ("load", "live"), "it would look for a server that is not ours"
        words += ["--check"] * (words[0] == "bridge")
        subprocess.run([sys.executable, "-m", sc.__name__, *words], check=True)


def expanded(word):
    return sorted(map(str, Path().glob(word))) if "*" in word else None


@pytest.mark.parametrize("page", PAGES)
def test_a_page_has_no_broken_link_and_no_python_that_is_not_run(page):
    assert not blocks(page, "py")
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", PAGES[page].read_text("utf-8"), flags=re.S)
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose):
        target = PAGES[page].parent / (path or page)
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


@pytest.mark.parametrize("page", ["architecture.md", "contributing.md", "on-the-server.md"])
def test_the_files_that_a_page_names_exist(page):
    named = re.findall(r"`(\w+/[\w/]+\.(?:py|txt))`", PAGES[page].read_text("utf-8"))
    package = ROOT / "supercollider_toolkit"
    homes = (ROOT, package, package / "session", package / "mapping")
    assert named
    assert [path for path in named if not any((home / path).exists() for home in homes)] == []


def test_the_readme_lists_every_page():
    assert set(re.findall(r"\(docs/([\w-]+\.md)", PAGES["README.md"].read_text("utf-8"))) == (
        PAGES.keys() - {"README.md"}
    )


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


def example(name, caplog):
    audio = sc.render(ROOT / f"docs/examples/{name}.py")
    assert not caplog.text
    assert 0.3 < np.abs(audio.samples).max() < 0.99
    assert 30 < audio.seconds < 50
    return audio


def low_end(audio, start, stop):
    samples = measure.part(audio, start, stop)
    spectrum = np.abs(np.fft.rfft(samples * np.hanning(len(samples)), 1 << 18))
    return spectrum[: round(110 / 48000 * (1 << 18))]


def test_night_bus_drops_its_kick_and_bass_for_two_bars(caplog):
    audio, bar = example("night_bus", caplog), 4 * 60 / 122
    lows = [low_end(audio, at * bar, (at + 1) * bar).max() for at in range(14)]
    assert [at for at, low in enumerate(lows) if low < max(lows) / 30] == [8, 9]


def test_tide_pools_has_its_bass_line(caplog):
    audio, chord = example("tide_pools", caplog), 8 * 60 / 84
    roots = [np.argmax(low_end(audio, n * chord + 2, n * chord + 5)) for n in range(4)]
    wanted = [73.42, 61.74, 49.0, 55.0]
    assert np.array(roots) * 48000 / (1 << 18) == pytest.approx(wanted, abs=0.5)


def test_cut_up_keeps_its_tempo_and_then_slows(caplog):
    audio = example("cut_up", caplog)

    def beat(start, stop):
        """The lag, between 0.3 and 1.2 s, at which the treble's level best repeats."""
        treble = np.abs(np.diff(measure.part(audio, start, stop), 2))
        level = treble[: len(treble) // 240 * 240].reshape(-1, 240).mean(axis=1)
        match = np.correlate(level - level.mean(), level - level.mean(), "full")[len(level) - 1 :]
        return (60 + np.argmax(match[60:240])) / 200

    eighths = beat(0, 16) / (30 / 138)
    assert eighths == pytest.approx(round(eighths), abs=0.03)
    # Twelve beats on a ramp from 138 to 50 take 8.3 s, where they would have taken 5.2.
    assert measure.rms(measure.part(audio, 24.5, 25.5)) > 0.01
