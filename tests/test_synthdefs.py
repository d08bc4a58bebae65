"""synthdefs/ holds the toolkit's graphs as they compile today. To bring it up to date:

python -m tests.test_synthdefs
"""

import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import instruments
from supercollider_toolkit.effects import song_mixing
from supercollider_toolkit.graph import compiled, signals, system_synths
from supercollider_toolkit.graph.effect import FEED, MERGE
from supercollider_toolkit.graph.samples import input_ring
from supercollider_toolkit.graph.system import crossfader, frame_counter, mixing
from supercollider_toolkit.instruments.pitch_correction import IN_TUNE
from supercollider_toolkit.mapping.files.catalogue import builtins
from supercollider_toolkit.runtime.handles import impl
from supercollider_toolkit.session.nodes.region_desc import with_region

from .support import scenes

FOLDER = Path(__file__).parent.parent / "synthdefs"
ON_SAMPLES = [name for name, each in builtins().items() if "sample" in each.controls]


def variants(name):
    """The channels of each of its graphs, and whether that plays the audio input."""
    if name not in ON_SAMPLES:
        return [(2, False)]
    takes_input = impl(builtins()[name]).definition.layers.IS_OPTIONAL and name != "sampler"
    return [(channels, on_ring) for channels in (1, 2) for on_ring in {False, takes_input}]


def built_afresh():
    graphs = {}
    for name, built_in in builtins().items():
        for variant in variants(name):
            graphs[impl(built_in).definition.file_stem(*variant)] = impl(built_in).definition.build(
                *variant
            )
    for name in ON_SAMPLES:
        definition = with_region(impl(builtins()[name])).definition
        for channels in (1, 2):
            graphs[definition.file_stem(channels, False)] = definition.build(channels, False)
    internal = (
        mixing.STRIP,
        signals.LFO,
        IN_TUNE,
        FEED,
        MERGE,
        crossfader.CROSSFADER,
        crossfader.DECK_LEVEL,
        song_mixing.REVERB_SEND,
        song_mixing.SONG_LEVEL,
        impl(builtins()["compressor"]).definition.unkeyed,
        impl(builtins()["convolution"]).definition.unkeyed,
    )
    for definition in internal:
        graphs[definition.file_stem(2, False)] = definition.build(2, False)
    plain = [
        system_synths.RAMP,
        system_synths.SEEDER,
        system_synths.END_WATCHER,
        mixing.SET_ASIDE,
        mixing.SCOPE,
    ]
    wide = [
        make(width)
        for make in (input_ring.recorder, mixing.limiter, mixing.tape, mixing.stem_tape)
        for width in (1, 2)
    ]
    for synth in (*plain, frame_counter.COUNTER, frame_counter.MARK, *wide):
        graphs[f"internal/{synth.name}"] = synth.build()
    files = {f"{stem}.scsyndef": graph.to_bytes() for stem, graph in graphs.items()}
    return files | {compiled.STAMP: compiled.fingerprint().encode()}


def test_the_folder_is_current():
    files = (path for path in FOLDER.rglob("*") if path.is_file())
    stored = {path.relative_to(FOLDER).as_posix(): path.read_bytes() for path in files}
    fresh = built_afresh()
    assert [name for name in stored | fresh if stored.get(name) != fresh.get(name)] == [], __doc__


def test_a_stretch_needs_no_graph_to_be_built():
    script = (
        "import sys, supercollider_toolkit as sc\n"
        "sc.stretch(sc.Audio([0.5] * 9600, 48000), [(0, 1), (0.1, 0.5)])\n"
        "print('supriya' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "False\n"


def test_the_files_are_passed_over_once_a_graphs_source_is_edited(monkeypatch):
    assert compiled.current_folder.__wrapped__() == FOLDER
    monkeypatch.setattr(compiled, "fingerprint", lambda: "edited")
    assert compiled.current_folder.__wrapped__() is None


@pytest.mark.parametrize("name", ON_SAMPLES)
def test_the_files_play_a_plain_buffer_as_the_built_ins_do(name, engine):
    # Noise has neither hits nor a pitch, so an analysis adds nothing to it.
    noise = np.random.default_rng(0).uniform(-0.5, 0.5, (24000, 2))
    if name == "stretcher":  # held notes give it the frame that it has with no analysis
        noise += 2 * scenes.chord([220, 330, 550], 0.5)[:, None]
    sound = sc.sample(noise)
    built_in, loaded = (
        sc.render(lambda each=each: each(sample=sound, rate=0.5), 1, engine=engine).samples
        for each in (getattr(instruments, name), sc.load(FOLDER / f"{name}.scsyndef"))
    )
    assert built_in.std() > 0.15
    assert np.array_equal(built_in, loaded)


if __name__ == "__main__":
    fresh = built_afresh()
    shutil.rmtree(FOLDER)
    (FOLDER / "internal").mkdir(parents=True)
    for file, data in fresh.items():
        (FOLDER / file).write_bytes(data)
