"""A broken piece fails where a render is relied on, and warns at the prompt."""

import asyncio
import warnings
from pathlib import Path

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.errors import ControlError, RenderError, ToolkitWarning
from supercollider_toolkit.instruments import bass

from ..cli.test_commands import sctk
from ..support.gestures import in_turn, on
from ..support.sounds import click

BROKEN = """\
import supercollider_toolkit as sc
from supercollider_toolkit.instruments import bass, kick

kick()

@sc.loop
def low():
    bass(cutof=500)
    yield 1

sc.sleep(1)
"""


def typo():
    @sc.loop
    def low():
        bass(cutof=500)
        yield 1

    click()


def late_typo():
    @sc.loop
    def low():
        yield 0.5
        bass(cutof=500)
        yield 0.25


def mended_later():
    typo()
    sc.sleep(0.5)
    sc.loop(lambda: sc.sleep(1), name="low")


def swallowed():
    typo()
    try:
        sc.sleep(2)
    except Exception:
        click()


def in_a_handler():
    sc.midi.open().on("note_on", lambda message: bass(cutof=500))


def in_a_pads_function():
    sc.midi.open().pad(60, lambda: bass(cutof=500))


def in_an_async_handler():
    @sc.midi.open().on("note_on")
    async def play(message):
        bass(cutof=500)


def in_a_handlers_task():
    async def play():
        bass(cutof=500)

    async def start(message):
        asyncio.get_running_loop().create_task(play())

    sc.midi.open().on("note_on", start)


PIECES = [
    *(typo, late_typo, mended_later, swallowed),
    *(in_a_handler, in_a_pads_function, in_an_async_handler, in_a_handlers_task),
]
SHOWN = r"(?s)failed.*test_strict\.py\", line \d+.*bass\(cutof=500\).*Did you mean 'cutoff'"


@pytest.mark.parametrize("piece", PIECES)
def test_a_strict_render_fails_and_shows_the_line(piece):
    with pytest.raises(RenderError, match=SHOWN) as raised:
        sc.render(piece, 1, midi=in_turn(on(60)), strict=True)
    assert isinstance(raised.value.__cause__, ControlError)


@pytest.mark.parametrize("piece", PIECES)
def test_otherwise_it_warns_once_and_goes_on(piece, caplog):
    with pytest.warns(ToolkitWarning, match=SHOWN) as given:
        audio = sc.render(piece, 1, midi=in_turn(on(60), on(60)))
    assert [each.filename for each in given] == [__file__]
    assert audio.seconds == 1
    assert caplog.messages == [str(given[0].message)]


def test_the_same_line_warns_at_each_render():
    with warnings.catch_warnings(record=True) as given:
        warnings.simplefilter("default")
        for _ in range(2):
            sc.render(typo, 0.1)
    assert len(given) == 2


def test_the_fixture_is_strict_unless_told_otherwise(render):
    with pytest.raises(RenderError, match=SHOWN):
        render(typo, 1)
    with pytest.warns(ToolkitWarning, match=SHOWN):
        assert np.abs(render(typo, 1, strict=False).samples).max() == 0.5


def test_the_fixture_warns_of_a_blow_up_and_not_of_a_frequency(render):
    assert render(sc.defsynth(lambda: 20_000), 0.01).samples.max() == 20_000
    with pytest.warns(ToolkitWarning, match=r"blown up: it reaches \+300 dBFS"):
        render(sc.defsynth(lambda: 1e15), 0.01)


def test_the_command_is_strict_unless_told_to_keep_going(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("piece.py", "twin.py"):
        Path(name).write_text(BROKEN)
    for words in (["piece.py", "piece.wav"], ["piece.py", "twin.py", "--out-dir", "."]):
        done = sctk("render", *words)
        assert done.returncode == 1
        assert 'piece.py", line 8' in done.stderr
        assert "bass(cutof=500)" in done.stderr
        assert "line 11" not in done.stderr
        assert not list(tmp_path.glob("*.wav"))
    done = sctk("render", "piece.py", "piece.wav", "--keep-going")
    assert done.returncode == 0
    assert done.stderr.count("bass(cutof=500)") == 1
    assert sc.Audio.load("piece.wav").seconds == pytest.approx(1, abs=0.01)


def test_a_batch_is_strict_unless_told_otherwise(tmp_path):
    (piece := tmp_path / "piece.py").write_text(BROKEN)
    (outcome,) = sc.batch(sc.render, [piece], tmp_path / "out")
    assert "bass(cutof=500)" in outcome.error
    assert not outcome.path.exists()
    with pytest.warns(ToolkitWarning, match=r"(?s)piece\.py.*cutof"):
        (outcome,) = sc.batch(sc.render, [piece], tmp_path / "out", strict=False)
    assert outcome.error is None
    assert outcome.path.exists()
