"""A file for each loop, from a render and from a recording."""

import subprocess
import sys

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.audio.paths import FileNames
from supercollider_toolkit.effects import reverb
from supercollider_toolkit.errors import ToolkitWarning, UsageError

from ..session.nodes.test_speakers import QUAD, gain, held_loop, quad
from ..support.servers import booted, kill_server, synths_playing, wait_until
from ..support.sounds import click, level, tone


def beat():
    @sc.loop
    def drums():
        with sc.fx(reverb):
            click()
        yield 1.001

    return drums


def tune():
    @sc.loop(quant=0)
    def melody():
        tone(dur=0.3)
        yield 0.7

    melody.ctl(amp=0.5, pan=-0.5)
    return melody


def test_each_stem_is_its_loop_alone_and_the_mix_is_unchanged(engine):
    def piece(*parts):
        for part in parts:
            part()

    plain, mix = (
        sc.render(lambda: piece(beat, tune), 5.6, engine=engine, stems=stems)
        for stems in (False, True)
    )
    assert np.array_equal(mix.samples, plain.samples)
    assert list(mix.stems) == ["drums", "melody"]
    for part, stem in zip((beat, tune), mix.stems.values(), strict=True):
        assert np.array_equal(stem.samples, sc.render(part, 5.6, engine=engine).samples)


def test_a_render_with_no_length_ends_as_it_would_and_a_loop_that_returns_has_one_stem():
    def piece():
        for _ in range(2):
            loop = tune()
            sc.sleep(0.5)
            loop.stop()
            sc.sleep(0.5)

    mix = sc.render(piece, stems=True)
    assert np.array_equal(mix.samples, sc.render(piece).samples)
    assert np.array_equal(mix.stems["melody"].samples, mix.samples)


def test_a_stem_has_every_output_in_its_place_and_no_effect_that_is_outside_its_loop():
    def piece():
        with gain():
            held_loop(quad, "wide")
        moved = held_loop(level, "moved")
        held_loop(level, "muted").mute()
        sc.sleep(0.5)
        moved.ctl(out=2)

    stems = sc.render(piece, 1, channels=4, stems=True).stems
    assert stems["wide"].samples[-1] == pytest.approx(QUAD)
    assert stems["moved"].samples[[12000, -1]].tolist() == [[0.25, 0.25, 0, 0], [0, 0, 0.25, 0.25]]
    assert not stems["muted"].samples[1000:].any()


def test_any_name_becomes_a_file_of_its_own_inside_the_folder(tmp_path):
    names = FileNames(tmp_path, ".wav", tmp_path / "mix.wav")
    given = ["../up", "a/b", "a:b", "Bass", "bass", "CON", "mix", "", "<lambda>", "é" * 200, "-x."]
    assert [names.take(name).relative_to(tmp_path).as_posix()[:-4] for name in given] == [
        *("_._up", "a_b", "a_b 2", "Bass", "bass 2", "CON_", "mix 2", "_", "_lambda_"),
        *("é" * 60, "_x_"),
    ]


SCRIPT = """
import supercollider_toolkit as sc
from supercollider_toolkit.instruments import hat, kick

for name, drum in (("low", kick), ("hi/hat", hat)):
    def body(drum=drum):
        drum(amp=0.2)
        yield 0.25
    sc.loop(body, name=name)
"""


def test_the_command_the_function_and_a_batch_write_files_that_add_up_to_the_mix(tmp_path):
    (script := tmp_path / "piece.py").write_text(SCRIPT)
    command = [sys.executable, "-m", "supercollider_toolkit", "render", "piece.py", "mix.wav"]
    subprocess.run([*command, "--seconds", "1", "--stems", "a/b"], cwd=tmp_path, check=True)
    sc.render(script, 1, stems=tmp_path / "function")
    sc.batch(sc.render, [script], tmp_path / "batch", seconds=1, stems=True)
    mix = sc.Audio.load(tmp_path / "mix.wav").samples
    for folder in ("a/b", "function", "batch/piece"):
        files = sorted((tmp_path / folder).iterdir())
        assert [file.name for file in files] == ["hi_hat.wav", "low.wav"]
        assert np.array_equal(sum(sc.Audio.load(file).samples for file in files), mix)


