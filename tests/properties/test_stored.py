"""Banks, takes and memories."""

import io
import json
import math
import shutil
import zipfile
from dataclasses import astuple

import pytest
from hypothesis import given
from hypothesis import strategies as st

from supercollider_toolkit.engine import wire
from supercollider_toolkit.improvise import Improviser, storage
from supercollider_toolkit.runtime.handles import impl
from supercollider_toolkit.session.live.takes import TakeWriter
from supercollider_toolkit.spectral import Bank, Curve
from supercollider_toolkit.studio import takes

from .rig import KEPT, damaged, edited, encodings, newlines, read_or_refused, seeded

BANK = (KEPT / "version_1.bank.json").read_bytes()
FACTS = (KEPT / "version_1.take/take.json").read_bytes()
SCORE = (KEPT / "version_1.take/score.osc").read_bytes()


def wrong(data):
    documents = edited(json.loads(data), values=[None])
    return documents.map(lambda each: json.dumps(each).encode()) | damaged(data)


curves = st.builds(
    Curve,
    st.lists(st.tuples(st.floats(0, 1e6), st.floats(-200, 80)), min_size=1, max_size=4),
    st.sampled_from(["log", "linear", "bands"]),
    unit=st.sampled_from(["Hz", "bin"]),
)
keys = st.integers(0) | st.text(st.characters(codec="utf-8"), max_size=6).filter(str.strip)


@seeded(60)
@given(st.dictionaries(keys, curves, max_size=3), encodings, newlines)
def test_a_bank_comes_back_exactly_from_any_editor(folder, presets, encoding, newline):
    (bank := Bank(presets)).save(path := folder / "a.json")
    path.write_bytes(path.read_bytes().decode().replace("\n", newline).encode(encoding))
    assert list(Bank.load(path).items()) == list(bank.items())


@seeded(200)
@given(wrong(BANK))
def test_a_wrong_bank_has_usable_curves_or_is_refused(folder, data):
    (folder / "b.json").write_bytes(data)
    with read_or_refused():
        for curve in Bank.load(folder / "b.json").values():
            assert all(-200 <= level <= 80 for level in curve.levels([20, 1000]))


@seeded(50)
@given(st.lists(st.floats(0, 0.9), max_size=6), st.integers(1, 64), st.data())
def test_a_take_keeps_its_commands_in_order_up_to_where_it_is_cut(folder, times, outputs, data):
    shutil.rmtree(take := folder / "a.take", ignore_errors=True)
    sizes = {"outputs": outputs, "inputs": 0, "buffers": 1, "audio_buses": 2, "control_buses": 3}
    writer = TakeWriter(take, sizes, lambda: 0)
    commands = [(time, wire.element("/n_free", node)) for node, time in enumerate(times)]
    for time, command in commands:
        writer.add(time, [command])
    writer.close(1, 0)
    assert takes._read_facts(take) == sizes
    *bundles, _ = takes._read_score(take)
    commands.sort(key=lambda each: each[0])
    assert bundles == [(pytest.approx(time, abs=1e-9), command) for time, command in commands]

    score = (take / "score.osc").read_bytes()
    (take / "score.osc").write_bytes(score[: data.draw(st.integers(0, len(score) - 1))])
    with read_or_refused():
        left = takes._read_score(take)
        assert left == bundles[: len(left)]


@seeded(200)
@given(st.tuples(wrong(FACTS), st.just(SCORE)) | st.tuples(st.just(FACTS), damaged(SCORE)))
def test_a_wrong_take_reads_only_its_own_folder_or_is_refused(folder, files):
    (folder / "take.json").write_bytes(files[0])
    (folder / "score.osc").write_bytes(files[1])
    with read_or_refused():
        assert takes._read_facts(folder)["outputs"] >= 1
        for _, elements in takes._read_score(folder):
            assert all((folder / name).parent == folder for name in takes._files_read(elements))


notes = st.integers(0, 127) | st.sampled_from(["bd", 60.5, (60, 64), None])


@seeded(40)
@given(st.lists(notes, max_size=8))
def test_a_memory_comes_back(folder, melody):
    (improviser := Improviser([60, *melody])).save(folder / "a.memory")
    again = Improviser(folder / "a.memory")
    assert list(map(astuple, impl(again).memory.events())) == list(
        map(astuple, impl(improviser).memory.events())
    )
    assert again.oracle.suffix_links == improviser.oracle.suffix_links


@seeded(150)
@given(st.sampled_from(["notes", "sound"]), st.data())
def test_a_wrong_memory_is_learnt_or_is_refused(folder, kind, data):
    whole = (KEPT / f"memory_1/{kind}.memory").read_bytes()
    with zipfile.ZipFile(io.BytesIO(whole)) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    name = data.draw(st.sampled_from(["memory.json", *files, "the zip"]))
    path = folder / "b.memory"
    if name in files:
        is_text = name.endswith(".json")
        files[name] = data.draw(wrong(files[name]) if is_text else damaged(files[name], within=90))
        with zipfile.ZipFile(path, "w") as archive:
            for each, content in files.items():
                archive.writestr(each, content)
    else:  # its directory is at the end
        path.write_bytes(data.draw(damaged(whole[::-1], within=200))[::-1])
    with read_or_refused():
        assert all(0 < event.seconds < math.inf for event in storage.read(path)[1])
        Improviser(path)