def test_mistakes_are_named_and_no_input_is_replaced(tmp_path, warned):
    sc.Audio([0.5] * 480, 48000).save(sample := tmp_path / "held.wav")
    with pytest.raises(UsageError, match=r"held\.wav is an input"):
        sc.render(lambda: held_loop(sc.sample(sample)), 0.1, stems=tmp_path)
    with pytest.raises(UsageError, match="is a file"):
        sc.render(tune, 1, stems=sample)
    with pytest.raises(UsageError, match="A take does not know its loops"):
        sc.render(tmp_path / "gig.take", stems=True)
    assert sc.render(click, stems=True).stems == {}
    assert warned() == ["The piece has no loops, so there are no stems"]


@sc.defsynth
def hiss(amp=0.1):
    return [ug.WhiteNoise.ar(amp), ug.WhiteNoise.ar(amp)]


def test_live_stems_add_up_to_the_mix_also_after_a_restart(jack, tmp_path):
    with booted("system", outputs=4) as session:
        held_loop(hiss, "before")
        wait_until(lambda: synths_playing() == 2)
        with sc.record(tmp_path / "gig.wav", take=False, stems=True) as gig:

            def play_on():
                enough = gig.seconds + 1
                wait_until(lambda: gig.seconds > enough)

            play_on()
            brief = held_loop(lambda: hiss(out=2), "brief")
            play_on()
            brief.stop()
            # The mix's recorder, and a loop with its strip and its own.
            wait_until(lambda: synths_playing() == 4)
            held_loop(lambda: hiss(out=1), "after")
            play_on()
            first_part = round(gig.seconds * 48000) - 24000
            kill_server(session)
            play_on(), play_on()
        wait_until(lambda: synths_playing() == 6)  # one of the two loops plays on two pairs
    mix = sc.Audio.load(gig.path).samples
    stems = {file.stem: sc.Audio.load(file).samples for file in gig.stems.iterdir()}
    assert {name: list(np.flatnonzero(stem.any(axis=0))) for name, stem in stems.items()} == {
        "before": [0, 1],
        "brief": [2, 3],
        "after": [1, 2],
    }
    assert mix[-4800:, 2].std() > 0.05
    difference = np.abs(sum(stems.values()) - mix)
    assert max(difference[64:first_part].max(), difference[-24000:].max()) < 1e-6


def test_a_live_stem_is_not_clipped_and_replaces_nothing(live, tmp_path):
    (tmp_path / "used").mkdir(), (tmp_path / "used" / "old.wav").touch()
    with pytest.raises(UsageError, match="used exists"):
        sc.record(tmp_path / "gig.wav", stems=tmp_path / "used")
    with sc.record(tmp_path / "gig.wav", stems=tmp_path / "parts"):
        held_loop(lambda: level(value=0.5), "loud").ctl(amp=4)
        wait_until(lambda: synths_playing() == 4)
        sc.sleep(0.5)
    assert sc.Audio.load(tmp_path / "parts" / "loud.wav").samples.max() == pytest.approx(2)
    assert sc.render(tmp_path / "gig.take").samples.max() == pytest.approx(0.99, abs=0.001)


def test_a_take_says_when_it_is_rendered_without_some_of_its_outputs(jack, tmp_path):
    with booted("system", outputs=4), sc.record(tmp_path / "gig.wav") as gig:
        hiss(out=2)
        wait_until(lambda: gig.seconds > 1)
    with pytest.warns(ToolkitWarning, match=r"played on 4 outputs.* channels=4"):
        assert not sc.render(gig.take).samples.any()
    assert sc.render(gig.take, channels=4).samples[:, 2].any()
